package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.error;
import static dev.cliparser.annotation.CommandLines.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** Runs picocli and this library on what docs/guide/migrating.md says of them. */
class MigratingPageTest {
    static class Before {
        @Command(name = "pack", mixinStandardHelpOptions = true, version = "1.0")
        static class Pack {
            @Option(
                    names = {"-o", "--output"},
                    required = true)
            Path output;

            @Option(names = "--level", defaultValue = "6")
            int level;

            @Parameters(arity = "1..*")
            List<Path> files;
        }

        static class Details {
            @Option(names = "--parts", split = "[,;]")
            List<String> parts;

            @Option(names = "--cache", defaultValue = "true")
            boolean cache;

            @Option(names = "--home", defaultValue = "${sys:java.home}", description = "One%nTwo")
            String home;

            @Option(names = "--path", defaultValue = "${env:PATH}")
            String path;

            @Option(names = "--color", arity = "0..1", fallbackValue = "auto")
            String color;

            @Parameters
            List<String> words;
        }

        @Command(subcommands = PushCommand.class)
        static class Remote {
            @Option(names = "--dry", scope = ScopeType.INHERIT)
            boolean dry;

            @ArgGroup
            Formats format;
        }

        static class Formats {
            @Option(names = "--json", required = true)
            boolean json;

            @Option(names = "--xml", required = true)
            boolean xml;
        }

        @Command(name = "push")
        static class PushCommand {}
    }

    @CliCommand(name = "pack", version = "1.0")
    record Pack(
            @CliOption(names = {"-o", "--output"}) Path output,
            @CliOption(defaultValue = "6") int level,
            @CliArgument(required = true) List<Path> files) {}

    @CliCommand
    record Details(
            @CliOption(separator = "[,;]") List<String> parts,
            @CliOption(defaultValue = "true") boolean cache,

            @CliOption(defaultValue = "${sys:java.home}", description = "One%nTwo")
            String home,

            @CliOption(env = "PATH") Optional<String> path,
            @CliOption(implicit = "auto") Optional<String> color,
            @CliOption(implicit = "auto", arity = "0..1") Optional<String> shade,
            @CliArgument List<String> words) {}

    @CliCommand(subcommands = Push.class)
    record Remote(
            @CliOption(global = true) boolean dry, @CliGroup Optional<Format> format) {}

    sealed interface Format {
        record Json(boolean json) implements Format {}

        record Xml(boolean xml) implements Format {}
    }

    record Push() {}

    @Test
    void beforeAndAfterAgree() {
        Before.Pack before = CommandLine.populateCommand(new Before.Pack(), "-o", "x.zip", "a", "b");

        assertThat(read(Pack.class, "-o x.zip a b")).isEqualTo(new Pack(before.output, before.level, before.files));
        for (String bad : List.of("a", "-o x.zip", "-o x.zip --level high a")) {
            assertThat(error(Pack.class, bad).message()).containsAnyOf("missing", "invalid value");
            assertThatThrownBy(() -> CommandLine.populateCommand(new Before.Pack(), bad.split(" ", -1)))
                    .isInstanceOf(CommandLine.ParameterException.class);
        }
    }

    @Test
    void groupsAndInheritedOptionsAgree() {
        assertThat(CommandLine.populateCommand(new Before.Remote(), "push", "--dry").dry)
                .isTrue();
        assertThat(read(Remote.class, "push --dry").dry()).isTrue();

        assertThatThrownBy(() -> CommandLine.populateCommand(new Before.Remote(), "--json", "--xml", "push"))
                .hasMessageContaining("mutually exclusive");
        assertThat(error(Remote.class, "--json --xml push").message()).contains("--json", "--xml");
    }

    @Test
    void splitIsARegularExpressionThere() {
        assertThat(before("--parts=a,b;c").parts).containsExactly("a", "b", "c");
        assertThat(after("--parts=a,b;c").parts()).containsExactly("a,b;c");
    }

    @Test
    void argumentFilesAreOnThere(@TempDir Path folder) throws IOException {
        String argument = "@" + Files.writeString(folder.resolve("args"), "word");

        assertThat(before(argument).words).containsExactly("word");
        assertThat(after(argument).words()).containsExactly(argument);
    }

    @Test
    void aFlagThatDefaultsToTrueIsInvertedThere() {
        assertThat(before("--cache").cache).isFalse();
        assertThat(after("--cache").cache()).isTrue();
    }

    @Test
    void textsAreExpandedThere() {
        assertThat(before().home).isEqualTo(System.getProperty("java.home"));
        assertThat(after().home()).isEqualTo("${sys:java.home}");
        assertThat(after().path()).contains(before().path);

        assertThat(new CommandLine(new Before.Details()).getUsageMessage()).containsPattern("One\\R +Two");
        assertThat(RecordCommand.of(Details.class).command().parse("--help").text())
                .contains("One%nTwo");
    }

    @Test
    void anOptionalValueMayStandApartThere() {
        assertThat(before("--color").color).isEqualTo("auto");
        assertThat(after("--color").color()).contains("auto");
        assertThat(before("--color", "red").color).isEqualTo("red");
        assertThat(after("--color", "red").words()).containsExactly("red");
        assertThat(after("--shade", "red").shade()).contains("red");
    }

    private static Before.Details before(String... args) {
        return CommandLine.populateCommand(new Before.Details(), args);
    }

    private static Details after(String... args) {
        return RecordCommand.of(Details.class).parseOrExit(args);
    }
}
