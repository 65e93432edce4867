package dev.cliparser.internal.compile;

import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Question;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a command's {@code confirm}, and finds the flag that answers it. */
final class QuestionCompiler {
    private QuestionCompiler() {}

    static void compile(CompiledCommand scope, String text, DefinitionErrors errors) {
        if (text.isBlank()) {
            errors.add(scope.command, "confirm", new DeferredMessage("definition.empty", "confirm"));
        }
        List<String> keys = new ArrayList<>();
        for (CompiledCommand above = scope; above != null; above = above.parent) {
            above.shape.members.stream()
                    .filter(slot -> slot.parameter != null && slot.atTop)
                    .forEach(slot -> keys.add(slot.key));
        }
        Question.KEY
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(key -> !keys.contains(key))
                .forEach(key -> errors.add(
                        scope.command,
                        "confirm",
                        new DeferredMessage("definition.confirm-key", key).suggesting(key, keys)));
        Slot yes = flagOf(scope);
        if (yes == null) {
            errors.add(scope.command, "confirm", new DeferredMessage("definition.confirm-names"));
        } else {
            scope.question = new Question(text, yes);
        }
    }

    private static @Nullable Slot flagOf(CompiledCommand scope) {
        for (Slot slot : scope.shape.members) {
            if (slot.option != null && slot.option.confirms) {
                return slot;
            }
        }
        return scope.parent == null ? null : flagOf(scope.parent);
    }
}
