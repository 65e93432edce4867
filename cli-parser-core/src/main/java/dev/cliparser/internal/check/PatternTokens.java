package dev.cliparser.internal.check;

import java.util.ArrayList;
import java.util.List;

/** A pattern's brackets, bars, dots and items, so that help cuts it just as the check does. */
public final class PatternTokens {
    private PatternTokens() {}

    public static List<String> of(String pattern) {
        List<String> tokens = new ArrayList<>();
        for (PatternLexer lexer = new PatternLexer(pattern); !lexer.token.isEmpty(); lexer.advance()) {
            tokens.add(lexer.token);
        }
        return tokens;
    }
}
