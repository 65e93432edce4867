package dev.cliparser.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Command;
import dev.cliparser.Completer;
import dev.cliparser.DefinitionException;
import dev.cliparser.Inputs;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Values;
import java.util.List;
import org.junit.jupiter.api.Test;

class InteractiveKeysTest {
    static final class Hosts implements Completer {
        @Override
        public List<String> complete(String start, Values line) {
            return List.of("alpha", "beta");
        }
    }

    @CliCommand
    record Login(
            @CliOption(prompt = "User", completer = Hosts.class)
            String user,

            @CliArgument(prompt = "Host", completer = Hosts.class)
            String host) {}

    @CliCommand
    record Faulty(
            @CliOption(completer = Completer.class) String user,

            @CliArgument(completer = {Hosts.class, Hosts.class})
            String host) {}

    @Test
    void answersReachTheRecord() {
        RecordCommand<Login> login = RecordCommand.of(Login.class);
        Inputs inputs = Inputs.system()
                .withPrompter((question, secret, complaint) -> question.startsWith("User") ? "ann" : "alpha");

        ParsedArguments parsed = (ParsedArguments) login.command().parse(List.of(), inputs);

        assertThat(login.binder().bind(parsed).find(Login.class)).contains(new Login("ann", "alpha"));
    }

    @Test
    void completersReachTheModel() {
        Command command = RecordCommand.of(Login.class).command();

        assertThat(command.options().get(0).completer()).isInstanceOf(Hosts.class);
        assertThat(command.arguments().get(0).completer()).isInstanceOf(Hosts.class);
    }

    @Test
    void aCompleterIsOneClassThatCanBeMade() {
        assertThatThrownBy(() -> RecordCommand.of(Faulty.class))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("Completer must be a concrete class")
                .hasMessageContaining("'completer' takes one value");
    }
}
