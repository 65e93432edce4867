package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.Parameter;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which parameters and subcommands help lists. Hidden ones are never listed. */
record HelpFilter(
        @Nullable Predicate<? super Parameter<?>> parameters,
        @Nullable Predicate<? super Command> commands) {
    static final HelpFilter VISIBLE = new HelpFilter(null, null);

    boolean lists(Parameter<?> parameter) {
        return !parameter.hidden() && (parameters == null || parameters.test(parameter));
    }

    boolean lists(Command command) {
        return !command.hidden() && (commands == null || commands.test(command));
    }
}
