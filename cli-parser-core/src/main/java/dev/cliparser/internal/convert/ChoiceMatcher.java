package dev.cliparser.internal.convert;

import dev.cliparser.internal.text.DeferredMessage;
import java.util.List;

/** Finds a value among a parameter's choices. */
final class ChoiceMatcher {
    private ChoiceMatcher() {}

    /** Returns the index of the exact choice, or else of the only one that differs just in letter case; or -1. */
    static int indexOf(String text, List<String> choices) {
        int found = choices.indexOf(text);
        if (found >= 0) {
            return found;
        }
        for (int i = 0; i < choices.size(); i++) {
            if (choices.get(i).equalsIgnoreCase(text)) {
                if (found >= 0) {
                    return -1;
                }
                found = i;
            }
        }
        return found;
    }

    static InvalidValueException refusal(String text, List<String> choices) {
        InvalidValueException bad = new InvalidValueException("value.expected", DeferredMessage.anyOf(choices));
        return bad.orRevealing(bad.reason(true).suggesting(text, choices));
    }
}
