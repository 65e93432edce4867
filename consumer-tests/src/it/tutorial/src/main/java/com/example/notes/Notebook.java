package com.example.notes;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.cliparser.spring.CliHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
class Notebook {
    private final Path file;

    Notebook(Notes notes) {
        this.file = notes.file();
    }

    @CliHandler
    void add(Notes.Add add) throws IOException {
        Files.write(file, List.of(String.join(" ", add.words())), CREATE, APPEND);
    }

    @CliHandler
    void show(Notes.Show show) throws IOException {
        List<String> notes = Files.readAllLines(file);
        notes.stream().skip(Math.max(0, notes.size() - show.last())).forEach(System.out::println);
    }
}
