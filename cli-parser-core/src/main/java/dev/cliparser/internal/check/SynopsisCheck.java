package dev.cliparser.internal.check;

import dev.cliparser.Command;
import dev.cliparser.internal.check.PatternParser.Unreadable;
import dev.cliparser.internal.grammar.Node;
import dev.cliparser.internal.grammar.Node.Kind;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Shape;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.Phrase;
import java.util.ArrayList;
import java.util.List;

/** Reads a command's synopsis and groups into one pattern, and finds what that leaves out. */
final class SynopsisCheck {
    private SynopsisCheck() {}

    static void check(Scope scope, Mistakes mistakes) {
        Command command = scope.command;
        if (command.synopsis().isEmpty()) {
            String key = command.ordered() ? "ordered" : "groups";
            mistakes.add(command, key, new Phrase("pattern.needs-synopsis", key));
            return;
        }
        addGroups(scope, mistakes);
        int before = mistakes.count();
        PatternItems items = new PatternItems(scope, mistakes);
        List<Node> alternatives = new ArrayList<>();
        for (int i = 0; i < command.synopsis().size(); i++) {
            List<String> path = Mistakes.pathOf(command, "synopsis", Integer.toString(i));
            try {
                alternatives.add(
                        new PatternParser(command.synopsis().get(i).pattern(), path, items, mistakes).parse(0));
            } catch (Unreadable e) {
                alternatives.add(PatternParser.nothing());
            }
        }
        boolean whole = mistakes.count() == before;
        Node pattern = alternatives.size() == 1 ? alternatives.get(0) : new Node(Kind.CHOICE, null, alternatives);
        scope.pattern = pattern;
        new PatternSurvey(scope, mistakes).run(pattern);
        if (whole) {
            findUnnamed(scope, mistakes);
        }
    }

    private static void addGroups(Scope scope, Mistakes mistakes) {
        for (String key : scope.command.groups().keySet()) {
            if (scope.slot(key) != null) {
                mistakes.add(
                        Mistakes.pathOf(scope.command, "groups", key), -1, new Phrase("definition.key-twice", key));
            } else {
                scope.addSlot(key, null).shape = new Shape(true);
            }
        }
    }

    private static void findUnnamed(Scope scope, Mistakes mistakes) {
        boolean unusedGroup = false;
        for (Slot slot : scope.shape.members) {
            if (slot.isGroup() && !slot.inPattern) {
                mistakes.add(
                        Mistakes.pathOf(scope.command, "groups", slot.key),
                        -1,
                        new Phrase("pattern.unnamed", slot.key));
                unusedGroup = true;
            }
        }
        for (Slot slot : scope.arguments) {
            if (!slot.inPattern && !slot.isCatchAll() && !unusedGroup) {
                mistakes.add(scope.command, slot.parameter(), "", new Phrase("pattern.unnamed", slot.key));
            }
        }
    }
}
