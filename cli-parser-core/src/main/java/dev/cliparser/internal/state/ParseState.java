package dev.cliparser.internal.state;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that one parse has found. Each stage adds to it; once the parse is over, it is only read. */
public final class ParseState {
    public final ParseInputs inputs;
    public final List<CommandFrame> frames = new ArrayList<>(2);
    public final DiagnosticList errors = new DiagnosticList();
    public final DiagnosticList warnings = new DiagnosticList();

    public boolean helpAsked;

    // Whether help was asked for by a one-letter name, and whether in another way.
    public boolean briefHelpAsked;
    public boolean fullHelpAsked;

    public boolean versionAsked;
    public boolean terminal;

    /** Whether an error left part of the command line unread, so that nothing may be reported as missing. */
    public boolean incomplete;

    /**
     * Where each argument came from, by position. Null until an argument file is read, since a position is the index
     * until then.
     */
    public @Nullable List<ArgumentOrigin> origins;

    /** How many of the errors a prompt could fix, and the slot to prompt for first. */
    public int answerableErrors;

    public @Nullable Slot firstAnswerable;

    /** Null until an option that has rivals is given. */
    public @Nullable Rivalries rivalries;

    /** The occurrence of an option whose value comes from standard input, if there is one. */
    public @Nullable Token fromStdin;

    private final Map<Slot, String> answers;
    private final List<Token> tokens = new ArrayList<>();
    private CommandFrame last;
    private int counted;

    // Created on demand, since most parses need none of these.
    private @Nullable UndecodedArguments undecoded;
    private @Nullable List<String> foreign;
    private @Nullable Set<String> missingKeys;
    private @Nullable Set<Slot> excused;
    private @Nullable Map<Slot, @Nullable FallbackValue> supplies;

    public ParseState(CompiledCommand root, ParseInputs inputs, Map<Slot, String> answers) {
        this.inputs = inputs;
        this.answers = answers;
        this.last = new CommandFrame(root, null, 0);
        frames.add(last);
    }

    public CommandFrame root() {
        return frames.get(0);
    }

    public CommandFrame last() {
        return last;
    }

    public CommandFrame enter(CompiledCommand scope, CommandFrame parent) {
        last = new CommandFrame(scope, parent, frames.size());
        frames.add(last);
        return last;
    }

    /** Notes a request for help, by one of its names or by the command {@code help}. */
    public void askForHelp(String spelling) {
        helpAsked = true;
        briefHelpAsked |= Texts.isOneLetter(spelling);
        fullHelpAsked |= !Texts.isOneLetter(spelling);
    }

    /** Adds a token to a command. An option that the synopsis does not refer to bypasses the matcher. */
    public void add(CommandFrame frame, Token token) {
        token.order = tokens.size();
        tokens.add(token);
        if (!token.isWord() && !token.slot().rivals.isEmpty()) {
            rivalries = rivalries != null ? rivalries : new Rivalries();
            rivalries.add(frame, token);
        }
        if (token.isWord() || token.slot().inPattern) {
            frame.tokens.add(token);
        } else {
            frame.values.cell(token.slot()).add(token);
        }
    }

    /** Counts arguments, cluster letters and split values against their common limit. */
    public void count(int more) {
        if (more > room()) {
            throw new LimitExceededException(new DeferredMessage("limit.arguments"));
        }
        counted += more;
    }

    public int room() {
        return LimitExceededException.MOST_ARGUMENTS - counted;
    }

    public void error(Kind kind, CommandFrame frame, int position, @Nullable Slot slot, DeferredMessage message) {
        if (undecoded == null || !undecoded.has(position)) {
            errors.add(new Diagnostic(kind, frame, position, slot, message));
        }
    }

    /** Call this only for a text that holds U+FFFD, so that other runs do not ask about the locale. */
    public UndecodedArguments undecoded() {
        if (undecoded == null) {
            undecoded = new UndecodedArguments();
        }
        return undecoded;
    }

    /** Adds the errors that wait until every argument has found its parameter. */
    public void finish() {
        if (undecoded != null) {
            undecoded.reportTo(errors);
        }
    }

    /**
     * Reports that one of these slots is missing, or a subcommand if the list is empty, unless an earlier error or a
     * terminal option or command explains it.
     */
    public void missing(Kind kind, CommandFrame frame, List<Slot> slots, DeferredMessage message) {
        if (missingKeys == null) {
            missingKeys = new LinkedHashSet<>();
        }
        boolean known = terminal || incomplete || frame.needsNothing;
        for (Slot slot : slots) {
            missingKeys.add(slot.key);
            known |= excused != null && excused.contains(slot);
        }
        if (!known) {
            error(kind, frame, Diagnostic.NO_POSITION, slots.isEmpty() ? null : slots.get(0), message);
            noteAnswerable(slots);
        }
    }

    /** Notes that the last error goes away once one of these slots has a value. */
    public void noteAnswerable(List<Slot> slots) {
        for (Slot slot : slots) {
            if (slot.hasPrompt()) {
                answerableErrors++;
                firstAnswerable = firstAnswerable == null ? slot : firstAnswerable;
                return;
            }
        }
    }

    public boolean isAnswered(Slot slot) {
        return answers.containsKey(slot);
    }

    /** Records that an error already covers this slot, so that it is not also reported as missing. */
    public void excuse(Slot slot) {
        if (excused == null) {
            excused = new HashSet<>();
        }
        excused.add(slot);
    }

    public void addForeign(String argument) {
        if (foreign == null) {
            foreign = new ArrayList<>();
        }
        foreign.add(argument);
    }

    /**
     * Returns a slot's value from a prompt, an environment variable or a property, or null. Each source is read at most
     * once.
     */
    public @Nullable FallbackValue supply(CommandFrame frame, Slot slot) {
        return rivalries != null && rivalries.isOverridden(frame, slot) ? null : supplyEvenIfOverridden(slot);
    }

    public @Nullable FallbackValue supplyEvenIfOverridden(Slot slot) {
        ParameterSpec parameter = slot.parameter;
        String answer = answers.get(slot);
        if (answer != null) {
            return FallbackValue.ofAnswer(answer);
        }
        if (parameter == null || (parameter.env == null && parameter.property == null && !inputs.hasSettings())) {
            return null;
        }
        if (supplies == null) {
            supplies = new HashMap<>();
        }
        if (!supplies.containsKey(slot)) {
            supplies.put(slot, FallbackValue.of(slot, inputs));
        }
        return supplies.get(slot);
    }

    /** Marks the pending values that have been asked for so far as needed: they have decided how the line is read. */
    public void relyOnPendingValues() {
        for (FallbackValue value : supplies == null ? List.<FallbackValue>of() : supplies.values()) {
            if (value != null && value.pending != null) {
                value.pending.need();
            }
        }
    }

    public List<String> foreignArguments() {
        return foreign == null ? List.of() : List.copyOf(foreign);
    }

    public List<String> missingKeys() {
        return missingKeys == null ? List.of() : List.copyOf(missingKeys);
    }

    /** The option at a position, or the last one of a cluster; null if there is none. */
    @Nullable
    Token optionAt(int position) {
        Token last = null;
        for (int i = 0; i < tokens.size() && tokens.get(i).position <= position; i++) {
            last = tokens.get(i);
        }
        return last != null && last.position == position && !last.isWord() ? last : null;
    }

    /** Returns the tokens that were assigned to a slot, in command-line order. */
    public List<Token> matches() {
        List<Token> matches = new ArrayList<>();
        for (Token token : tokens) {
            if (token.taken && token.isWord() && token.textCount() > 1) {
                token.addEachWordTo(matches);
            } else if (token.taken && !(token.doubtful && token.broken)) {
                matches.add(token);
            }
        }
        return matches;
    }

    /**
     * Finds a key's value, from the last command to the first. If {@code among} is not null, only those slots count.
     */
    public @Nullable SlotValue find(String key, @Nullable Collection<Slot> among) {
        SlotValue cell = null;
        for (int i = frames.size() - 1; cell == null && i >= 0; i--) {
            cell = frames.get(i).values.find(key, among);
        }
        return cell;
    }

    public int indexOf(int position) {
        return origins == null || position < 0
                ? position
                : origins.get(position).index();
    }

    /** Prefixes a message with the file name and line number, if the argument came from an argument file. */
    public DeferredMessage placed(int position, DeferredMessage message) {
        ArgumentOrigin origin = origins == null || position < 0 ? null : origins.get(position);
        String file = origin == null ? null : origin.file();
        return origin == null || file == null
                ? message
                : new DeferredMessage("phrase.in-file", Texts.shown(file), origin.line(), message);
    }

    /**
     * Returns the command whose usage is shown with a diagnostic: the last one for a global option, or else the
     * diagnostic's own.
     */
    public CommandFrame frameToShow(Diagnostic diagnostic) {
        boolean inScope = diagnostic.slot != null && diagnostic.slot.option != null && diagnostic.slot.option.global;
        return inScope ? last() : diagnostic.frame;
    }
}
