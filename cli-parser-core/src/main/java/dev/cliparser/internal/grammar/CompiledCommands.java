package dev.cliparser.internal.grammar;

import dev.cliparser.Command;
import java.lang.reflect.Method;

/** Gives help and completion the grammar that the parser uses, so that they need not work it out again. */
public final class CompiledCommands {
    private CompiledCommands() {}

    /**
     * The scope that {@code build()} compiled for a command. A public getter would put it into the API, hence the
     * reflection. Its arguments are constants, which a native image resolves without metadata.
     */
    public static CompiledCommand of(Command command) {
        try {
            Method scope = Command.class.getDeclaredMethod("scope");
            scope.setAccessible(true);
            return (CompiledCommand) scope.invoke(command);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
