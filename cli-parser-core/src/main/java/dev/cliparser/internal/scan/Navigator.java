package dev.cliparser.internal.scan;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.line.Finding;
import dev.cliparser.internal.line.Frame;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Enters subcommands: named ones, chained siblings and default ones. */
final class Navigator {
    private final Line line;

    Navigator(Line line) {
        this.line = line;
    }

    boolean isCommandName(String word) {
        return named(word) != null;
    }

    /** Enters the command that a word names or abbreviates, if the current one has the words that it needs. */
    boolean enterNamed(String word, int position) {
        Frame frame = line.last();
        Scope target = named(word);
        if (target == null && frame.scope.syntax.abbreviations() && frame.scope.literal(word) == null) {
            List<Scope> started = startedBy(word);
            target = started.size() == 1 ? started.get(0) : null;
        }
        if (target == null || !hasItsWords(frame)) {
            return false;
        }
        if (target.parent != frame.scope) {
            finishCommand();
        }
        line.enter(target, Objects.requireNonNull(frame.enclosing(Objects.requireNonNull(target.parent))));
        String deprecation = target.command.deprecated();
        if (deprecation != null) {
            Phrase phrase = Phrase.deprecation(new Phrase("phrase.command", target.command.name()), deprecation);
            line.warnings.add(new Finding(Kind.DEPRECATED, line.last(), position, null, phrase));
        }
        return true;
    }

    /** Whether a word is the {@code help} that a command with subcommands has, unless its author has a use for that name. */
    boolean isHelpCommand(String word) {
        Scope scope = line.last().scope;
        return !scope.children.isEmpty()
                && scope.names.keyOf(word).equals("help")
                && named(word) == null
                && scope.literal(word) == null
                && hasItsWords(line.last())
                && !scope.command.helpNames().isEmpty();
    }

    /** The current command's own subcommand that a word names or abbreviates. */
    @Nullable
    Scope childNamed(String word) {
        Scope scope = line.last().scope;
        List<Scope> started = scope.syntax.abbreviations() ? startedBy(word) : List.of();
        Scope child = scope.child(word);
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
        Scope scope = line.last().scope;
        if (!scope.children.isEmpty() && !scope.command.commandOptional()) {
            line.missing(Kind.MISSING_COMMAND, line.last(), List.of(), Strays.missingCommand(line.last()));
        }
    }

    /** Whether an argument or a literal of the current command could take a word. */
    boolean hasUseFor(String word) {
        Frame frame = line.last();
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
    List<Scope> startedBy(String word) {
        List<Scope> started = new ArrayList<>();
        for (Frame frame = line.last(); frame != null && started.isEmpty() && !word.isEmpty(); frame = frame.parent) {
            if (offersCommands(frame)) {
                String start = frame.scope.names.keyOf(word);
                for (Map.Entry<String, Scope> entry :
                        frame.scope.childrenByName.tailMap(start).entrySet()) {
                    if (!entry.getKey().startsWith(start) || started.size() > 20) {
                        break;
                    }
                    if (!entry.getValue().command.hidden() && !started.contains(entry.getValue())) {
                        started.add(entry.getValue());
                    }
                }
            }
        }
        return started;
    }

    private @Nullable Scope named(String word) {
        Scope found = null;
        for (Frame frame = line.last(); frame != null && found == null; frame = frame.parent) {
            found = offersCommands(frame) ? frame.scope.child(word) : null;
        }
        return found;
    }

    private boolean offersCommands(Frame frame) {
        return frame == line.last() || frame.scope.command.chain();
    }

    private boolean hasItsWords(Frame frame) {
        int lacking = frame.scope.minWords - frame.wordCount;
        for (int i = 0; lacking > 0 && i < frame.scope.arguments.size(); i++) {
            Slot argument = frame.scope.arguments.get(i);
            lacking -= frame.scope.needs(argument.key) && line.supply(argument) != null ? 1 : 0;
        }
        return lacking <= 0;
    }
}
