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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Classifies each argument as an option, a subcommand or a positional argument. */
public final class ArgumentScanner {
    private final ParseState state;
    private final ArgumentStream stream;
    private final SubcommandResolver subcommands;
    private final OptionValueReader options;
    private boolean optionsEnded;

    /** The command, if any, in which a single-valued greedy argument that follows a list already has its value. */
    private @Nullable CommandFrame greedyServed;

    private ArgumentScanner(ParseState state, List<String> arguments) {
        this.state = state;
        this.stream = new ArgumentStream(state, arguments);
        this.subcommands = new SubcommandResolver(state);
        this.options = new OptionValueReader(state, stream, subcommands);
    }

    public static void scan(ParseState state, List<String> arguments) {
        new ArgumentScanner(state, arguments).run();
    }

    private void run() {
        for (String argument = stream.next(); argument != null; argument = stream.next()) {
            if (optionsEnded) {
                word(argument);
            } else if (argument.equals("--")) {
                optionsEnded = true;
                state.last().dashesAt = stream.position();
            } else if (!namesFile(scope(), argument)) {
                read(argument);
            } else if (argument.startsWith("@@")) {
                word(argument.substring(1));
            } else {
                stream.include(argument.substring(1));
            }
        }
        if (!state.helpAsked) {
            subcommands.finishCommand();
        }
        subcommands.excuseParentsOfTerminals();
        if (state.fromStdin != null) {
            StdinValue.read(state, state.fromStdin);
        }
    }

    static boolean namesFile(CompiledCommand scope, String argument) {
        return scope.syntax.argFiles() && argument.length() > 1 && argument.charAt(0) == '@';
    }

    /** Whether an argument that matches no option is an unknown option, rather than a positional argument. */
    static boolean looksLikeOption(SubcommandResolver subcommands, CompiledCommand scope, String argument) {
        return scope.names.prefixOf(argument) != null
                && !NumberSyntax.isNegative(argument)
                && scope.literal(argument) == null
                && !subcommands.isCommandName(argument);
    }

    private void read(String argument) {
        CompiledCommand scope = scope();
        Slot greedy = scope.hasGreedyArgument ? greedyFor(argument) : null;
        RecognizedOption spelling = OptionRecognizer.isNumeric(scope, argument) && !subcommands.isCommandName(argument)
                ? new RecognizedOption(scope.numeric, Objects.requireNonNull(scope.numeric).text, argument.substring(1))
                : OptionRecognizer.spell(scope, argument);
        boolean optionLike = spelling == null && looksLikeOption(subcommands, scope, argument);
        if (optionLike
                && state.inputs.isForeign(argument)
                && UnknownOptionReporter.declarerOf(scope, argument) == null) {
            state.addForeign(argument);
        } else if (greedy != null && (spelling != null || optionLike || subcommands.isCommandName(argument))) {
            greedyServed = greedy.accumulates() ? null : state.last();
            addWord(argument, greedy);
        } else if (spelling != null) {
            take(spelling);
        } else if (optionLike || OptionRecognizer.hasTypographicDash(scope, argument)) {
            unknownOption(argument);
        } else if (subcommands.isHelpCommand(argument)) {
            helpCommand();
        } else if (!subcommands.enterNamed(argument, stream.position(), stream.peek())
                && !defaultCommandReads(argument)) {
            word(argument);
        }
    }

    private void take(RecognizedOption first) {
        for (RecognizedOption spelling = first; spelling != null; spelling = spelling.next) {
            state.count(spelling == first ? 0 : 1);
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
            subcommands.enterDefault();
            read(argument);
        } else {
            new UnknownOptionReporter(state, options, stream.position(), argument).report();
        }
    }

    private boolean defaultCommandReads(String argument) {
        boolean begins = scope().defaultChild != null && !subcommands.hasUseFor(argument) && !options.isDoubtful();
        if (begins) {
            subcommands.enterDefault();
            read(argument);
        }
        return begins;
    }

    private void word(String text) {
        boolean doubtful = options.isDoubtful();
        while (!doubtful && scope().defaultChild != null && !subcommands.hasUseFor(text)) {
            subcommands.enterDefault();
        }
        if (optionsEnded || scope().children.isEmpty() || subcommands.hasUseFor(text)) {
            addWord(text, null);
        } else if (!doubtful) {
            ScanErrors.unknownCommand(state, subcommands, stream.position(), text, options.isMasked());
            lookForHelp();
        }
    }

    private void addWord(String text, @Nullable Slot only) {
        CommandFrame frame = state.last();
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
        state.add(frame, token);
        if (only == null || !only.isCatchAll() || only.parameter().greedy) {
            frame.wordCount++;
            optionsEnded |= frame.scope.command.optionsFirst;
        }
    }

    private @Nullable Slot greedyFor(String argument) {
        CommandFrame frame = state.last();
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

    /** Reads {@code help COMMAND...}. The names select a command even if its parents lack required arguments. */
    private void helpCommand() {
        for (String word = stream.peek();
                word != null && !scope().children.isEmpty() && scope().names.prefixOf(word) == null;
                word = stream.peek()) {
            stream.next();
            CompiledCommand child = subcommands.childNamed(word);
            if (child == null) {
                ScanErrors.unknownCommand(state, subcommands, stream.position(), word, false);
                lookForHelp();
                return;
            }
            state.enter(child, state.last());
        }
        state.askForHelp("help");
        lookForHelp();
    }

    /**
     * Looks only for help, version and foreign options in the rest, which cannot be parsed after an unknown command.
     */
    private void lookForHelp() {
        for (String argument = stream.next(); argument != null; argument = stream.next()) {
            optionsEnded |= argument.equals("--");
            OptionName name = optionsEnded ? null : scope().names.find(argument);
            if (name != null && name.role == Role.HELP) {
                state.askForHelp(name.text);
            }
            state.versionAsked |= name != null && name.role == Role.VERSION;
            if (!optionsEnded
                    && name == null
                    && state.inputs.isForeign(argument)
                    && UnknownOptionReporter.declarerOf(scope(), argument) == null) {
                state.addForeign(argument);
            }
        }
    }

    private CompiledCommand scope() {
        return state.last().scope;
    }
}
