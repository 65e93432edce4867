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

/** Says what is wrong with one argument that looks like an option and spells none. */
final class UnknownOptionReporter {
    private final ParseState line;
    private final OptionValueReader options;
    private final int position;
    private final String argument;
    private final CompiledCommand scope;
    private final String head;
    private final boolean hasValue;

    UnknownOptionReporter(ParseState line, OptionValueReader options, int position, String argument) {
        this.line = line;
        this.options = options;
        this.position = position;
        this.argument = argument;
        this.scope = line.last().scope;
        this.head = argument.substring(0, OptionRecognizer.nameEnd(scope, argument));
        this.hasValue = head.length() < argument.length();
    }

    /** The name that an argument spells in a command above or below this one. */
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
        if (!line.errors.hasRoomAt(position)) {
            line.error(
                    Kind.UNKNOWN_OPTION,
                    line.last(),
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
        } else if (!hasValue && line.inputs.isForeign(argument + "=")) {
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
                line.excuse(name.slot);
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
        CommandFrame frame = line.last();
        while (frame.parent != null && frame.parent.scope != owner) {
            frame = frame.parent;
        }
        String shown = SecretMasker.shown(scope, argument, name);
        DeferredMessage phrase;
        if (frame.parent != null) {
            phrase = new DeferredMessage("error.misplaced-above", shown, owner.command, frame.scope.command.name);
        } else {
            phrase = new DeferredMessage(
                    owner.command.hidden ? "error.misplaced-hidden" : "error.misplaced-below", shown, owner.command);
        }
        error(Kind.MISPLACED, name, phrase);
        options.pretend(name, hasValue);
    }

    private void unknown() {
        Map<String, OptionName> candidates = new LinkedHashMap<>();
        CommandFrame frame = line.last();
        addCandidates(frame.scope, candidates);
        while (frame.implied) {
            frame = Objects.requireNonNull(frame.parent);
            addCandidates(frame.scope, candidates);
        }
        String nearest = Suggestions.of(head, candidates.keySet());
        OptionName near = nearest == null ? null : candidates.get(nearest);
        DeferredMessage phrase = new DeferredMessage("error.unknown-option", SecretMasker.shown(scope, argument, near))
                .suggesting(nearest);
        error(Kind.UNKNOWN_OPTION, null, phrase);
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

    private void error(Kind kind, @Nullable OptionName name, DeferredMessage phrase) {
        line.error(kind, line.last(), position, name == null ? null : name.slot, phrase);
    }
}
