package dev.cliparser.internal.compile;

import dev.cliparser.ValueType;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the keys in one option's {@code requires}, {@code conflicts} and {@code overrides}. */
final class RelationCompiler {
    private final Slot slot;
    private final DefinitionErrors errors;

    RelationCompiler(Slot slot, DefinitionErrors errors) {
        this.slot = slot;
        this.errors = errors;
    }

    void run() {
        slot.requires = targets("requires", slot.option().requires);
        slot.conflicts = targets("conflicts", slot.option().conflicts);
        for (Slot target : slot.requires) {
            if (slot.conflicts.contains(target)) {
                report("conflicts", new DeferredMessage("definition.requires-and-conflicts", target.key));
            }
        }
        for (Slot rival : targets("overrides", slot.option().overrides)) {
            DeferredMessage mistake = obstacle(rival, slot);
            mistake = mistake != null ? mistake : obstacle(slot, rival);
            if (mistake != null) {
                report("overrides", mistake);
            } else {
                addRival(slot, rival);
                addRival(rival, slot);
            }
        }
    }

    /** Why {@code other} cannot override {@code loser}; null if it can. */
    private static @Nullable DeferredMessage obstacle(Slot loser, Slot other) {
        ParameterSpec option = loser.option;
        String reason;
        if (option == null) {
            reason = "not-option";
        } else if (option.terminal || option.type == ValueType.ARG_FILE) {
            reason = "acts-at-once";
        } else if (loser.inRepeatedGroup) {
            reason = "repeated";
        } else if (option.isRequired() && !loser.inPattern) {
            reason = "required";
        } else if (loser.scope.nearestSlot(other.key) == other
                && (option.requires.contains(other.key) || option.conflicts.contains(other.key))) {
            reason = "related";
        } else {
            return null;
        }
        return new DeferredMessage("definition.overrides-" + reason, loser, other);
    }

    private static void addRival(Slot option, Slot rival) {
        if (option.rivals.isEmpty()) {
            option.rivals = new ArrayList<>();
        }
        option.rivals.add(rival);
    }

    private List<Slot> targets(String relation, List<String> keys) {
        List<Slot> targets = new ArrayList<>();
        for (String key : keys) {
            Slot target = slot.scope.nearestSlot(key);
            if (target == slot) {
                report(relation, new DeferredMessage("definition.relation-self", relation));
            } else if (target == null) {
                report(
                        relation,
                        new DeferredMessage("definition.relation-unknown", key).suggesting(key, keysInReach()));
            } else if (!targets.contains(target)) {
                targets.add(target);
                target.related = true;
                slot.related |= !relation.equals("requires");
            }
        }
        return targets;
    }

    private List<String> keysInReach() {
        List<String> keys = new ArrayList<>();
        for (CompiledCommand above = slot.scope; above != null && errors.allowSuggestions(); above = above.parent) {
            keys.addAll(above.shape.keys());
        }
        return keys;
    }

    private void report(String relation, DeferredMessage message) {
        errors.add(slot.scope.command, slot.option(), relation, message);
    }
}
