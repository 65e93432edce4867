package dev.cliparser.internal.check;

import dev.cliparser.Synopsis;
import dev.cliparser.internal.check.PatternParser.Unreadable;
import dev.cliparser.internal.grammar.Name;
import dev.cliparser.internal.grammar.Node;
import dev.cliparser.internal.grammar.Node.Kind;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.NearMiss;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells what an item of a pattern names: an option, an argument, a group, or else a literal word. */
final class PatternItems {
    /** Groups that name each other twice would otherwise double in size with each level. */
    private static final int MOST_ITEMS = 200_000;

    private final Scope scope;
    private final Mistakes mistakes;
    private final List<String> openGroups = new ArrayList<>();
    private int items;

    PatternItems(Scope scope, Mistakes mistakes) {
        this.scope = scope;
        this.mistakes = mistakes;
    }

    Node resolve(String item, List<String> path, int offset, int depth) throws Unreadable {
        if (++items > MOST_ITEMS) {
            mistakes.add(scope.command, "synopsis", new Phrase("pattern.too-large", MOST_ITEMS));
            throw new Unreadable();
        }
        boolean reference = PatternTokens.isReference(item);
        Slot slot = PatternTokens.slotOf(item, scope);
        Phrase mistake = reference ? mistakeInReference(item, slot) : slot == null ? mistakeInLiteral(item) : null;
        if (mistake != null) {
            mistakes.add(path, offset, mistake);
            return PatternParser.nothing();
        }
        Node node;
        if (slot == null) {
            // The "[--]" of man pages only marks a place, as the parser always takes "--".
            node = item.equals("--") ? PatternParser.nothing() : new Node(Kind.LITERAL, literal(item), List.of());
        } else if (slot.isGroup()) {
            node = group(slot, depth);
        } else if (slot.isCatchAll()) {
            node = PatternParser.nothing();
        } else {
            node = new Node(reference ? Kind.WORD : Kind.OPTION, slot, List.of());
        }
        node.path = path;
        node.offset = offset;
        return node;
    }

    Node group(Slot slot, int depth) throws Unreadable {
        Synopsis pattern = Objects.requireNonNull(scope.command.groups().get(slot.key));
        List<String> path = Mistakes.pathOf(scope.command, "groups", slot.key);
        slot.inPattern = true;
        openGroups.add(slot.key);
        try {
            Node body = new PatternParser(pattern.pattern(), path, this, mistakes).parse(depth + 1);
            return new Node(Kind.GROUP, slot, List.of(body));
        } finally {
            openGroups.remove(openGroups.size() - 1);
        }
    }

    private @Nullable Phrase mistakeInReference(String item, @Nullable Slot slot) {
        if (slot == null || slot.isLiteral()) {
            List<String> keys = new ArrayList<>();
            for (Slot member : mistakes.allowSuggestions() ? scope.shape.members : List.<Slot>of()) {
                if (member.option == null && !member.isLiteral()) {
                    keys.add("<" + member.key + ">");
                }
            }
            return new Phrase("pattern.unknown-key", Texts.shown(item)).suggesting(item, keys);
        }
        if (slot.option != null) {
            return new Phrase("pattern.option-as-key", item, slot);
        }
        return openGroups.contains(slot.key)
                ? new Phrase("pattern.cycle", String.join(" > ", openGroups), slot.key)
                : null;
    }

    private @Nullable Phrase mistakeInLiteral(String item) {
        if (scope.literal(item) != null) {
            return null;
        }
        if (item.contains("<") || item.contains(">")) {
            return new Phrase("pattern.item-wrong", Texts.shown(item))
                    .suggesting(nearOption(item.split("[=<]", -1)[0]));
        }
        if (item.chars().anyMatch(Character::isISOControl)) {
            return new Phrase("pattern.control-character", Texts.shown(item));
        }
        if (scope.slot(item) != null) {
            return new Phrase("pattern.literal-is-key", item, Objects.requireNonNull(scope.slot(item)));
        }
        String prefix = scope.names.prefixOf(item);
        if (prefix == null || scope.names.find(item) != null) {
            return null;
        }
        String near = nearOption(item);
        if (near != null) {
            return new Phrase("pattern.unknown-option", item).suggesting(near);
        }
        boolean cluster = item.substring(prefix.length())
                .codePoints()
                .allMatch(letter -> scope.names.find(prefix + Character.toString(letter)) != null);
        return cluster ? new Phrase("pattern.cluster", item) : null;
    }

    private @Nullable String nearOption(String item) {
        return mistakes.allowSuggestions() ? NearMiss.of(item, scope.names.declaredTexts(Name.PLAIN)) : null;
    }

    private Slot literal(String item) {
        return scope.literals.computeIfAbsent(scope.names.keyOf(item), key -> scope.addSlot(item, null));
    }
}
