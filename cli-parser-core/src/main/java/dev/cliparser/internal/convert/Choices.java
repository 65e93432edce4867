package dev.cliparser.internal.convert;

import dev.cliparser.internal.text.Phrase;
import java.util.List;

/** Finds a text among the allowed ones. */
final class Choices {
    private Choices() {}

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

    static BadValue refusal(String text, List<String> choices) {
        BadValue bad = new BadValue("value.expected", Phrase.anyOf(choices));
        return bad.orRevealing(bad.reason(true).suggesting(text, choices));
    }
}
