package dev.cliparser.internal.scan;

import dev.cliparser.internal.convert.NumberSyntax;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.OptionName.Role;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides for each argument whether it is an option, a command or a word. */
public final class ArgumentScanner {
    private final ParseState line;
    private final ArgumentStream stream;
    private final SubcommandResolver navigator;
    private final OptionValueReader options;
    private boolean optionsEnded;

    /** Whether a single greedy argument that follows a list has its word. */
    private @Nullable CommandFrame greedyServed;

    private ArgumentScanner(ParseState line, List<String> arguments) {
        this.line = line;
        this.stream = new ArgumentStream(line, arguments);
        this.navigator = new SubcommandResolver(line);
        this.options = new OptionValueReader(line, stream, navigator);
    }

    public static void scan(ParseState line, List<String> arguments) {
        new ArgumentScanner(line, arguments).run();
    }

    private void run() {
        for (String argument = stream.next(); argument != null; argument = stream.next()) {
            if (optionsEnded) {
                word(argument);
            } else if (argument.equals("--")) {
                optionsEnded = true;
            } else if (!namesFile(scope(), argument)) {
                read(argument);
            } else if (argument.startsWith("@@")) {
                word(argument.substring(1));
            } else {
                stream.include(argument.substring(1));
            }
        }
        if (!line.helpAsked) {
            navigator.finishCommand();
        }
    }

    static boolean namesFile(CompiledCommand scope, String argument) {
        return scope.syntax.argFiles() && argument.length() > 1 && argument.charAt(0) == '@';
    }

    /** Whether an argument that spells no option would be an unknown one. */
    static boolean looksLikeOption(SubcommandResolver navigator, CompiledCommand scope, String argument) {
        return scope.names.prefixOf(argument) != null
                && !NumberSyntax.isNegative(argument)
                && scope.literal(argument) == null
                && !navigator.isCommandName(argument);
    }

    private void read(String argument) {
        CompiledCommand scope = scope();
        Slot greedy = scope.hasGreedyArgument ? greedyFor(argument) : null;
        RecognizedOption spelling = OptionRecognizer.spell(scope, argument);
        boolean optionLike = spelling == null && looksLikeOption(navigator, scope, argument);
        if (optionLike
                && line.inputs.isForeign(argument)
                && UnknownOptionReporter.declarerOf(scope, argument) == null) {
            line.addForeign(argument);
        } else if (greedy != null && (spelling != null || optionLike || navigator.isCommandName(argument))) {
            greedyServed = greedy.accumulates() ? null : line.last();
            addWord(argument, greedy);
        } else if (spelling != null) {
            take(spelling);
        } else if (optionLike || OptionRecognizer.hasTypographicDash(scope, argument)) {
            unknownOption(argument);
        } else if (navigator.isHelpCommand(argument)) {
            helpCommand();
        } else if (!navigator.enterNamed(argument, stream.position()) && !defaultCommandReads(argument)) {
            word(argument);
        }
    }

    private void take(RecognizedOption first) {
        for (RecognizedOption spelling = first; spelling != null; spelling = spelling.next) {
            line.count(spelling == first ? 0 : 1);
            if (spelling.name == null) {
                addWord(spelling.typed, null);
            } else {
                options.take(spelling.name, spelling);
            }
        }
    }

    private void unknownOption(String argument) {
        Slot catchAll = scope().catchAllFor(argument);
        if (catchAll != null) {
            addWord(argument, catchAll);
        } else if (scope().defaultChild != null
                && OptionRecognizer.abbreviated(scope(), argument).isEmpty()) {
            navigator.enterDefault();
            read(argument);
        } else {
            new UnknownOptionReporter(line, options, stream.position(), argument).report();
        }
    }

    private boolean defaultCommandReads(String argument) {
        boolean begins = scope().defaultChild != null && !navigator.hasUseFor(argument) && !options.isDoubtful();
        if (begins) {
            navigator.enterDefault();
            read(argument);
        }
        return begins;
    }

    private void word(String text) {
        boolean doubtful = options.isDoubtful();
        while (!doubtful && scope().defaultChild != null && !navigator.hasUseFor(text)) {
            navigator.enterDefault();
        }
        if (optionsEnded || scope().children.isEmpty() || navigator.hasUseFor(text)) {
            addWord(text, null);
        } else if (!doubtful) {
            ScanErrors.unknownCommand(line, navigator, stream.position(), text, options.isMasked());
            lookForHelp();
        }
    }

    private void addWord(String text, @Nullable Slot only) {
        CommandFrame frame = line.last();
        Token before = frame.wordCount >= frame.scope.wordsBeforeRun ? frame.tokens.get(frame.tokens.size() - 1) : null;
        if (before != null && before.runsUpTo(stream.position())) {
            before.addText(text);
            frame.wordCount++;
            return;
        }
        Token token = Token.word(stream.position(), text);
        token.slot = only;
        token.doubtful = options.isDoubtful();
        token.masked = options.isMasked();
        line.add(frame, token);
        if (only == null || !only.isCatchAll() || only.parameter().greedy) {
            frame.wordCount++;
            optionsEnded |= frame.scope.command.optionsFirst;
        }
    }

    private @Nullable Slot greedyFor(String argument) {
        CommandFrame frame = line.last();
        List<Slot> arguments = frame.scope.arguments;
        boolean afterList = false;
        for (int i = 0; i < arguments.size() && i <= frame.wordCount; i++) {
            Slot slot = arguments.get(i);
            boolean hasRoom = slot.accumulates() || (afterList ? greedyServed != frame : i == frame.wordCount);
            if (slot.parameter().greedy && hasRoom && slot.allows(argument)) {
                return slot;
            }
            afterList |= slot.accumulates();
        }
        return null;
    }

    /** Reads {@code help COMMAND...}: the words lead down to a command, whatever its parents need. */
    private void helpCommand() {
        for (String word = stream.peek();
                word != null && !scope().children.isEmpty() && scope().names.prefixOf(word) == null;
                word = stream.peek()) {
            stream.next();
            CompiledCommand child = navigator.childNamed(word);
            if (child == null) {
                ScanErrors.unknownCommand(line, navigator, stream.position(), word, false);
                lookForHelp();
                return;
            }
            line.enter(child, line.last());
        }
        line.helpAsked = true;
        lookForHelp();
    }

    /** After an unknown command nobody can tell what the rest means, but help still wins. */
    private void lookForHelp() {
        for (String argument = stream.next(); argument != null; argument = stream.next()) {
            optionsEnded |= argument.equals("--");
            OptionName name = optionsEnded ? null : scope().names.find(argument);
            line.helpAsked |= name != null && name.role == Role.HELP;
            line.versionAsked |= name != null && name.role == Role.VERSION;
            if (!optionsEnded
                    && name == null
                    && line.inputs.isForeign(argument)
                    && UnknownOptionReporter.declarerOf(scope(), argument) == null) {
                line.addForeign(argument);
            }
        }
    }

    private CompiledCommand scope() {
        return line.last().scope;
    }
}
