package dev.cliparser.annotation.internal.model;

import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects definition errors, each with its record and component. A record that is used twice is reported once. */
public final class RecordErrors {
    private final Set<Mistake> found = new LinkedHashSet<>();
    private final Set<String> faultyLocations = new HashSet<>();

    public void add(String location, String key, Object... arguments) {
        add(location, new DeferredMessage(key, arguments));
    }

    public void add(String location, DeferredMessage phrase) {
        faultyLocations.add(location);
        found.add(new Mistake(List.of(), -1, location, MessageFormatter.ENGLISH.word(phrase)));
    }

    public void add(Mistake mistake) {
        found.add(mistake);
    }

    /** Whether this location already has an error. Further errors there would only be its consequences. */
    public boolean isFaulty(String location) {
        return faultyLocations.contains(location);
    }

    /** Returns a {@link DefinitionException}, typed so that a valid definition does not load that class. */
    public RuntimeException toException() {
        List<Mistake> all = new ArrayList<>(found);
        if (NativeImage.isRunning()) {
            // Missing reflection metadata can look like many errors: no factory, no constructor, not sealed.
            all.add(new Mistake(List.of(), -1, null, MessageFormatter.english("record.native-image")));
        }
        return MessageFormatter.mistakes(all);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw toException();
        }
    }
}
