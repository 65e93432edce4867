package dev.cliparser.internal.text;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A message as data: a bundle key and its arguments, which may be messages too. It is formatted only if it is shown.
 */
public final class DeferredMessage {
    final String key;
    final Object[] arguments;

    public DeferredMessage(String key, Object... arguments) {
        this.key = key;
        this.arguments = arguments;
    }

    /** Items as a list of alternatives: "a, b or c". A long list is cut short. */
    public static DeferredMessage anyOf(Collection<?> items) {
        return new DeferredMessage(MessageFormatter.ANY_OF, items.toArray());
    }

    /** A warning about something deprecated, with the author's advice if there is any. */
    public static DeferredMessage deprecation(DeferredMessage subject, String advice) {
        return new DeferredMessage(
                advice.isBlank() ? "warning.deprecated" : "warning.deprecated-advice", subject, advice.strip());
    }

    /** This, followed by "Did you mean ...?" if there is a suggestion. */
    public DeferredMessage suggesting(@Nullable String suggestion) {
        return suggestion == null ? this : new DeferredMessage("phrase.did-you-mean", this, suggestion);
    }

    /** This, followed by the candidate that is nearest to what was given, if any is near. */
    public DeferredMessage suggesting(String typed, Collection<String> candidates) {
        return suggesting(Suggestions.of(typed, candidates));
    }
}
