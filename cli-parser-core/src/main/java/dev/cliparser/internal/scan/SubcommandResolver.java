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
    private final ParseState line;

    SubcommandResolver(ParseState line) {
        this.line = line;
    }

    boolean isCommandName(String word) {
        return named(word) != null;
    }

    /** Enters the command that a word names or abbreviates, if the current one has the words that it needs. */
    boolean enterNamed(String word, int position) {
        CommandFrame frame = line.last();
        CompiledCommand target = named(word);
        if (target == null && frame.scope.syntax.abbreviations() && frame.scope.literal(word) == null) {
            List<CompiledCommand> started = startedBy(word);
            target = started.size() == 1 ? started.get(0) : null;
        }
        if (target == null || !hasItsWords(frame)) {
            return false;
        }
        if (target.parent != frame.scope) {
            finishCommand();
        }
        line.enter(target, Objects.requireNonNull(frame.enclosing(Objects.requireNonNull(target.parent))));
        String deprecation = target.command.deprecated;
        if (deprecation != null) {
            DeferredMessage phrase = DeferredMessage.deprecation(
                    new DeferredMessage("phrase.command", target.command.name), deprecation);
            line.warnings.add(new Diagnostic(Kind.DEPRECATED, line.last(), position, null, phrase));
        }
        return true;
    }

    /** Whether a word is the {@code help} that a command with subcommands has, unless its author has a use for that name. */
    boolean isHelpCommand(String word) {
        CompiledCommand scope = line.last().scope;
        return !scope.children.isEmpty()
                && scope.names.keyOf(word).equals("help")
                && named(word) == null
                && scope.literal(word) == null
                && hasItsWords(line.last())
                && !scope.helpNames().isEmpty();
    }

    /** The current command's own subcommand that a word names or abbreviates. */
    @Nullable
    CompiledCommand childNamed(String word) {
        CompiledCommand scope = line.last().scope;
        List<CompiledCommand> started = scope.syntax.abbreviations() ? startedBy(word) : List.of();
        CompiledCommand child = scope.child(word);
        return child == null && started.size() == 1 && started.get(0).parent == scope ? started.get(0) : child;
    }

    void enterDefault() {
        line.enter(Objects.requireNonNull(line.last().scope.defaultChild), line.last()).implied = true;
    }

    /** Ends the current command: enters its default commands, or reports that it needs a subcommand. */
    void finishCommand() {
        while (line.last().scope.defaultChild != null && !line.incomplete) {
            enterDefault();
        }
        CompiledCommand scope = line.last().scope;
        if (!scope.children.isEmpty() && !scope.command.commandOptional) {
            line.missing(Kind.MISSING_COMMAND, line.last(), List.of(), ScanErrors.missingCommand(line.last()));
        }
    }

    /** Whether an argument or a literal of the current command could take a word. */
    boolean hasUseFor(String word) {
        CommandFrame frame = line.last();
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

    /** The commands that a word is the start of. Hidden ones must be typed in full. */
    List<CompiledCommand> startedBy(String word) {
        List<CompiledCommand> started = new ArrayList<>();
        for (CommandFrame frame = line.last();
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
        for (CommandFrame frame = line.last(); frame != null && found == null; frame = frame.parent) {
            found = offersCommands(frame) ? frame.scope.child(word) : null;
        }
        return found;
    }

    private boolean offersCommands(CommandFrame frame) {
        return frame == line.last() || frame.scope.command.chain;
    }

    private boolean hasItsWords(CommandFrame frame) {
        int lacking = frame.scope.minWords - frame.wordCount;
        for (int i = 0; lacking > 0 && i < frame.scope.arguments.size(); i++) {
            Slot argument = frame.scope.arguments.get(i);
            lacking -= frame.scope.needs(argument.key) && line.supply(argument) != null ? 1 : 0;
        }
        return lacking <= 0;
    }
}
