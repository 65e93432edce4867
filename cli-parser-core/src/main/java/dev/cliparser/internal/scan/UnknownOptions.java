package dev.cliparser.internal.scan;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Name;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.line.Frame;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.text.NearMiss;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with one argument that looks like an option and spells none. */
final class UnknownOptions {
    private final Line line;
    private final OptionReader options;
    private final int position;
    private final String argument;
    private final Scope scope;
    private final String head;
    private final boolean hasValue;

    UnknownOptions(Line line, OptionReader options, int position, String argument) {
        this.line = line;
        this.options = options;
        this.position = position;
        this.argument = argument;
        this.scope = line.last().scope;
        this.head = argument.substring(0, Speller.nameEnd(scope, argument));
        this.hasValue = head.length() < argument.length();
    }

    /** The name that an argument spells in a command above or below this one. */
    static @Nullable Name declarerOf(Scope scope, String argument) {
        List<Scope> related = scope.subtree();
        for (Scope above = scope.parent; above != null; above = above.parent) {
            related.add(above);
        }
        for (Scope other : related) {
            Spelling spelling = Speller.byName(other, argument);
            if (spelling != null && spelling.name != null && spelling.name.slot != null) {
                return spelling.name;
            }
        }
        return null;
    }

    void report() {
        if (!line.errors.hasRoomAt(position)) {
            line.error(
                    Kind.UNKNOWN_OPTION, line.last(), position, null, new Phrase("error.unknown-option", Texts.MASK));
            doubtValue(true);
            return;
        }
        List<Name> abbreviated = Speller.abbreviated(scope, argument);
        Name elsewhere = declarerOf(scope, argument);
        if (abbreviated.size() > 1) {
            ambiguous(abbreviated);
        } else if (elsewhere != null) {
            misplaced(elsewhere);
        } else if (!hasValue && line.inputs.isForeign(argument + "=")) {
            error(Kind.UNKNOWN_OPTION, null, new Phrase("error.foreign-needs-value", Texts.shown(argument)));
            doubtValue(true);
        } else {
            unknown();
        }
    }

    private void ambiguous(List<Name> names) {
        List<String> texts = new ArrayList<>();
        boolean secret = false;
        for (Name name : names) {
            texts.add(name.text);
            if (name.slot != null) {
                line.excuse(name.slot);
                secret |= name.slot.isSecret();
            }
        }
        String shown = secret && hasValue ? Secrets.maskedAfter(argument, head.length() + 1) : Texts.shown(argument);
        error(Kind.AMBIGUOUS, null, new Phrase("error.ambiguous-option", shown, Phrase.anyOf(texts)));
        doubtValue(secret);
    }

    private void misplaced(Name name) {
        Scope owner = name.slot().scope;
        Frame frame = line.last();
        while (frame.parent != null && frame.parent.scope != owner) {
            frame = frame.parent;
        }
        String shown = Secrets.shown(scope, argument, name);
        Phrase phrase;
        if (frame.parent != null) {
            phrase = new Phrase("error.misplaced-above", shown, owner.command, frame.scope.command.name());
        } else {
            phrase = new Phrase(
                    owner.command.hidden() ? "error.misplaced-hidden" : "error.misplaced-below", shown, owner.command);
        }
        error(Kind.MISPLACED, name, phrase);
        options.pretend(name, hasValue);
    }

    private void unknown() {
        Map<String, Name> candidates = new LinkedHashMap<>();
        Frame frame = line.last();
        addCandidates(frame.scope, candidates);
        while (frame.implied) {
            frame = Objects.requireNonNull(frame.parent);
            addCandidates(frame.scope, candidates);
        }
        String nearest = NearMiss.of(head, candidates.keySet());
        Name near = nearest == null ? null : candidates.get(nearest);
        Phrase phrase = new Phrase("error.unknown-option", Secrets.shown(scope, argument, near)).suggesting(nearest);
        error(Kind.UNKNOWN_OPTION, null, phrase);
        if (near != null) {
            options.pretend(near, hasValue);
        }
        if (near == null || !near.takesValue()) {
            boolean secret = Secrets.isNearSecret(scope, head);
            if (near == null || secret) {
                doubtValue(secret);
            }
        }
    }

    private void addCandidates(Scope from, Map<String, Name> candidates) {
        List<Name> names = from.names.inScope();
        // Among equally near names the first wins, which should have the prefix that was typed.
        for (boolean samePrefix : new boolean[] {true, false}) {
            for (Name name : names) {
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

    private void error(Kind kind, @Nullable Name name, Phrase phrase) {
        line.error(kind, line.last(), position, name == null ? null : name.slot, phrase);
    }
}
