package dev.cliparser.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import org.junit.jupiter.api.Test;

class CommandsOfTest {
    @CliCommand
    record Tool(Action action) {}

    sealed interface Action {}

    sealed interface Change extends Action {}

    record Output(@CliOption boolean json) {}

    record ListAll(Output output) implements Action {}

    @CliCommand(name = "rm")
    record Remove(Output output) implements Change {}

    @Test
    void eachTypeKnowsItsCommands() {
        RecordBinder<Tool> binder = RecordCommand.of(Tool.class).binder();

        assertThat(binder.commandsOf(Tool.class)).map(Command::name).containsExactly("tool");
        assertThat(binder.commandsOf(ListAll.class)).map(Command::name).containsExactly("list-all");
        assertThat(binder.commandsOf(Change.class)).map(Command::name).containsExactly("rm");
        assertThat(binder.commandsOf(Action.class)).map(Command::name).containsExactlyInAnyOrder("list-all", "rm");
        assertThat(binder.commandsOf(Output.class)).map(Command::name).containsExactlyInAnyOrder("list-all", "rm");
        assertThat(binder.commandsOf(String.class)).isEmpty();
    }
}
