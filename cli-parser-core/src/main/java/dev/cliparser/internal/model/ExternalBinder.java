package dev.cliparser.internal.model;

import dev.cliparser.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A look-up of properties that also has the last word on the values of some of the root's options. The Spring
 * starter's is one, since Boot binds the options that are made from a properties class.
 */
public interface ExternalBinder {
    /**
     * What the binder makes of an option's texts.
     *
     * @param value null for none, so that the default applies
     * @param objection why the texts are invalid; null if they are not
     */
    record Verdict(@Nullable Object value, @Nullable String objection) {}

    /** Whether these texts must be masked, though the option is no secret. */
    boolean holdsSecret(String key, List<String> texts);

    /**
     * Returns null for an option that is the parser's alone.
     *
     * @param converted what the option's own type makes of the texts; null if it refuses them
     */
    @Nullable
    Verdict bind(String key, List<String> texts, Source source, @Nullable Object converted);
}
