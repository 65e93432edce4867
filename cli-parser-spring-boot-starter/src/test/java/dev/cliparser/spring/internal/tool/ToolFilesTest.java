package dev.cliparser.spring.internal.tool;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.InputFile;
import dev.cliparser.OutputFile;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Bash;
import dev.cliparser.spring.fixtures.Fork;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.annotation.Bean;

/** A tool's files and standard streams, in real processes. */
@EnabledOnOs(OS.LINUX)
class ToolFilesTest {
    @TempDir
    Path folder;

    @CliCommand(name = "copy")
    record Copy(
            @CliArgument InputFile in,
            @CliOption(defaultValue = "-") OutputFile out,
            @CliOption(defaultValue = "") String then) {}

    @EnableCli(Copy.class)
    @CliTool
    static class App {
        @CliHandler
        int copy(Copy copy) throws Exception {
            if (copy.then().equals("leave-open")) {
                copy.out().open().write('n');
                return 0;
            }
            try (OutputStream out = copy.out().open();
                    InputStream in = copy.in().open()) {
                out.write('>');
                in.transferTo(out);
                if (copy.then().equals("fail")) {
                    throw new IOException("no luck");
                }
            }
            if (copy.then().equals("exit")) {
                System.exit(0);
            } else if (copy.then().equals("wait")) {
                System.out.println("waiting");
                Thread.sleep(100_000);
            }
            return copy.then().equals("refuse") ? 3 : 0;
        }

        /** Writes when the run's end is settled, as a background task may. */
        @Bean
        DisposableBean late(Copy copy) {
            return () -> {
                if (copy.then().equals("refuse")) {
                    copy.out().open().close();
                }
            };
        }

        public static void main(String[] args) {
            CliApplication.run(App.class, args);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$TOOL a --out a | 0 >old",
                "$TOOL - --out a < a | 0 >old",
                "$TOOL a --out a --then leave-open | 0 n",
                "$TOOL a --out a --then exit | 0 >old",
                "$TOOL a --out a --then fail | 1 old",
                "$TOOL a --out a --then refuse | 3 old",
                "$TOOL a --out a --then wait > ../log & await waiting ../log; kill $!; wait $! | 143 old"
            })
    void anInputThatIsAlsoTheOutputIsReplacedOnlyByARunThatSucceeds(String command, String result) throws Exception {
        Fork run = Bash.run(folder, App.class, "printf old > a; " + command + "; echo $? $(cat a) $(ls -A)");

        assertThat(run.out()).isEqualTo(result + " a\n");
    }

    @Test
    void theUserHearsOfARestoredFile() throws Exception {
        assertThat(Bash.run(folder, App.class, "printf old > a; $TOOL a --out a --then refuse")
                        .err())
                .contains("/a has its old content again, since the run did not succeed\n");
    }

    @Test
    void closedStandardInputIsAFailure() throws Exception {
        assertThat(Bash.run(folder, App.class, "$TOOL - --out x <&-"))
                .isEqualTo(new Fork(1, "", "copy: cannot read standard input: it is closed\n"));
    }
}
