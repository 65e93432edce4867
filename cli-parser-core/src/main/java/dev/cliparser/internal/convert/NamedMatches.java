package dev.cliparser.internal.convert;

import dev.cliparser.Match;
import dev.cliparser.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The matches that a YAML schema or an annotation can name, such as {@code integer}. */
public final class NamedMatches {
    private static final Map<String, Match> BY_NAME = new LinkedHashMap<>();

    static {
        BY_NAME.put("integer", Match.INTEGER);
        BY_NAME.put("number", Match.NUMBER);
        BY_NAME.put("word", Match.WORD);
        BY_NAME.put("alphanumeric", Match.ALPHANUMERIC);
        BY_NAME.put("nonempty", Match.NONEMPTY);
    }

    private NamedMatches() {}

    /** Returns the names, in the order that messages list them. */
    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    /** Returns the match with this name in any letter case, or null if there is none. */
    public static @Nullable Match find(String name) {
        return BY_NAME.get(Texts.fold(name));
    }
}
