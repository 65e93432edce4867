package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.bind;
import static dev.cliparser.annotation.CommandLines.error;
import static dev.cliparser.annotation.CommandLines.mistakes;
import static dev.cliparser.annotation.CommandLines.read;
import static dev.cliparser.annotation.CommandLines.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Problem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SubcommandsTest {
    record Paging(@CliOption(defaultValue = "10") int limit) {}

    @CliCommand
    record Git(@CliOption(names = "-v", global = true) boolean verbose, Action action) {
        sealed interface Action {}

        sealed interface ReadOnly extends Action {}

        @CliCommand(aliases = "st")
        record ShowStatus(Paging paging) implements ReadOnly {}

        record Log(Paging paging) implements ReadOnly {}

        record Remote(Optional<RemoteAction> action) implements Action {}

        sealed interface RemoteAction {}

        record Add(@CliArgument String name) implements RemoteAction {}
    }

    @Test
    void eachPermittedRecordIsASubcommand() {
        assertThat(RecordCommand.of(Git.class).command().commands())
                .extracting(Command::name)
                .containsExactly("show-status", "log", "remote");
        assertThat(read(Git.class, "st -v")).isEqualTo(new Git(true, new Git.ShowStatus(new Paging(10))));
        assertThat(error(Git.class, "").kind()).isEqualTo(Problem.Kind.MISSING_COMMAND);
    }

    @Test
    void onlyTheCommandsEnteredAreFound() {
        Bound bound = bind(Git.class, "remote add origin");
        Git.Add add = new Git.Add("origin");
        Git.Remote remote = new Git.Remote(Optional.of(add));
        assertThat(bound.commands()).containsExactly(new Git(false, remote), remote, add);
        assertThat(bound.find(Git.Action.class)).contains(remote);
        assertThat(bound.find(Git.RemoteAction.class)).contains(add);
        assertThat(bound.find(Git.ReadOnly.class)).isEmpty();
        assertThat(bound.find(Paging.class)).isEmpty();
        assertThat(bind(Git.class, "log --limit 2").find(Paging.class)).contains(new Paging(2));
    }

    @Test
    void anOptionalInterfaceMakesTheSubcommandOptional() {
        assertThat(read(Git.class, "remote").action()).isEqualTo(new Git.Remote(Optional.empty()));
    }

    @Test
    void typesListsAllThatCanBeFound() {
        assertThat(RecordCommand.of(Git.class).binder().types())
                .containsExactlyInAnyOrder(
                        Git.class,
                        Git.Action.class,
                        Git.ReadOnly.class,
                        Git.ShowStatus.class,
                        Git.Log.class,
                        Git.Remote.class,
                        Git.RemoteAction.class,
                        Git.Add.class,
                        Paging.class);
    }

    @CliCommand
    record Pipeline(List<Step> steps) {
        sealed interface Step {}

        record Resize(int width) implements Step {
            Resize {
                if (width < 1) {
                    throw new IllegalArgumentException("must be positive");
                }
            }
        }

        record Blur() implements Step {}
    }

    @Test
    void aListIsAChain() {
        String line = "resize --width 1 blur resize --width 2";
        assertThat(read(Pipeline.class, line).steps())
                .containsExactly(new Pipeline.Resize(1), new Pipeline.Blur(), new Pipeline.Resize(2));
        assertThat(bind(Pipeline.class, line).find(Pipeline.Resize.class)).contains(new Pipeline.Resize(2));
    }

    @Test
    void aRefusalEarlyInAChainDoesNotQuoteALaterValue() {
        assertThat(error(Pipeline.class, "resize --width 0 resize --width 77").message())
                .contains("--width", "must be positive")
                .doesNotContain("77");
    }

    @CliCommand(defaultCommand = "blur")
    record WithDefault(Pipeline.Step step) {}

    @Test
    void aDefaultCommandGetsItsRecord() {
        assertThat(read(WithDefault.class, "").step()).isEqualTo(new Pipeline.Blur());
    }

    @Test
    void aSubcommandThatWasAddedLaterHasNoRecord() {
        Command command = RecordCommand.of(Git.class).toBuilder()
                .command(Command.builder("gc"))
                .build();
        assertThat(view(Git.class, command, "gc").commands()).isEmpty();
        assertThat(view(Git.class, command, "log").commands()).hasSize(2);
    }

    @Test
    void aChangedDefinitionIsCheckedAgain() {
        Command command = RecordCommand.of(Git.class).toBuilder()
                .commandOptional()
                .editCommand(
                        "remote",
                        remote -> remote.editCommand(
                                "add", add -> add.editArgument("name", name -> name.required(false))))
                .build();
        assertThat(mistakes(() -> RecordBinder.of(Git.class, command)))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("Git.action:").contains("Optional<Action>"),
                        second -> assertThat(second).startsWith("Add.name:").contains("could be null"));
    }

    interface Plugin {}

    record Lint(boolean fix) implements Plugin {}

    record Stranger() {}

    sealed interface Own {}

    record Build() implements Own {}

    @Test
    void aComponentOfAnOpenInterfaceHoldsTheListedSubcommands() {
        @CliCommand(subcommands = Lint.class)
        record Tool(Plugin plugin) {}

        assertThat(CommandLines.read(Tool.class, "lint --fix").plugin()).isEqualTo(new Lint(true));
    }

    @Test
    void listedSubcommandsMayStandBesideSealedOnes() {
        @CliCommand(subcommands = Lint.class)
        record Tool(Optional<Own> own) {}

        assertThat(CommandLines.bind(Tool.class, "lint").commands())
                .containsExactly(new Tool(Optional.empty()), new Lint(false));
        assertThat(CommandLines.read(Tool.class, "build").own()).contains(new Build());
        assertThat(CommandLines.error(Tool.class, "").message()).isEqualTo("missing command: expected build or lint");
    }

    @Test
    void aComponentMustBeAbleToDoWithoutOrHoldEachOfThem() {
        @CliCommand(subcommands = Lint.class)
        record Required(Own own) {}
        @CliCommand(subcommands = {Lint.class, Stranger.class})
        record Mixed(Plugin plugin) {}

        assertThat(CommandLines.mistakes(() -> RecordCommand.of(Required.class)))
                .singleElement()
                .asString()
                .contains("Make it an Optional<Own>");
        assertThat(CommandLines.mistakes(() -> RecordCommand.of(Mixed.class)))
                .singleElement()
                .asString()
                .contains("Stranger is in 'subcommands'");
    }
}
