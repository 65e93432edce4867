package dev.cliparser.spring.internal.env;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.EnableCli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Real processes, since the JVM decodes arguments and variables before {@code main} begins. */
@EnabledOnOs(OS.LINUX)
class UndecodedArgumentsTest {
    @CliCommand
    record Greet(
            @CliOption(env = "NAME", property = "greet.name")
            String name) {}

    @EnableAutoConfiguration
    @EnableCli(Greet.class)
    static class App {
        public static void main(String[] args) {
            Greet greet = SpringApplication.run(App.class, args).getBean(Greet.class);
            System.out.println("Code point " + greet.name().codePointAt(0));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C       | app --name é             | 2 | locale LC_ALL=C cannot decode
            C       | NAME=é app               | 2 | (from the environment variable NAME) has characters
            C       | GREET_NAME=é app         | 2 | (from the property greet.name
            C       | app --name a --db.user=é | 2 | argument 3 has characters
            C       | app --name é --help      | 0 | Usage: greet
            C.UTF-8 | app --name \uFFFD        | 0 | Code point 65533
            """)
    void whatTheLocaleCannotDecodeIsAUsageError(
            String locale, String line, int status, String expected, @TempDir Path folder) throws Exception {
        // Through a script, so that the bytes do not depend on this JVM's own locale.
        Files.writeString(folder.resolve("run.sh"), """
                app() { "$JAVA" -XX:TieredStopAtLevel=1 '%s' "$@"; }
                %s
                """.formatted(App.class.getName(), line));
        ProcessBuilder builder =
                new ProcessBuilder("sh", "run.sh").directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("LC_ALL", locale);
        builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = builder.start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains(expected);
        assertThat(process.waitFor()).isEqualTo(status);
    }
}
