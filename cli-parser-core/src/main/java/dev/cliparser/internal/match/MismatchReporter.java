package dev.cliparser.internal.match;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Automaton.Op;
import dev.cliparser.internal.grammar.Automaton.Step;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.scan.SecretMasker;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ErrorHints;
import dev.cliparser.internal.state.ErrorHints.MistypedCommand;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports why a token is not on the cheapest path through the synopsis. */
final class MismatchReporter {
    private final ParseState state;
    private final CommandFrame frame;
    private final Map<Token, OptionRun> runBefore = new HashMap<>();
    private boolean expectationSpent;

    MismatchReporter(ParseState state, CommandFrame frame) {
        this.state = state;
        this.frame = frame;
    }

    void unexpected(Token token) {
        if (!state.errors.hasRoomAt(token.position)) {
            error(Kind.UNEXPECTED_ARGUMENT, token, null, new DeferredMessage("error.unexpected-argument", Texts.MASK));
            return;
        }
        List<String> commands = new ArrayList<>();
        for (CommandFrame inner = frame; inner.parent != null; inner = inner.parent) {
            if (inner.implied || inner.parent.scope.command.chain) {
                commands.addAll(inner.parent.scope.shownChildNames(true));
            }
        }
        String command = Suggestions.of(token.text(0), commands);
        if (command == null && frame.implied && frame.parent != null && state.errors.count() == 0) {
            MistypedCommand earlier = ErrorHints.mistypedCommand(frame, frame.parent.scope);
            command = earlier == null ? null : earlier.command();
        }
        DeferredMessage plain = unexpectedPhrase(token);
        DeferredMessage message = command != null
                ? plain.suggesting(command)
                : ErrorHints.forSurplus(plain, state, frame, token.position, token.text(0));
        error(Kind.UNEXPECTED_ARGUMENT, token, null, message);
    }

    /**
     * Reports a positional argument found where a literal was expected. Returns whether it is a typo of that literal.
     */
    boolean wrongLiteral(List<Token> before, Token token, Slot literal) {
        if (token.doubtful || !state.errors.hasRoomAt(token.position)) {
            if (!token.doubtful) {
                unexpected(token);
            }
            return false;
        }
        boolean typo = Suggestions.isNear(token.text(0), literal.key);
        DeferredMessage message = typo
                ? unexpectedPhrase(token).suggesting(literal.key)
                : new DeferredMessage(
                        "phrase.expecting",
                        unexpectedPhrase(token),
                        ErrorMessages.anyOf(expectedAfter(before, literal)));
        error(Kind.UNEXPECTED_ARGUMENT, token, null, message);
        return typo;
    }

    private DeferredMessage unexpectedPhrase(Token token) {
        return new DeferredMessage(
                "error.unexpected-argument",
                token.masked ? Texts.MASK : SecretMasker.shownWord(frame.scope, token.text(0)));
    }

    /**
     * Returns the slots that could follow the arguments consumed so far. That replays them all, so only the first call
     * does it; later calls return just the given literal.
     */
    List<Slot> expectedAfter(List<Token> before, Slot literal) {
        if (expectationSpent) {
            return List.of(literal);
        }
        expectationSpent = true;
        List<Step> steps = frame.scope.automaton().steps;
        BitSet reached = new BitSet();
        reached.set(0);
        spread(steps, reached);
        for (Token token : before) {
            if (token.isWord() && token.taken && !token.slot().isCatchAll()) {
                BitSet next = new BitSet();
                reached.stream().filter(at -> takes(steps.get(at), token)).forEach(at -> next.set(at + 1));
                reached = spread(steps, next);
            }
        }
        List<Slot> expected = reached.stream()
                .mapToObj(steps::get)
                .filter(step -> step.op == Op.WORD)
                .map(step -> step.node.slot())
                .distinct()
                .toList();
        return expected.contains(literal) ? expected : List.of(literal);
    }

    private boolean takes(Step step, Token word) {
        Slot slot = step.op == Op.WORD ? step.node.slot() : null;
        return slot != null
                && (slot.isLiteral()
                        ? slot == word.slot || slot == frame.scope.literal(word.text(0))
                        : slot.allows(word.text(0)));
    }

    /** Adds the steps that can be reached without consuming a positional argument. */
    private static BitSet spread(List<Step> steps, BitSet reached) {
        List<Integer> pending = new ArrayList<>(reached.stream().boxed().toList());
        while (!pending.isEmpty()) {
            int at = pending.remove(pending.size() - 1);
            Step step = steps.get(at);
            boolean jumps = step.op == Op.FORK || step.op == Op.LOOP || step.op == Op.JUMP;
            boolean goesOn = step.op != Op.WORD && step.op != Op.END && step.op != Op.JUMP;
            for (int next : new int[] {jumps ? step.target : at, goesOn ? at + 1 : at}) {
                if (!reached.get(next)) {
                    reached.set(next);
                    pending.add(next);
                }
            }
        }
        return reached;
    }

    void noteSkipped(Token option, @Nullable OptionRun run) {
        if (run != null && run.isOfPart(option)) {
            runBefore.put(option, run);
        }
    }

    void reportOptions(List<Token> options, MatchCollector path) {
        Set<Slot> inConflict = new HashSet<>();
        for (Token token : options) {
            if (!token.taken && !token.broken && !inConflict.contains(token.slot())) {
                state.excuse(token.slot());
                if (reportOption(token, path)) {
                    inConflict.add(token.slot());
                }
            }
        }
    }

    /** Returns whether the option conflicts with the whole path, in which case its other occurrences need no error. */
    private boolean reportOption(Token token, MatchCollector path) {
        Slot slot = token.slot();
        OptionRun run = runBefore.get(token);
        if (run != null && run.occurrences.options().contains(slot)) {
            error(Kind.REPEATED, token, slot, new DeferredMessage("error.repeated", token.quoted()));
            return false;
        }
        Token rival = null;
        if (state.errors.hasRoomAt(token.position)) {
            if (reportAgainstValue(token, run != null ? run.part : frame.scope.automaton().pattern, path)) {
                return run == null;
            }
            rival = run != null
                    ? rivalOf(slot, run.part, run.occurrences.in(run.part))
                    : rivalOf(slot, frame.scope.automaton().pattern, path.taken());
        }
        Set<String> named = rival == null && state.errors.hasRoomAt(token.position)
                ? RequiredValues.namedIn(frame.scope.automaton().pattern, slot)
                : Set.of();
        if (!named.isEmpty() && Collections.disjoint(named, RequiredValues.of(token))) {
            DeferredMessage reason = new DeferredMessage("value.expected", DeferredMessage.anyOf(named));
            String text = String.join(", ", token.effectiveTexts());
            error(
                    Kind.INVALID_VALUE,
                    token,
                    slot,
                    ErrorMessages.invalid(text, slot.isSecret(), ErrorMessages.name(slot), reason));
        } else if (rival == null) {
            error(Kind.MISPLACED, token, slot, new DeferredMessage("error.misplaced-here", token.quoted()));
        } else {
            error(
                    rival.isWord() ? Kind.MISPLACED : Kind.CONFLICT,
                    token,
                    slot,
                    new DeferredMessage("error.conflict", token.quoted(), rival.quoted()));
        }
        return rival != null && run == null;
    }

    /** Reports an option that is only on paths which ask another option for a value that it does not have. */
    private boolean reportAgainstValue(Token token, SynopsisNode part, MatchCollector path) {
        List<SynopsisNode> companions = path.metValues().isEmpty() ? List.of() : companionsOf(token.slot(), part);
        for (SynopsisNode met : new LinkedHashSet<>(path.metValues())) {
            boolean allowed = companions.stream()
                    .anyMatch(node -> node.slot == met.slot && (node.value == null || node.value.equals(met.value)));
            if (!allowed && met.slot != token.slot && part.options.contains(met.slot)) {
                DeferredMessage message =
                        new DeferredMessage("error.conflict", token.quoted(), RequiredValues.quoted(met));
                error(Kind.CONFLICT, token, token.slot(), message);
                return true;
            }
        }
        return false;
    }

    /**
     * Finds a token that can never be on one path with the option. It prefers an option, then a literal, then a
     * positional argument.
     */
    private static @Nullable Token rivalOf(Slot option, SynopsisNode part, Collection<Token> taken) {
        Set<Slot> companions = new HashSet<>();
        companionsOf(option, part).forEach(node -> companions.add(node.slot()));
        Token rival = null;
        for (Token token : taken) {
            if (!companions.contains(token.slot()) && (rival == null || weight(token) > weight(rival))) {
                rival = token;
            }
        }
        return rival;
    }

    private static int weight(Token token) {
        return !token.isWord() ? 2 : token.slot().isLiteral() ? 1 : 0;
    }

    private static List<SynopsisNode> companionsOf(Slot option, SynopsisNode part) {
        List<SynopsisNode> companions = new ArrayList<>();
        addCompanions(part, option, companions);
        return companions;
    }

    /** Collects the leaves that can be on one path with the option; all of the node's if the option is null. */
    private static void addCompanions(SynopsisNode node, @Nullable Slot option, List<SynopsisNode> companions) {
        if (node.isLeaf()) {
            companions.add(node);
        }
        Slot wanted = node.kind != SynopsisNode.Kind.REPEAT && node.options.contains(option) ? option : null;
        for (SynopsisNode child : node.children) {
            if (wanted == null || node.kind != SynopsisNode.Kind.CHOICE || child.options.contains(wanted)) {
                addCompanions(child, wanted, companions);
            }
        }
    }

    private void error(Kind kind, Token token, @Nullable Slot slot, DeferredMessage message) {
        state.error(kind, frame, token.position, slot, message);
    }
}
