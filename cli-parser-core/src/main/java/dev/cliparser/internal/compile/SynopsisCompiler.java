package dev.cliparser.internal.compile;

import dev.cliparser.internal.compile.SynopsisParser.Unreadable;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SlotLayout;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.grammar.SynopsisNode.Kind;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.List;

/**
 * Compiles a command's synopsis lines and groups into one tree, and reports arguments and groups that it never
 * mentions.
 */
final class SynopsisCompiler {
    private SynopsisCompiler() {}

    static void check(CompiledCommand scope, DefinitionErrors errors) {
        CommandSpec command = scope.command;
        if (command.synopsis.isEmpty()) {
            String key = command.ordered ? "ordered" : "groups";
            errors.add(command, key, new DeferredMessage("pattern.needs-synopsis", key));
            return;
        }
        addGroups(scope, errors);
        int before = errors.count();
        SynopsisSymbolResolver items = new SynopsisSymbolResolver(scope, errors);
        List<SynopsisNode> alternatives = new ArrayList<>();
        for (int i = 0; i < command.synopsis.size(); i++) {
            List<String> path = DefinitionErrors.pathOf(command, "synopsis", Integer.toString(i));
            try {
                alternatives.add(new SynopsisParser(command.synopsis.get(i).pattern(), path, items, errors).parse(0));
            } catch (Unreadable e) {
                alternatives.add(SynopsisParser.nothing());
            }
        }
        items.bindChoices();
        boolean whole = errors.count() == before;
        SynopsisNode pattern =
                alternatives.size() == 1 ? alternatives.get(0) : new SynopsisNode(Kind.CHOICE, null, alternatives);
        scope.pattern = pattern;
        new SynopsisAnalyzer(scope, errors).run(pattern);
        if (whole) {
            findUnnamed(scope, errors);
        }
    }

    private static void addGroups(CompiledCommand scope, DefinitionErrors errors) {
        for (String key : scope.command.groups.keySet()) {
            if (scope.slot(key) != null) {
                errors.add(
                        DefinitionErrors.pathOf(scope.command, "groups", key),
                        -1,
                        new DeferredMessage("definition.key-twice", key));
            } else {
                scope.addSlot(key, null).shape = new SlotLayout(true);
            }
        }
    }

    private static void findUnnamed(CompiledCommand scope, DefinitionErrors errors) {
        boolean unusedGroup = false;
        for (Slot slot : scope.shape.members) {
            if (slot.isGroup() && !slot.inPattern) {
                errors.add(
                        DefinitionErrors.pathOf(scope.command, "groups", slot.key),
                        -1,
                        new DeferredMessage("pattern.unnamed", slot.key));
                unusedGroup = true;
            }
        }
        for (Slot slot : scope.arguments) {
            if (!slot.inPattern && !slot.isCatchAll() && !unusedGroup) {
                errors.add(scope.command, slot.parameter(), "", new DeferredMessage("pattern.unnamed", slot.key));
            }
        }
    }
}
