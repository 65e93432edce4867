package dev.cliparser.internal.check;

import dev.cliparser.internal.grammar.Node;
import dev.cliparser.internal.grammar.Node.Kind;
import dev.cliparser.internal.text.Phrase;
import java.util.ArrayList;
import java.util.List;

/** Reads the structure of one pattern. What its items mean is for {@link PatternItems}. */
final class PatternParser {
    /** A mistake after which the rest of the pattern cannot be read. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        Unreadable() {
            super(null, null, false, false);
        }
    }

    private final PatternLexer lexer;
    private final List<String> path;
    private final PatternItems items;
    private final Mistakes mistakes;

    PatternParser(String pattern, List<String> path, PatternItems items, Mistakes mistakes) {
        this.lexer = new PatternLexer(pattern);
        this.path = path;
        this.items = items;
        this.mistakes = mistakes;
    }

    /** The depth is that of the place where a group's pattern is named; 0 for a synopsis. */
    Node parse(int depth) throws Unreadable {
        Node node = lexer.token.isEmpty() ? nothing() : choice(depth);
        if (!lexer.token.isEmpty()) {
            throw mistake(lexer.offset, "pattern.unopened", lexer.token);
        }
        return node;
    }

    static Node nothing() {
        return new Node(Kind.SEQUENCE, null, List.of());
    }

    private Node choice(int depth) throws Unreadable {
        if (depth > Checker.MOST_LEVELS) {
            throw mistake(lexer.offset, "definition.too-deep", Checker.MOST_LEVELS);
        }
        List<Node> alternatives = new ArrayList<>(List.of(sequence(depth)));
        while (lexer.token.equals("|")) {
            lexer.advance();
            alternatives.add(sequence(depth));
        }
        return alternatives.size() == 1 ? alternatives.get(0) : new Node(Kind.CHOICE, null, alternatives);
    }

    private Node sequence(int depth) throws Unreadable {
        if (atSequenceEnd()) {
            throw mistake(lexer.offset, "pattern.empty");
        }
        List<Node> parts = new ArrayList<>();
        while (!atSequenceEnd()) {
            Node part = atom(depth);
            if (lexer.token.equals(PatternLexer.DOTS)) {
                lexer.advance();
                part = repeated(part);
            }
            parts.addAll(part.kind == Kind.SEQUENCE ? part.children : List.of(part));
        }
        return parts.size() == 1 ? parts.get(0) : new Node(Kind.SEQUENCE, null, parts);
    }

    private boolean atSequenceEnd() {
        return switch (lexer.token) {
            case "", "|", ")", "]" -> true;
            default -> false;
        };
    }

    private static Node repeated(Node part) {
        if (part.kind == Kind.OPTIONAL) {
            return Node.of(Kind.OPTIONAL, repeated(part.child()));
        }
        return part.kind == Kind.REPEAT || isNothing(part) ? part : Node.of(Kind.REPEAT, part);
    }

    private Node atom(int depth) throws Unreadable {
        String token = lexer.token;
        int offset = lexer.offset;
        if (token.equals(PatternLexer.DOTS)) {
            throw mistake(offset, "pattern.dots");
        }
        lexer.advance();
        if (!token.equals("(") && !token.equals("[")) {
            return items.resolve(token, path, offset, depth);
        }
        boolean optional = token.equals("[");
        Node inner;
        if (optional && lexer.token.equalsIgnoreCase("options") && lexer.isFollowedBy(']')) {
            lexer.advance();
            inner = nothing();
        } else {
            inner = lexer.token.isEmpty() ? nothing() : choice(depth + 1);
        }
        if (!lexer.token.equals(optional ? "]" : ")")) {
            throw mistake(offset, "pattern.unclosed", token, optional ? "]" : ")");
        }
        lexer.advance();
        return optional && !isNothing(inner) ? Node.of(Kind.OPTIONAL, inner) : inner;
    }

    private static boolean isNothing(Node node) {
        return node.kind == Kind.SEQUENCE && node.children.isEmpty();
    }

    private Unreadable mistake(int offset, String key, Object... arguments) {
        mistakes.add(path, offset, new Phrase(key, arguments));
        return new Unreadable();
    }
}
