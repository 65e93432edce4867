package dev.cliparser;

import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.internal.files.OpenFiles;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.report.AnalysisPrinter;
import dev.cliparser.internal.resolve.UsageExceptionMapper;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.DiagnosticList;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.terminal.ConfirmsLater;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a command line was read, whether it is good or bad: {@code System.err.print(outcome.analysis())} prints all of
 * it. Secrets are masked throughout.
 */
public final class Analysis {
    /**
     * One occurrence of a parameter or literal word.
     *
     * @param index the argument at which it begins; what stood in a file has the index of that file's name
     * @param parameter the key
     * @param texts the values as given
     */
    public record Use(int index, String parameter, List<String> texts) {
        /** Copies the texts. */
        public Use {
            texts = List.copyOf(texts);
        }
    }

    final Command root;
    final ParseState state;

    /** {@link dev.cliparser.internal.bridge.CompiledCommands} reads this by its name. */
    private @Nullable OpenFiles files;

    Analysis(Command root, ParseState state) {
        this.root = root;
        this.state = state;
    }

    /**
     * Returns whether the command line has no error and asks for neither help nor the version. A callback may still
     * reject it.
     */
    public boolean isGood() {
        return !state.helpAsked && !state.versionAsked && state.errors.count() == 0;
    }

    /** Returns the values of the root, and then of each command entered. A value that was rejected is absent. */
    public List<Values> commands() {
        List<Values> commands = new ArrayList<>();
        for (CommandFrame frame : state.frames) {
            commands.add(new Values(this, frame.values));
        }
        return List.copyOf(commands);
    }

    /** Returns each occurrence of a parameter, in the order given. */
    public List<Use> matches() {
        List<Use> uses = new ArrayList<>();
        for (Token token : state.matches()) {
            uses.add(new Use(state.indexOf(token.position), token.slot().key, token.shownTexts()));
        }
        return List.copyOf(uses);
    }

    /** Returns the keys of the parameters that are required and have no value. */
    public List<String> missing() {
        return state.missingKeys();
    }

    /** Returns the arguments that {@link Inputs#withForeignArguments} claimed, in order. */
    public List<String> foreignArguments() {
        return state.foreignArguments();
    }

    /**
     * Returns a usage error that has these validation errors and no others.
     *
     * @throws IllegalArgumentException if there are none
     */
    public UsageError refuse(UsageException... objections) {
        if (objections.length == 0) {
            throw new IllegalArgumentException(MessageFormatter.english("api.no-objection"));
        }
        DiagnosticList diagnostics = new DiagnosticList();
        for (UsageException objection : objections) {
            diagnostics.add(UsageExceptionMapper.of(state, objection));
        }
        return new UsageError(this, diagnostics);
    }

    /** Returns a text, such as a log message, with {@code ***} in place of each secret value of this command line. */
    public String mask(String text) {
        return UsageExceptionMapper.masked(state, text);
    }

    /** Returns a readable dump: which argument went where, each value with its source, and what is missing. */
    @Override
    public String toString() {
        return AnalysisPrinter.of(state);
    }

    /**
     * Finishes the parse, as {@link Command#parse} does. Each call runs the callbacks of a good command line, and asks
     * for confirmation.
     */
    public Outcome toOutcome() {
        if (state.helpAsked) {
            return new Help(this);
        }
        if (state.versionAsked) {
            return new Version(this);
        }
        if (state.errors.count() > 0) {
            return new UsageError(this, state.errors);
        }
        if (root.hasFiles && files == null) {
            files = FileLinker.link(state, MessageFormatter.of(root.messages()));
        }
        ParsedArguments parsed = new ParsedArguments(this);
        Outcome outcome = root.hasCallbacks ? CallbackRunner.run(parsed) : parsed;
        Prompter prompter = ((InputsAdapter) state.inputs).prompter();
        return root.hasConfirm && outcome instanceof ParsedArguments && !(prompter instanceof ConfirmsLater)
                ? Confirmation.ask(parsed, prompter)
                : outcome;
    }

    Command commandOf(CompiledCommand scope) {
        return scope.parent == null ? root : CompiledCommands.commandOf(root, scope.command);
    }

    List<Problem> warnings() {
        if (state.warnings.count() == 0) {
            return List.of();
        }
        return state.warnings.first().stream().map(this::word).toList();
    }

    Problem word(Diagnostic diagnostic) {
        String message =
                MessageFormatter.of(root.messages()).word(state.placed(diagnostic.position, diagnostic.message));
        String key = diagnostic.slot == null ? null : diagnostic.slot.key;
        int index = state.indexOf(diagnostic.position);
        Problem problem = new Problem(diagnostic.kind, message, key, index);
        Parameter<?> parameter = diagnostic.slot == null ? null : CompiledCommands.parameterOf(root, diagnostic.slot);
        Function<Problem, String> handler = parameter == null ? null : parameter.callbacks.onProblem;
        return handler == null || !diagnostic.isAboutPresence()
                ? problem
                : new Problem(diagnostic.kind, handler.apply(problem), key, index);
    }
}
