package dev.cliparser.internal.convert;

import dev.cliparser.internal.text.DeferredMessage;
import java.util.List;

/** Finds a text among the allowed ones. */
final class ChoiceMatcher {
    private ChoiceMatcher() {}

    /** The exact choice, or else the only one in another letter case; or -1. */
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
