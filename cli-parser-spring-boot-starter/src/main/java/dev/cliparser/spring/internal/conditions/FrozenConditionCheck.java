package dev.cliparser.spring.internal.conditions;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.spring.internal.env.LinkedValue;
import dev.cliparser.spring.internal.support.PropertyNames;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;

/**
 * Rejects a command line that an AOT-processed program would ignore: one that sets a property on which a condition was
 * settled in the build. {@code --dry-run} would otherwise run the real bean.
 */
public final class FrozenConditionCheck {
    public static final String RESOURCE = "META-INF/cli-parser/frozen-conditions";

    private FrozenConditionCheck() {}

    /** The resource's text: for each condition and its state in the build, five fields that each end in a zero. */
    public static String write(Map<FrozenCondition, String> states) {
        StringBuilder text = new StringBuilder();
        states.forEach((condition, state) -> text.append(String.join(
                "\0",
                condition.kind().name(),
                condition.property(),
                condition.subject(),
                condition.operand(),
                state,
                "")));
        return text.toString();
    }

    /** Call it once the values are published. */
    public static List<UsageException> errors(Analysis analysis, List<LinkedValue> values, Environment environment) {
        List<UsageException> errors = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        Command root = analysis.commands().get(0).command();
        read(root).forEach((condition, state) -> {
            UsageException error = errorOf(condition, analysis, values);
            if (error != null && !condition.stateIn(environment).equals(state) && reported.add(condition.property())) {
                errors.add(error);
            }
        });
        return errors;
    }

    /** The error for the option or command that sets a condition's property, if one does. */
    private static @Nullable UsageException errorOf(
            FrozenCondition condition, Analysis analysis, List<LinkedValue> values) {
        Command root = analysis.commands().get(0).command();
        for (LinkedValue value : values) {
            boolean setsEntry =
                    value.parameter().map() && PropertyNames.isWithin(condition.property(), value.property());
            if (setsEntry || PropertyNames.isWithin(value.property(), condition.property())) {
                return UsageException.forParameter(
                        value.parameter().key(), root.message("spring.frozen", value.property(), condition.subject()));
            }
        }
        for (Values entered : analysis.commands()) {
            for (String property : entered.command().properties().keySet()) {
                if (PropertyNames.isWithin(property, condition.property())) {
                    String reason = root.message("spring.frozen", property, condition.subject());
                    return new UsageException(root.message("spring.frozen-command", entered.command(), reason));
                }
            }
        }
        return null;
    }

    private static Map<FrozenCondition, String> read(Command root) {
        Map<FrozenCondition, String> states = new LinkedHashMap<>();
        try {
            String[] fields = new ClassPathResource(RESOURCE)
                    .getContentAsString(StandardCharsets.UTF_8)
                    .split("\0", -1);
            for (int i = 0; i + 4 < fields.length; i += 5) {
                FrozenCondition.Kind kind = FrozenCondition.Kind.valueOf(fields[i]);
                states.put(new FrozenCondition(kind, fields[i + 1], fields[i + 2], fields[i + 3]), fields[i + 4]);
            }
        } catch (IOException e) {
            StarterMessages.warn(root, StarterMessages.get("warning.no-frozen-conditions", RESOURCE));
        }
        return states;
    }
}
