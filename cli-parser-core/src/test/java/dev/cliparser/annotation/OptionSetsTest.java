package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.bind;
import static dev.cliparser.annotation.CommandLines.error;
import static dev.cliparser.annotation.CommandLines.mistakes;
import static dev.cliparser.annotation.CommandLines.parse;
import static dev.cliparser.annotation.CommandLines.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Problem;
import dev.cliparser.Secret;
import java.net.URI;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OptionSetsTest {
    record Login(@CliOption(requires = "password") Optional<String> user, Optional<Secret> password) {}

    record Endpoint(
            @CliOption(
                    names = {"-u", "--url"},
                    env = "URL")
            URI url,

            Login login) {}

    record Output(@CliOption(conflicts = "quiet") boolean loud) {}

    @CliCommand
    record Sync(
            @CliOptions(prefix = "source", section = "Source")
            Endpoint source,

            @CliOptions(prefix = "target") Endpoint target,
            Output output,
            boolean quiet) {}

    private static final String URLS = "--source-url a --target-url a";

    @Test
    void aPrefixGoesBeforeNamesVariablesAndReferences() {
        Command command = RecordCommand.of(Sync.class).command();
        assertThat(command.options())
                .extracting(Option::key)
                .containsExactly(
                        "source-url",
                        "source-user",
                        "source-password",
                        "target-url",
                        "target-user",
                        "target-password",
                        "loud",
                        "quiet");
        assertThat(command.options().get(0).names()).containsExactly("--source-url");
        assertThat(command.options().get(0).env()).isEqualTo("SOURCE_URL");
        assertThat(command.options().get(1).section()).isEqualTo("Source");
        assertThat(error(Sync.class, URLS + " --target-user u").message()).contains("--target-password");
        assertThat(error(Sync.class, URLS + " --loud --quiet").kind()).isEqualTo(Problem.Kind.CONFLICT);
    }

    @Test
    void eachUseGetsItsOwnValues() {
        Sync sync = read(Sync.class, "--source-url a --target-url b --target-user u --target-password p");
        assertThat(sync.source())
                .isEqualTo(new Endpoint(URI.create("a"), new Login(Optional.empty(), Optional.empty())));
        assertThat(sync.target().login().user()).contains("u");
    }

    @Test
    void aSetThatIsUsedTwiceCannotBeFoundByType() {
        assertThat(RecordCommand.of(Sync.class).binder().types()).containsExactly(Sync.class, Output.class);
        assertThat(bind(Sync.class, URLS).find(Endpoint.class)).isEmpty();
        assertThat(bind(Sync.class, URLS).find(Output.class)).contains(new Output(false));
    }

    @Test
    void equalInstancesStillHaveTheirOwnKeys() {
        Bound bound = bind(Sync.class, URLS);
        Sync sync = bound.find(Sync.class).orElseThrow();
        assertThat(bound.records()).hasSize(6).endsWith(sync);
        assertThat(bound.keyOf(sync.source(), "url")).isEqualTo("source-url");
        assertThat(bound.keyOf(sync.target(), "url")).isEqualTo("target-url");
        assertThat(bound.keyOf(sync, "output")).isNull();
        assertThat(bound.objection(sync.target(), "url", "must be absolute").parameter())
                .isEqualTo("target-url");
    }

    record Modes(@CliOption(terminal = true) boolean listRegions) {}

    @CliCommand
    record Deploy(String host, Modes modes) {}

    @Test
    void aTerminalOptionLeavesOnlyCompleteRecords() {
        Bound bound = bind(Deploy.class, "--list-regions");
        assertThat(bound.error()).isNull();
        assertThat(bound.find(Deploy.class)).isEmpty();
        assertThat(bound.find(Modes.class)).contains(new Modes(true));
        assertThat(mistakes(() -> RecordCommand.of(Deploy.class).parseOrExit("--list-regions")))
                .singleElement()
                .asString()
                .startsWith("Deploy: a terminal option");
    }

    @Test
    void aBadLineGivesTheRecordsThatAreComplete() {
        RecordCommand<Deploy> records = RecordCommand.of(Deploy.class);
        Bound bound = records.binder().bind(parse(records.command(), "").analysis());
        assertThat(bound.find(Deploy.class)).isEmpty();
        assertThat(bound.find(Modes.class)).contains(new Modes(false));
    }
}
