package dev.cliparser.internal.compile;

import dev.cliparser.Synopsis;
import dev.cliparser.internal.compile.SynopsisParser.Unreadable;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.OptionName.Role;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.grammar.SynopsisNode.Kind;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves an item of a synopsis to an option, a positional argument, a group, or else a literal. */
final class SynopsisSymbolResolver {
    /** Groups are inlined, so a chain of groups that each refer to the next twice grows exponentially. */
    private static final int MOST_ITEMS = 200_000;

    private final CompiledCommand scope;
    private final DefinitionErrors errors;
    private final List<String> openGroups = new ArrayList<>();

    /** For each option: the choices that stand after its name, and the nodes in which they do. */
    private final Map<Slot, Map<String, List<SynopsisNode>>> namedChoices = new HashMap<>();

    private int items;

    SynopsisSymbolResolver(CompiledCommand scope, DefinitionErrors errors) {
        this.scope = scope;
        this.errors = errors;
    }

    SynopsisNode resolve(String item, List<String> path, int offset, int depth) throws Unreadable {
        if (++items > MOST_ITEMS) {
            errors.add(scope.command, "synopsis", new DeferredMessage("pattern.too-large", MOST_ITEMS));
            throw new Unreadable();
        }
        boolean reference = SynopsisTokens.isReference(item);
        Slot slot = SynopsisTokens.slotOf(item, scope);
        DeferredMessage mistake = reference
                ? mistakeInReference(item, slot)
                : slot == null ? mistakeInLiteral(item) : mistakeInName(item);
        if (mistake != null) {
            errors.add(path, offset, mistake);
            return SynopsisParser.nothing();
        }
        SynopsisNode node;
        if (slot == null) {
            node = item.equals("--")
                    ? new SynopsisNode(Kind.DASHES, null, List.of())
                    : new SynopsisNode(Kind.LITERAL, literal(item), List.of());
        } else if (slot.isGroup()) {
            node = group(slot, depth);
        } else if (slot.isCatchAll()) {
            node = SynopsisParser.nothing();
        } else {
            node = new SynopsisNode(reference ? Kind.WORD : Kind.OPTION, slot, List.of());
            if (!reference) {
                noteChoice(node, item);
            }
        }
        node.path = path;
        node.offset = offset;
        return node;
    }

    private void noteChoice(SynopsisNode node, String item) {
        OptionName name = Objects.requireNonNull(SynopsisTokens.nameIn(item, scope));
        String value = SynopsisTokens.valueAt(item, name.text.length(), scope);
        if (value != null
                && !node.slot().isMap()
                && node.slot().option().effectiveChoices().contains(value)) {
            namedChoices
                    .computeIfAbsent(node.slot(), slot -> new HashMap<>())
                    .computeIfAbsent(value, choice -> new ArrayList<>())
                    .add(node);
        }
    }

    /** Makes {@code --auth=basic} ask for that value. If no other choice is named too, the word is only a label. */
    void bindChoices() {
        for (Map<String, List<SynopsisNode>> choices : namedChoices.values()) {
            if (choices.size() > 1) {
                choices.forEach((value, nodes) -> nodes.forEach(node -> node.value = value));
            }
        }
    }

    private @Nullable DeferredMessage mistakeInName(String item) {
        OptionName name = Objects.requireNonNull(SynopsisTokens.nameIn(item, scope));
        return name.successor == null ? null : new DeferredMessage("pattern.old-name", name.text, name.successor);
    }

    SynopsisNode group(Slot slot, int depth) throws Unreadable {
        Synopsis pattern = Objects.requireNonNull(scope.command.groups.get(slot.key));
        List<String> path = DefinitionErrors.pathOf(scope.command, "groups", slot.key);
        slot.inPattern = true;
        openGroups.add(slot.key);
        try {
            SynopsisNode body = new SynopsisParser(pattern.pattern(), path, this, errors).parse(depth + 1);
            return new SynopsisNode(Kind.GROUP, slot, List.of(body));
        } finally {
            openGroups.remove(openGroups.size() - 1);
        }
    }

    private @Nullable DeferredMessage mistakeInReference(String item, @Nullable Slot slot) {
        if (slot == null || slot.isLiteral()) {
            List<String> keys = new ArrayList<>();
            for (Slot member : errors.allowSuggestions() ? scope.shape.members : List.<Slot>of()) {
                if (member.option == null && !member.isLiteral()) {
                    keys.add("<" + member.key + ">");
                }
            }
            return new DeferredMessage("pattern.unknown-key", Texts.shown(item)).suggesting(item, keys);
        }
        if (slot.option != null) {
            return new DeferredMessage("pattern.option-as-key", item, slot);
        }
        return openGroups.contains(slot.key)
                ? new DeferredMessage("pattern.cycle", String.join(" > ", openGroups), slot.key)
                : null;
    }

    private @Nullable DeferredMessage mistakeInLiteral(String item) {
        if (scope.literal(item) != null) {
            return null;
        }
        if (item.contains("<") || item.contains(">")) {
            return new DeferredMessage("pattern.item-wrong", Texts.shown(item))
                    .suggesting(nearOption(item.split("[=<]", -1)[0]));
        }
        if (item.chars().anyMatch(Character::isISOControl)) {
            return new DeferredMessage("pattern.control-character", Texts.shown(item));
        }
        if (scope.slot(item) != null) {
            return new DeferredMessage("pattern.literal-is-key", item, Objects.requireNonNull(scope.slot(item)));
        }
        String prefix = scope.names.prefixOf(item);
        if (prefix == null || scope.names.find(item) != null) {
            return null;
        }
        String near = nearOption(item);
        if (near != null) {
            return new DeferredMessage("pattern.unknown-option", item).suggesting(near);
        }
        boolean cluster = item.substring(prefix.length())
                .codePoints()
                .allMatch(letter -> scope.names.find(prefix + Character.toString(letter)) != null);
        return cluster ? new DeferredMessage("pattern.cluster", item) : null;
    }

    private @Nullable String nearOption(String item) {
        return errors.allowSuggestions() ? Suggestions.of(item, scope.names.declaredTexts(Role.PLAIN)) : null;
    }

    private Slot literal(String item) {
        return scope.literals.computeIfAbsent(scope.names.keyOf(item), key -> scope.addSlot(item, null));
    }
}
