package dev.cliparser.annotation;

import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.internal.text.Messages;
import dev.cliparser.internal.text.Phrase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects an author's mistakes, each with its record and component. A record that is used twice has them once. */
final class Mistakes {
    private final Set<Mistake> found = new LinkedHashSet<>();
    private final Set<String> faultyLocations = new HashSet<>();

    void add(String location, String key, Object... arguments) {
        add(location, new Phrase(key, arguments));
    }

    void add(String location, Phrase phrase) {
        faultyLocations.add(location);
        found.add(new Mistake(List.of(), -1, location, Messages.ENGLISH.word(phrase)));
    }

    void add(Mistake mistake) {
        found.add(mistake);
    }

    /** Whether a mistake was found here, of which any further one would only be the result. */
    boolean isFaulty(String location) {
        return faultyLocations.contains(location);
    }

    DefinitionException toException() {
        List<Mistake> all = new ArrayList<>(found);
        if (System.getProperty(NativeImage.PROPERTY) != null) {
            // What is not registered can look like many things: no factory, no constructor, not sealed.
            all.add(new Mistake(List.of(), -1, null, Messages.english("record.native-image")));
        }
        return new DefinitionException(all);
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw toException();
        }
    }
}
