package dev.cliparser.internal.bridge;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.Parameter;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Prompter;
import dev.cliparser.internal.files.OpenFiles;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.CommandSpec;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Gives help and completion the grammar that the parser uses, so that they need not work it out again. */
public final class CompiledCommands {
    private CompiledCommands() {}

    /**
     * Returns what {@code build()} compiled for a command. A public getter would put it into the API, hence the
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

    /** The command that has this spec, in the same tree as {@code relative}. */
    public static Command commandOf(Command relative, CommandSpec spec) {
        return spec.parent == null
                ? relative.root()
                : commandOf(relative, spec.parent).commands().get(spec.index);
    }

    /** The parameter of a slot, in the same tree as {@code relative}; null for a literal or a group. */
    public static @Nullable Parameter<?> parameterOf(Command relative, Slot slot) {
        if (slot.parameter == null) {
            return null;
        }
        Command command = commandOf(relative, slot.scope.command);
        // A command's slots are its options, then its arguments, in the order declared.
        int options = command.options().size();
        return slot.index < options
                ? command.options().get(slot.index)
                : command.arguments().get(slot.index - options);
    }

    /** Whether an option in a command's scope is its {@code --yes} or a {@code --NAME-stdin}. */
    public static boolean isImplied(Command command, Option<?> option) {
        Slot slot = of(command).nearestSlot(option.key());
        return slot != null && slot.option != null && slot.option.isImplied();
    }

    /** Asks for the confirmation that {@code ConfirmsLater} has put off. Without a prompter, nobody can give it. */
    public static Outcome confirm(ParsedArguments parsed, @Nullable Prompter prompter) {
        try {
            Method ask = Class.forName("dev.cliparser.Confirmation")
                    .getDeclaredMethod("ask", ParsedArguments.class, Prompter.class);
            ask.setAccessible(true);
            return (Outcome) ask.invoke(null, parsed, prompter);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The files of a good command line; null if its definition has no input or output file. */
    public static @Nullable OpenFiles filesOf(Analysis analysis) {
        try {
            Field files = Analysis.class.getDeclaredField("files");
            files.setAccessible(true);
            return (OpenFiles) files.get(analysis);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
