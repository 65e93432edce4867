package dev.cliparser.annotation;

import dev.cliparser.Source;
import dev.cliparser.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One use of a group on a line: the record to make, and the values to make it from. */
record Round(Plan plan, Values values) {
    static List<Round> of(Plan.Group group, Values around) {
        String key = group.key();
        boolean used = key != null || !group.part().holder().showsAbsence();
        List<Round> rounds = new ArrayList<>();
        for (Values values : key == null ? List.of(around) : around.groups(key)) {
            Round round = given(group, values);
            for (int i = 0; round == null && used && i < group.plans().size(); i++) {
                Part.Branch branch = group.part().branches().get(i);
                if (!group.part().choice() || (branch.key() == null && canBeEmpty(branch))) {
                    round = new Round(group.plans().get(i), values);
                }
            }
            if (round != null) {
                rounds.add(round);
            }
        }
        return rounds;
    }

    /** Branches without a key share no member, so any value tells which was taken. */
    private static @Nullable Round given(Plan.Group group, Values values) {
        for (int i = 0; i < group.plans().size(); i++) {
            Part.Branch branch = group.part().branches().get(i);
            Plan plan = group.plans().get(i);
            String word = branch.shape().commandName();
            if (branch.key() != null) {
                List<Values> own = values.groups(branch.key());
                if (!own.isEmpty()) {
                    return new Round(plan, own.get(0));
                }
            } else if (branch.isWord() ? values.declares(word) && isGiven(word, values) : isGiven(plan, values)) {
                return new Round(plan, values);
            }
        }
        return null;
    }

    private static boolean isGiven(Plan plan, Values values) {
        for (Plan.Step step : plan.steps()) {
            if ((step instanceof Reading reading && isGiven(reading.key(), values))
                    || (step instanceof Plan.Nested nested && isGiven(nested.plan(), values))
                    || (step instanceof Plan.Group group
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

    /** Whether the branch's generated pattern matches an empty line. */
    private static boolean canBeEmpty(Part.Branch branch) {
        return !branch.isWord() && branch.soleSign() == null && canBeEmpty(branch.shape());
    }

    private static boolean canBeEmpty(Shape shape) {
        for (Part part : shape.parts()) {
            if ((part instanceof Part.Value value && value.isRequired())
                    || (part instanceof Part.OptionSet set && !canBeEmpty(set.shape()))
                    || (part instanceof Part.Group group && group.isRequired() && !canBeEmpty(group))) {
                return false;
            }
        }
        return true;
    }

    private static boolean canBeEmpty(Part.Group group) {
        for (Part.Branch branch : group.branches()) {
            if (group.choice() ? canBeEmpty(branch) : !branch.isWord() && canBeEmpty(branch.shape())) {
                return true;
            }
        }
        return false;
    }
}
