package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.Finished;
import com.example.support.Java;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackupIT {
    private static final List<String> JAR = List.of("-Dspring.aot.enabled=true", "-jar", "target/app.jar");

    @Test
    void eachRunOfTheSameJarHasItsOwnValues() throws Exception {
        Finished save = Java.run(JAR, "--store", "attic", "save", "--keep", "7d", "a", "b");
        assertThat(save.out())
                .contains("AOT-processed", "Saving [a, b] to attic for 7 days")
                .doesNotContain("Restoring");
        assertThat(save.status()).isZero();

        Finished restore = Java.run(JAR, "restore", "42", "--store", "cellar");
        assertThat(restore.out())
                .contains("AOT-processed", "Restoring 42 from cellar")
                .doesNotContain("Saving");
        assertThat(restore.status()).isEqualTo(5);
    }

    @Test
    void aUsageErrorEndsTheRun() throws Exception {
        Finished run = Java.run(JAR, "restore", "42");

        assertThat(run.err()).contains("--store").doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void theBuildWritesHints() throws Exception {
        StringBuilder hints = new StringBuilder();
        try (Stream<Path> files = Files.list(Path.of("target/classes/META-INF/native-image/com.example/aot"))) {
            for (Path file : files.toList()) {
                hints.append(Files.readString(file));
            }
        }

        assertThat(hints).contains("BackupApp$Save\"", "BackupApp$Restore\"", "cli.yml");
    }
}
