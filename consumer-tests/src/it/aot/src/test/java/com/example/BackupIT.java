package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.Finished;
import com.example.support.Java;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupIT {
    private static final List<String> JAR = List.of("-Dspring.aot.enabled=true", "-jar", "target/app.jar");

    @Test
    void eachRunOfTheSameJarHasItsOwnValues() throws Exception {
        Finished save =
                Java.run(JAR, "--store", "attic", "--no-dry-run", "--profile=local", "save", "--keep", "7d", "a", "b");
        assertThat(save.out())
                .contains("AOT-processed", "Saving [a, b] to attic for 7 days")
                .doesNotContain("Restoring");
        assertThat(save.err()).contains("cli.optional-guards=audit");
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

    @ParameterizedTest
    @CsvSource({
        "--dry-run restore 1, --dry-run, BackupApp#pretender",
        "--threads=4 restore 1, --threads, a condition",
        "--profile=offsite restore 1, --profile, BackupApp$Uploader",
        "prune, 'backup prune', the type of application"
    })
    void whatTheBuildHasSettledIsRefused(String line, String setter, String subject) throws Exception {
        Finished run = Java.run(JAR, ("--store=attic " + line).split(" "));

        assertThat(run.err()).contains(setter, subject, "AOT processing");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }
}
