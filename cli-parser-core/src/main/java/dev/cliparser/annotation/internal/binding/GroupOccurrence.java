package dev.cliparser.annotation.internal.binding;

import dev.cliparser.Source;
import dev.cliparser.Values;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.RecordModel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One occurrence of a group on the command line: the record to create, and the values to create it from. */
record GroupOccurrence(BindingPlan plan, Values values) {
    static List<GroupOccurrence> of(BindingPlan.GroupStep group, Values around) {
        String key = group.key();
        boolean used = key != null || !group.part().componentType().showsAbsence();
        List<GroupOccurrence> occurrences = new ArrayList<>();
        for (Values values : key == null ? List.of(around) : around.groups(key)) {
            GroupOccurrence occurrence = given(group, values);
            for (int i = 0; occurrence == null && used && i < group.plans().size(); i++) {
                ComponentModel.Branch branch = group.part().branches().get(i);
                if (!group.part().choice() || (branch.key() == null && canBeEmpty(branch))) {
                    occurrence = new GroupOccurrence(group.plans().get(i), values);
                }
            }
            if (occurrence != null) {
                occurrences.add(occurrence);
            }
        }
        return occurrences;
    }

    /**
     * Returns the branch that was given, or null. Branches without a key share no parameter, so any value identifies
     * one.
     */
    private static @Nullable GroupOccurrence given(BindingPlan.GroupStep group, Values values) {
        for (int i = 0; i < group.plans().size(); i++) {
            ComponentModel.Branch branch = group.part().branches().get(i);
            BindingPlan plan = group.plans().get(i);
            String word = branch.model().commandName();
            if (branch.key() != null) {
                List<Values> own = values.groups(branch.key());
                if (!own.isEmpty()) {
                    return new GroupOccurrence(plan, own.get(0));
                }
            } else if (branch.isWord() ? values.declares(word) && isGiven(word, values) : isGiven(plan, values)) {
                return new GroupOccurrence(plan, values);
            }
        }
        return null;
    }

    private static boolean isGiven(BindingPlan plan, Values values) {
        for (BindingPlan.BindingStep step : plan.steps()) {
            if ((step instanceof ComponentBinding binding && isGiven(binding.key(), values))
                    || (step instanceof BindingPlan.OptionSetStep nested && isGiven(nested.plan(), values))
                    || (step instanceof BindingPlan.GroupStep group
                            && (group.key() == null ? given(group, values) != null : isGiven(group.key(), values)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isGiven(String key, Values values) {
        Source source = values.source(key);
        return source != null && source != Source.DEFAULT;
    }

    /** Whether the branch's generated pattern matches zero arguments. */
    private static boolean canBeEmpty(ComponentModel.Branch branch) {
        return !branch.isWord() && branch.soleSelector() == null && canBeEmpty(branch.model());
    }

    private static boolean canBeEmpty(RecordModel model) {
        for (ComponentModel part : model.parts()) {
            if ((part instanceof ComponentModel.Value value && value.isRequired())
                    || (part instanceof ComponentModel.OptionSet set && !canBeEmpty(set.model()))
                    || (part instanceof ComponentModel.Group group && group.isRequired() && !canBeEmpty(group))) {
                return false;
            }
        }
        return true;
    }

    private static boolean canBeEmpty(ComponentModel.Group group) {
        for (ComponentModel.Branch branch : group.branches()) {
            if (group.choice() ? canBeEmpty(branch) : !branch.isWord() && canBeEmpty(branch.model())) {
                return true;
            }
        }
        return false;
    }
}
