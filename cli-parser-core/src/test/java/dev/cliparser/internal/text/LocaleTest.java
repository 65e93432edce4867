package dev.cliparser.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Syntax;
import dev.cliparser.ValueType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes, since the JVM decodes arguments and variables before {@code main} begins. */
@EnabledOnOs(OS.LINUX)
class LocaleTest {
    @TempDir
    Path folder;

    static final class Main {
        public static void main(String[] args) {
            Command command = Command.builder("app")
                    .syntax(Syntax.DEFAULT.withArgFiles(true))
                    .option(Option.builder("name").env("NAME").property("name").build())
                    .option(Option.builder("key").secret().env("KEY").build())
                    .argument(Argument.builder("files", ValueType.PATH)
                            .multiple()
                            .required(false)
                            .build())
                    .build();
            String[] line = args.length == 1 && args[0].equals("own") ? new String[] {"--name=\uFFFD"} : args;
            System.out.print(command.parseOrExit(line).toJson());
        }
    }

    private record Run(int status, String output) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            app --name é             | the value of '--name'
            app a é                  | the value of <files>
            app --key=hunteré        | the value of '--key'
            app --né                 | argument 1
            app a @é                 | argument 2
            NAME=é app               | the value of '--name' (from the environment variable NAME)
            KEY=hunteré app          | the value of '--key' (from the environment variable KEY)
            OPTIONS=-Dname=é app     | the value of '--name' (from the property name)
            """)
    void whatTheLocaleCannotDecodeIsOneError(String line, String subject) throws Exception {
        Run run = run("LC_ALL=C", line);

        assertThat(run.output())
                .startsWith("app: " + subject + " has characters that the locale LC_ALL=C cannot decode")
                .contains("US-ASCII", "LC_ALL=C.UTF-8")
                .containsOnlyOnce("app: ")
                .doesNotContain("hunter");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aLocaleThatIsNotInstalledIsNamed() throws Exception {
        assertThat(run("LANG=xx_XX.UTF-8", "app é").output()).contains("LANG=xx_XX.UTF-8", "installed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LC_ALL=C       | app --name é --help    | Usage: app
            LC_ALL=C       | NAME=é app --name a    | "name": "a"
            LC_ALL=C       | OTHER=é app @real.args | "name": "\\ufffd"
            LC_ALL=C       | app own                | "name": "\\ufffd"
            LC_ALL=C.UTF-8 | app --name é\uFFFD     | "name": "\\u00e9\\ufffd"
            LC_ALL=C.UTF-8 | NAME=\uFFFD app        | "name": "\\ufffd"
            """)
    void allElseWorks(String locale, String line, String expected) throws Exception {
        Files.writeString(folder.resolve("real.args"), "--name \uFFFD");
        Run run = run(locale, line);

        assertThat(run.output()).contains(expected);
        assertThat(run.status()).isZero();
    }

    /** Through a script, so that the bytes do not depend on this JVM's own locale. */
    private Run run(String locale, String line) throws Exception {
        Files.writeString(folder.resolve("run.sh"), """
                export %s
                app() { "$JAVA" $OPTIONS '%s' "$@"; }
                %s
                """.formatted(locale, Main.class.getName(), line));
        ProcessBuilder builder =
                new ProcessBuilder("sh", "run.sh").directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), output);
    }
}
