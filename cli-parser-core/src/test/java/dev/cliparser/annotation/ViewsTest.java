package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.mistakes;
import static dev.cliparser.annotation.CommandLines.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Problem;
import dev.cliparser.Secret;
import dev.cliparser.ValueType;
import java.net.URI;
import java.time.ZoneId;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ViewsTest {
    private static final Command TOOL = Command.builder("tool")
            .option(Option.builder("count", ValueType.INT).defaultValue("1").build())
            .option(Option.builder("style")
                    .choices("plain", "very-loud")
                    .defaultValue("plain")
                    .build())
            .option(Option.builder("zones").multiple().build())
            .option(Option.builder("dryRun", ValueType.BOOLEAN).build())
            .option(Option.builder("token").secret().build())
            .option(Option.builder("big", ValueType.LONG).defaultValue("1").build())
            .commandOptional()
            .command(Command.builder("remote")
                    .command(Command.builder("add")
                            .argument(Argument.builder("url", ValueType.URI).build())))
            .build();

    enum Style {
        PLAIN,
        VERY_LOUD
    }

    record Settings(long count, Style style, Set<ZoneId> zones, boolean dryRun, Optional<Secret> token) {}

    @Test
    void aViewWidensAndConverts() {
        assertThat(view(Settings.class, TOOL, "--count 3 --style very-loud --zones UTC --dryRun --token t")
                        .find(Settings.class))
                .contains(
                        new Settings(3, Style.VERY_LOUD, Set.of(ZoneId.of("UTC")), true, Optional.of(Secret.of("t"))));
    }

    @Test
    void aTextThatTheViewCannotConvertIsAUsageError() {
        assertThat(view(Settings.class, TOOL, "--zones Mars/Base").error().errors())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("--zones", "Mars/Base");
    }

    record ZoneToken(Optional<ZoneId> token) {}

    @Test
    void aSecretThatCannotBeConvertedIsNotShown() {
        assertThat(view(ZoneToken.class, TOOL, "--token hunter2").error().text())
                .contains("--token")
                .doesNotContain("hunter2");
    }

    @CliView("remote add")
    record AddRemote(URI url, @CliOption(key = "count") int times) {}

    @Test
    void aViewOfASubcommandSeesTheCommandsAboveAndIsAbsentElsewhere() {
        assertThat(view(AddRemote.class, TOOL, "--count 2 remote add u").commands())
                .containsExactly(new AddRemote(URI.create("u"), 2));
        assertThat(view(AddRemote.class, TOOL, "").find(AddRemote.class)).isEmpty();
    }

    enum Quiet {
        PLAIN
    }

    record Wrong(
            int cuont,
            int big,
            String zones,
            String token,
            Quiet style,
            URI url,
            @CliOption(min = "1") int count) {}

    @Test
    void allMisfitsComeTogether() {
        assertThat(mistakes(() -> RecordBinder.of(Wrong.class, TOOL)))
                .containsExactly(
                        "Wrong.cuont: 'tool' has no parameter 'cuont'. Did you mean 'count'?",
                        "Wrong.big: 'big' is of type long. Make the component hold Long, or change the parameter",
                        "Wrong.zones: 'zones' is of type string. Make the component hold List<String>, or change the parameter",
                        "Wrong.token: --token is not required and has no default, so this could be null. Make it an Optional or @Nullable",
                        "Wrong.style: --style can be 'very-loud', which is no Quiet",
                        "Wrong.url: 'url' belongs to a subcommand. Read it in a record with @CliView(\"remote add\")",
                        "Wrong.count: a view defines nothing, so 'min' would have no effect. Remove it, or add @CliCommand to the root record");
    }

    @CliView("remote addd")
    record Astray() {}

    @Test
    void anUnknownSubcommandGetsTheNearestName() {
        assertThat(mistakes(() -> RecordBinder.of(Astray.class, TOOL)))
                .containsExactly("Astray: 'tool remote' has no subcommand 'addd'. Did you mean 'add'?");
    }

    record Moving(boolean move, Optional<String> where) {}

    @Test
    void aViewReadsLiteralWords() {
        Command ship = Command.builder("ship")
                .argument(Argument.builder("where").build())
                .synopsis("move <where>", "stop")
                .build();
        assertThat(view(Moving.class, ship, "move north").commands())
                .containsExactly(new Moving(true, Optional.of("north")));
        assertThat(view(Moving.class, ship, "stop").commands()).containsExactly(new Moving(false, Optional.empty()));
    }
}
