package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BuilderTest {
    enum Mode {
        DRY_RUN,
        LIVE
    }

    static final Option<Integer> PORT = Option.builder("port", ValueType.INT)
            .names("-p", "--port")
            .defaultValue("8080")
            .property("server.port")
            .build();
    static final Option<Mode> MODE =
            Option.builder("mode", ValueType.ofEnum(Mode.class)).build();
    static final Option<ZoneId> ZONE = Option.builder("zone", ValueType.of("zone", ZoneId.class, ZoneId::of))
            .build();
    static final Option<Secret> TOKEN =
            Option.builder("token", ValueType.SECRET).build();
    static final Option<Map<String, Long>> LIMITS =
            Option.builder("limit", ValueType.SIZE).separator(",").map().build();
    static final Argument<List<Path>> FILES =
            Argument.builder("files", ValueType.PATH).multiple().build();
    static final Command SERVE = Command.builder("serve")
            .option(PORT)
            .option(MODE)
            .option(ZONE)
            .option(TOKEN)
            .option(LIMITS)
            .command(Command.builder("put").argument(FILES))
            .commandOptional()
            .build();

    @Test
    void parametersAreTypedKeys() {
        ParsedArguments parsed = good("-p", "1", "--zone", "UTC", "--limit", "a=1k,b=2", "put", "x", "y");

        assertThat(parsed.get(PORT)).isEqualTo(1);
        assertThat(parsed.get("port", int.class)).isEqualTo(1);
        assertThat(parsed.get(ZONE)).isEqualTo(ZoneId.of("UTC"));
        assertThat(parsed.get(LIMITS)).containsExactly(Map.entry("a", 1024L), Map.entry("b", 2L));
        assertThat(parsed.get(FILES)).containsExactly(Path.of("x"), Path.of("y"));
        assertThat(parsed.get(MODE)).isNull();
        assertThat(parsed.commandPath()).containsExactly("put");
    }

    @Test
    void aValueOfACommandThatWasNotEnteredIsNotFound() {
        assertThat(good().find(FILES)).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> good().get(FILES));
    }

    @Test
    void aWrongKeyOrTypeIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> good().get("prot", Integer.class))
                .withMessageContaining("Did you mean 'port'?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> good().get("port", String.class))
                .withMessageContaining("Integer, not String");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> good().get(Option.builder("port").build()));
        assertThatIllegalStateException().isThrownBy(() -> SERVE.find("put").parse("x"));
    }

    @Test
    void enumsAreShownInKebabCaseAndTakeBothForms() {
        assertThat(good("--mode=dry-run").get(MODE)).isEqualTo(Mode.DRY_RUN);
        assertThat(good("--mode=DRY_RUN").toJson()).contains("\"mode\": \"dry-run\"");
        assertThat(SERVE.parse("--mode=dryrun").text()).contains("expected dry-run or live. Did you mean 'dry-run'?");
    }

    @Test
    void aConvertersMessageIsShown() {
        assertThat(SERVE.parse("--zone=Mars/Base").text())
                .contains("expected a valid zone (Unknown time-zone ID: Mars/Base)");
    }

    @Test
    void secretsAreMaskedEverywhereButInTheValue() {
        ParsedArguments parsed = good("--token", "hunter2");

        assertThat(parsed.get(TOKEN).reveal()).isEqualTo("hunter2");
        UsageError refused = parsed.refuse(UsageException.forParameter("token", "HUNTER2 has expired"));
        assertThat(refused.text()).contains("invalid value '***' for '--token': *** has expired");
        assertThat(parsed
                        + parsed.toJson()
                        + parsed.analysis()
                        + parsed.analysis().matches()
                        + parsed.texts("token"))
                .doesNotContain("hunter2");
    }

    @Test
    void aGroupsSecretFromAVariableIsMaskedInARefusal() {
        Command command = Command.builder("app")
                .synopsis("[<login>]")
                .group("login", "--key")
                .option(Option.builder("key").secret().env("KEY").build())
                .build();
        ParsedArguments parsed = (ParsedArguments) command.parse(List.of(), Map.of("KEY", "hunter2"));

        assertThat(parsed.refuse(new UsageException("hunter2 is old")).text()).contains("*** is old");
        assertThat(command.parse("--help").text()).doesNotContain("[required]");
    }

    @Test
    void aPropertyRanksBetweenTheLineAndTheDefault() {
        Inputs inputs = Inputs.of(Map.of()).withProperties(Map.of("server.port", "9"));
        ParsedArguments parsed = (ParsedArguments) SERVE.parse(List.of(), inputs);

        assertThat(parsed.get(PORT)).isEqualTo(9);
        assertThat(parsed.source(PORT)).isEqualTo(Source.PROPERTY);
        assertThat(((ParsedArguments) SERVE.parse(List.of("-p2"), inputs)).get(PORT))
                .isEqualTo(2);
        assertThat(good().source(PORT)).isEqualTo(Source.DEFAULT);
    }

    @Test
    void foreignArgumentsAreNoWordsButMayBeValues() {
        Inputs inputs = Inputs.of(Map.of()).withForeignArguments(argument -> argument.matches("--\\w+\\.\\w+=.*"));

        Outcome outcome = SERVE.parse(List.of("--token", "--a.b=c", "put", "--d.e=f", "x", "--", "--g.h=i"), inputs);

        assertThat(outcome.analysis().foreignArguments()).containsExactly("--d.e=f");
        assertThat(((ParsedArguments) outcome).get(FILES)).containsExactly(Path.of("x"), Path.of("--g.h=i"));
        assertThat(((UsageError) SERVE.parse(List.of("--a.b", "c"), inputs)).errors())
                .singleElement()
                .asString()
                .contains("--a.b=<value>");
    }

    @Test
    void anEditedCopyKeepsTheKeysAndLeavesTheOriginal() {
        Command edited = SERVE.toBuilder()
                .editOption("port", port -> port.defaultValue("1"))
                .build();

        assertThat(((ParsedArguments) edited.parse()).get(PORT)).isEqualTo(1);
        assertThat(good().get(PORT)).isEqualTo(8080);
    }

    @Test
    void threadsShareACommand() {
        List<Integer> ports = IntStream.range(0, 2000)
                .parallel()
                .mapToObj(port -> good("-p" + port).get(PORT))
                .toList();

        assertThat(ports).isEqualTo(IntStream.range(0, 2000).boxed().toList());
    }

    private static ParsedArguments good(String... args) {
        return (ParsedArguments) SERVE.parse(List.of(args), Map.of());
    }
}
