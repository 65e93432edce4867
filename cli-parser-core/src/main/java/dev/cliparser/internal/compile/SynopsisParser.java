package dev.cliparser.internal.compile;

import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.grammar.SynopsisNode.Kind;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.List;

/** Reads the structure of one pattern. What its items mean is for {@link SynopsisSymbolResolver}. */
final class SynopsisParser {
    /** A syntax error after which the rest of the pattern cannot be parsed. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        Unreadable() {
            super(null, null, false, false);
        }
    }

    private final SynopsisLexer lexer;
    private final List<String> path;
    private final SynopsisSymbolResolver items;
    private final DefinitionErrors errors;

    SynopsisParser(String pattern, List<String> path, SynopsisSymbolResolver items, DefinitionErrors errors) {
        this.lexer = new SynopsisLexer(pattern);
        this.path = path;
        this.items = items;
        this.errors = errors;
    }

    /** The depth is the nesting level at which a group is referenced; 0 for a synopsis line. */
    SynopsisNode parse(int depth) throws Unreadable {
        SynopsisNode node = lexer.token.isEmpty() ? nothing() : choice(depth);
        if (!lexer.token.isEmpty()) {
            throw mistake(lexer.offset, "pattern.unopened", lexer.token);
        }
        return node;
    }

    static SynopsisNode nothing() {
        return new SynopsisNode(Kind.SEQUENCE, null, List.of());
    }

    private SynopsisNode choice(int depth) throws Unreadable {
        if (depth > DefinitionCompiler.MOST_LEVELS) {
            throw mistake(lexer.offset, "definition.too-deep", DefinitionCompiler.MOST_LEVELS);
        }
        List<SynopsisNode> alternatives = new ArrayList<>(List.of(sequence(depth)));
        while (lexer.token.equals("|")) {
            lexer.advance();
            alternatives.add(sequence(depth));
        }
        return alternatives.size() == 1 ? alternatives.get(0) : new SynopsisNode(Kind.CHOICE, null, alternatives);
    }

    private SynopsisNode sequence(int depth) throws Unreadable {
        if (atSequenceEnd()) {
            throw mistake(lexer.offset, "pattern.empty");
        }
        List<SynopsisNode> parts = new ArrayList<>();
        while (!atSequenceEnd()) {
            SynopsisNode part = atom(depth);
            if (lexer.token.equals(SynopsisLexer.DOTS)) {
                lexer.advance();
                part = repeated(part);
            }
            parts.addAll(part.kind == Kind.SEQUENCE ? part.children : List.of(part));
        }
        return parts.size() == 1 ? parts.get(0) : new SynopsisNode(Kind.SEQUENCE, null, parts);
    }

    private boolean atSequenceEnd() {
        return switch (lexer.token) {
            case "", "|", ")", "]" -> true;
            default -> false;
        };
    }

    private static SynopsisNode repeated(SynopsisNode part) {
        if (part.kind == Kind.OPTIONAL) {
            return SynopsisNode.of(Kind.OPTIONAL, repeated(part.child()));
        }
        return part.kind == Kind.REPEAT || isNothing(part) ? part : SynopsisNode.of(Kind.REPEAT, part);
    }

    private SynopsisNode atom(int depth) throws Unreadable {
        String token = lexer.token;
        int offset = lexer.offset;
        if (token.equals(SynopsisLexer.DOTS)) {
            throw mistake(offset, "pattern.dots");
        }
        lexer.advance();
        if (!token.equals("(") && !token.equals("[")) {
            return items.resolve(token, path, offset, depth);
        }
        boolean optional = token.equals("[");
        SynopsisNode inner;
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
        if (!optional) {
            return inner;
        }
        // The "[--]" of man pages only marks a place, as the parser always takes "--".
        return isNothing(inner) ? nothing() : SynopsisNode.of(Kind.OPTIONAL, inner);
    }

    private static boolean isNothing(SynopsisNode node) {
        return node.slot == null && node.children.isEmpty();
    }

    private Unreadable mistake(int offset, String key, Object... arguments) {
        errors.add(path, offset, new DeferredMessage(key, arguments));
        return new Unreadable();
    }
}
