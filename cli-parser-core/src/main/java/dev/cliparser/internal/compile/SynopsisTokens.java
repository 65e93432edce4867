package dev.cliparser.internal.compile;

import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives other packages the tokens of a synopsis pattern, so that they read it exactly as the compiler does. */
public final class SynopsisTokens {
    private SynopsisTokens() {}

    public static List<String> of(String pattern) {
        List<String> tokens = new ArrayList<>();
        for (SynopsisLexer lexer = new SynopsisLexer(pattern); !lexer.token.isEmpty(); lexer.advance()) {
            tokens.add(lexer.token);
        }
        return tokens;
    }

    /** What an item names: {@code <key>}, {@code --speed=<kn>}, {@code --color[=<when>]} or {@code -O<level>}. */
    public static @Nullable Slot slotOf(String item, CompiledCommand scope) {
        if (isReference(item)) {
            return scope.slot(item.substring(1, item.length() - 1));
        }
        OptionName name = nameIn(item, scope);
        return name == null ? null : name.slot;
    }

    /** The option's name that an item begins with. {@code -<n>} stands for the numeric option. */
    static @Nullable OptionName nameIn(String item, CompiledCommand scope) {
        OptionName name = scope.names.find(item);
        for (int end = 1; name == null && end < item.length() && end <= scope.names.longest(); end++) {
            boolean valueFollows =
                    item.startsWith("<", end) || item.startsWith("[=", end) || valueAt(item, end, scope) != null;
            name = valueFollows ? scope.names.find(item.substring(0, end)) : null;
        }
        return name == null && item.startsWith("-") && isReference(item.substring(1)) ? scope.numeric : name;
    }

    /** What follows the {@code =} or other separator at an index; null if none stands there. */
    static @Nullable String valueAt(String item, int index, CompiledCommand scope) {
        int length = item.startsWith("=", index) ? 1 : 0;
        for (String separator :
                OptionName.separatorsAfter(item.substring(0, Math.min(index, item.length())), scope.syntax)) {
            length = item.startsWith(separator, index) ? Math.max(length, separator.length()) : length;
        }
        return length == 0 ? null : item.substring(index + length);
    }

    static boolean isReference(String item) {
        return item.startsWith("<") && item.indexOf('>') == item.length() - 1;
    }
}
