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
    public boolean versionAsked;
    public boolean terminal;

    /** Whether a mistake has hidden part of the line, so that nothing can be called missing. */
    public boolean incomplete;

    /** By position; null until a file is read, since positions are indexes until then. */
    public @Nullable List<ArgumentOrigin> origins;

    /** How many of the errors an answer to a prompt could mend, and the slot to ask for first. */
    public int answerableErrors;

    public @Nullable Slot firstAnswerable;

    private final Map<Slot, String> answers;
    private final List<Token> tokens = new ArrayList<>();
    private CommandFrame last;
    private int counted;

    // Most lines need none of these.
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

    /** Hands a token to its command: straight to its cell if it is an option that no pattern names. */
    public void add(CommandFrame frame, Token token) {
        token.order = tokens.size();
        tokens.add(token);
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

    public void error(Kind kind, CommandFrame frame, int position, @Nullable Slot slot, DeferredMessage phrase) {
        if (undecoded == null || !undecoded.has(position)) {
            errors.add(new Diagnostic(kind, frame, position, slot, phrase));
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

    /** Reports that one of these slots, or a subcommand if there are none, is needed; unless that is no news. */
    public void missing(Kind kind, CommandFrame frame, List<Slot> slots, DeferredMessage phrase) {
        if (missingKeys == null) {
            missingKeys = new LinkedHashSet<>();
        }
        boolean known = terminal || incomplete;
        for (Slot slot : slots) {
            missingKeys.add(slot.key);
            known |= excused != null && excused.contains(slot);
        }
        if (!known) {
            error(kind, frame, Diagnostic.NOT_TYPED, slots.isEmpty() ? null : slots.get(0), phrase);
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

    /** Notes that an error already speaks of this slot, so that it is not called missing too. */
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

    /** What an answer, a variable or a property supplies for a slot. Each is asked for at most once. */
    public @Nullable FallbackValue supply(Slot slot) {
        ParameterSpec parameter = slot.parameter;
        String answer = answers.get(slot);
        if (answer != null) {
            return FallbackValue.ofAnswer(answer);
        }
        if (parameter == null || (parameter.env == null && parameter.property == null)) {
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

    /** The tokens that went to a slot, in the order typed. */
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

    /** The last cell with a key; if slots are given, only the cell of one of them. */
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

    /** A phrase about an argument, after the file and line that the argument stood in, if any. */
    public DeferredMessage placed(int position, DeferredMessage phrase) {
        ArgumentOrigin origin = origins == null || position < 0 ? null : origins.get(position);
        String file = origin == null ? null : origin.file();
        return origin == null || file == null
                ? phrase
                : new DeferredMessage("phrase.in-file", Texts.shown(file), origin.line(), phrase);
    }

    /** The command whose usage helps with a finding: the last one, unless the finding is about an earlier one's part. */
    public CommandFrame frameToShow(Diagnostic finding) {
        boolean inScope = finding.slot != null && finding.slot.option != null && finding.slot.option.global;
        return inScope ? last() : finding.frame;
    }
}
