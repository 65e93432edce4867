package dev.cliparser.internal.scan;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reports an argument that looks like an option but matches none. */
final class UnknownOptionReporter {
    private final ParseState state;
    private final OptionValueReader options;
    private final int position;
    private final String argument;
    private final CompiledCommand scope;
    private final String head;
    private final boolean hasValue;

    UnknownOptionReporter(ParseState state, OptionValueReader options, int position, String argument) {
        this.state = state;
        this.options = options;
        this.position = position;
        this.argument = argument;
        this.scope = state.last().scope;
        this.head = argument.substring(0, OptionRecognizer.nameEnd(scope, argument));
        this.hasValue = head.length() < argument.length();
    }

    /** Returns the option that an argument matches in an ancestor or a descendant of this command, or null. */
    static @Nullable OptionName declarerOf(CompiledCommand scope, String argument) {
        List<CompiledCommand> related = scope.subtree();
        for (CompiledCommand above = scope.parent; above != null; above = above.parent) {
            related.add(above);
        }
        for (CompiledCommand other : related) {
            RecognizedOption spelling = OptionRecognizer.byName(other, argument);
            if (spelling != null && spelling.name != null && spelling.name.slot != null) {
                return spelling.name;
            }
        }
        return null;
    }

    void report() {
        if (!state.errors.hasRoomAt(position)) {
            state.error(
                    Kind.UNKNOWN_OPTION,
                    state.last(),
                    position,
                    null,
                    new DeferredMessage("error.unknown-option", Texts.MASK));
            doubtValue(true);
            return;
        }
        List<OptionName> abbreviated = OptionRecognizer.abbreviated(scope, argument);
        OptionName elsewhere = declarerOf(scope, argument);
        if (abbreviated.size() > 1) {
            ambiguous(abbreviated);
        } else if (elsewhere != null) {
            misplaced(elsewhere);
        } else if (!hasValue && state.inputs.isForeign(argument + "=")) {
            error(Kind.UNKNOWN_OPTION, null, new DeferredMessage("error.foreign-needs-value", Texts.shown(argument)));
            doubtValue(true);
        } else {
            unknown();
        }
    }

    private void ambiguous(List<OptionName> names) {
        List<String> texts = new ArrayList<>();
        boolean secret = false;
        for (OptionName name : names) {
            texts.add(name.text);
            if (name.slot != null) {
                state.excuse(name.slot);
                secret |= name.slot.isSecret();
            }
        }
        String shown =
                secret && hasValue ? SecretMasker.maskedAfter(argument, head.length() + 1) : Texts.shown(argument);
        error(Kind.AMBIGUOUS, null, new DeferredMessage("error.ambiguous-option", shown, DeferredMessage.anyOf(texts)));
        doubtValue(secret);
    }

    private void misplaced(OptionName name) {
        CompiledCommand owner = name.slot().scope;
        CommandFrame frame = state.last();
        while (frame.parent != null && frame.parent.scope != owner) {
            frame = frame.parent;
        }
        String shown = SecretMasker.shown(scope, argument, name);
        DeferredMessage message;
        if (frame.parent != null) {
            message = new DeferredMessage("error.misplaced-above", shown, owner.command, frame.scope.command.name);
        } else {
            message = new DeferredMessage(
                    owner.command.hidden ? "error.misplaced-hidden" : "error.misplaced-below", shown, owner.command);
        }
        error(Kind.MISPLACED, name, message);
        options.pretend(name, hasValue);
    }

    private void unknown() {
        Map<String, OptionName> candidates = new LinkedHashMap<>();
        CommandFrame frame = state.last();
        addCandidates(frame.scope, candidates);
        while (frame.implied) {
            frame = Objects.requireNonNull(frame.parent);
            addCandidates(frame.scope, candidates);
        }
        String nearest = Suggestions.of(head, candidates.keySet());
        OptionName near = nearest == null ? null : candidates.get(nearest);
        DeferredMessage message = new DeferredMessage("error.unknown-option", SecretMasker.shown(scope, argument, near))
                .suggesting(nearest);
        error(Kind.UNKNOWN_OPTION, null, message);
        if (near != null) {
            options.pretend(near, hasValue);
        }
        if (near == null || !near.takesValue()) {
            boolean secret = SecretMasker.isNearSecret(scope, head);
            if (near == null || secret) {
                doubtValue(secret);
            }
        }
    }

    private void addCandidates(CompiledCommand from, Map<String, OptionName> candidates) {
        List<OptionName> names = from.names.inScope();
        // Among equally near names the first wins, which should have the prefix that was typed.
        for (boolean samePrefix : new boolean[] {true, false}) {
            for (OptionName name : names) {
                if (!name.isHidden() && (name.text.charAt(0) == head.charAt(0)) == samePrefix) {
                    candidates.putIfAbsent(name.text, name);
                }
            }
        }
    }

    private void doubtValue(boolean secret) {
        if (!hasValue) {
            options.doubtNext(secret);
        }
    }

    private void error(Kind kind, @Nullable OptionName name, DeferredMessage message) {
        state.error(kind, state.last(), position, name == null ? null : name.slot, message);
    }
}
