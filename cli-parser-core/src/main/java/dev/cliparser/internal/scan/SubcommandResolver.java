package dev.cliparser.internal.scan;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Enters subcommands: named ones, chained siblings and default ones. */
final class SubcommandResolver {
    private final ParseState state;

    SubcommandResolver(ParseState state) {
        this.state = state;
    }

    boolean isCommandName(String word) {
        return named(word) != null;
    }

    /**
     * Enters the command that an argument names or abbreviates, if the current one has its required positional
     * arguments. The whole name of a terminal command needs none, and nor does the name of its parent just before it.
     */
    boolean enterNamed(String word, int position, @Nullable String next) {
        CommandFrame frame = state.last();
        CompiledCommand target = named(word);
        boolean terminal = target != null
                && target.parent == frame.scope
                && (target.command.terminal || leadsToTerminal(target, next));
        if (target == null && frame.scope.syntax.abbreviations() && frame.scope.literal(word) == null) {
            List<CompiledCommand> started = startedBy(word);
            target = started.size() == 1 ? started.get(0) : null;
        }
        if (target == null || !(terminal || hasItsWords(frame))) {
            return false;
        }
        if (target.parent != frame.scope) {
            finishCommand();
        }
        state.enter(target, Objects.requireNonNull(frame.enclosing(Objects.requireNonNull(target.parent))));
        String deprecation = target.command.deprecated;
        if (deprecation != null) {
            DeferredMessage message = DeferredMessage.deprecation(
                    new DeferredMessage("phrase.command", target.command.name), deprecation);
            state.warnings.add(new Diagnostic(Kind.DEPRECATED, state.last(), position, null, message));
        }
        return true;
    }

    private boolean leadsToTerminal(CompiledCommand command, @Nullable String next) {
        CompiledCommand child = next == null || isCommandName(next) ? null : command.child(next);
        return child != null && child.command.terminal;
    }

    /** Call it once all commands are entered. In a chain, one link that is not terminal keeps the requirements. */
    void excuseParentsOfTerminals() {
        boolean[] needed = new boolean[state.frames.size()];
        for (int i = needed.length - 1; i > 0; i--) {
            CommandFrame frame = state.frames.get(i);
            CommandFrame parent = Objects.requireNonNull(frame.parent);
            needed[parent.index] |= !frame.scope.command.terminal && !frame.needsNothing;
            parent.needsNothing = !needed[parent.index];
        }
    }

    /** Whether an argument is the built-in {@code help} subcommand. A declared command or literal of that name wins. */
    boolean isHelpCommand(String word) {
        CompiledCommand scope = state.last().scope;
        return !scope.children.isEmpty()
                && scope.names.keyOf(word).equals("help")
                && named(word) == null
                && scope.literal(word) == null
                && hasItsWords(state.last())
                && !scope.helpNames().isEmpty();
    }

    /** Returns the direct subcommand that an argument names or abbreviates, or null. */
    @Nullable
    CompiledCommand childNamed(String word) {
        CompiledCommand scope = state.last().scope;
        List<CompiledCommand> started = scope.syntax.abbreviations() ? startedBy(word) : List.of();
        CompiledCommand child = scope.child(word);
        return child == null && started.size() == 1 && started.get(0).parent == scope ? started.get(0) : child;
    }

    void enterDefault() {
        CommandFrame parent = state.last();
        CommandFrame child = state.enter(Objects.requireNonNull(parent.scope.defaultChild), parent);
        child.implied = true;
        child.dashesAt = parent.dashesAt;
    }

    /** Ends the current command: enters its default commands, or reports that it needs a subcommand. */
    void finishCommand() {
        while (state.last().scope.defaultChild != null && !state.incomplete) {
            enterDefault();
        }
        CompiledCommand scope = state.last().scope;
        if (!scope.children.isEmpty() && !scope.command.commandOptional) {
            state.missing(Kind.MISSING_COMMAND, state.last(), List.of(), ScanErrors.missingCommand(state.last()));
        }
    }

    /** Whether a positional parameter or a literal of the current command could take this argument. */
    boolean hasUseFor(String word) {
        CommandFrame frame = state.last();
        if (frame.wordCount < frame.scope.maxWords) {
            for (Slot argument : frame.scope.arguments) {
                if (argument.allows(word)) {
                    return true;
                }
            }
            return frame.scope.literal(word) != null || !hasItsWords(frame);
        }
        return frame.scope.catchAllFor(word) != null;
    }

    /** Returns the commands that an argument abbreviates. Hidden ones must be given in full. */
    List<CompiledCommand> startedBy(String word) {
        List<CompiledCommand> started = new ArrayList<>();
        for (CommandFrame frame = state.last();
                frame != null && started.isEmpty() && !word.isEmpty();
                frame = frame.parent) {
            if (offersCommands(frame)) {
                String start = frame.scope.names.keyOf(word);
                for (Map.Entry<String, CompiledCommand> entry :
                        frame.scope.childrenByName.tailMap(start).entrySet()) {
                    if (!entry.getKey().startsWith(start) || started.size() > 20) {
                        break;
                    }
                    if (!entry.getValue().command.hidden && !started.contains(entry.getValue())) {
                        started.add(entry.getValue());
                    }
                }
            }
        }
        return started;
    }

    private @Nullable CompiledCommand named(String word) {
        CompiledCommand found = null;
        for (CommandFrame frame = state.last(); frame != null && found == null; frame = frame.parent) {
            found = offersCommands(frame) ? frame.scope.child(word) : null;
        }
        return found;
    }

    private boolean offersCommands(CommandFrame frame) {
        return frame == state.last() || frame.scope.command.chain;
    }

    private boolean hasItsWords(CommandFrame frame) {
        int lacking = frame.scope.minWords - frame.wordCount;
        for (int i = 0; lacking > 0 && i < frame.scope.arguments.size(); i++) {
            Slot argument = frame.scope.arguments.get(i);
            lacking -= frame.scope.needs(argument.key) && state.supply(frame, argument) != null ? 1 : 0;
        }
        return lacking <= 0;
    }
}
