package com.example.notes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.spring.test.CliTester;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotesTest {
    private final CliTester notes = CliTester.of(NotesApplication.class);

    @Test
    void showsTheLatestNote(@TempDir Path folder) {
        String file = "--file=" + folder.resolve("notes.txt");
        notes.run("add", file, "buy", "milk");
        notes.run("add", file, "call", "Ann");

        assertThat(notes.run("show", file, "--last=1").out()).isEqualTo("call Ann\n");
    }

    @Test
    void aNoteNeedsWords() {
        assertThat(notes.run("add").status()).isEqualTo(2);
    }
}
