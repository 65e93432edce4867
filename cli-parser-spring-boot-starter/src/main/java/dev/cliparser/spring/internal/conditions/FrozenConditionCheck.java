package dev.cliparser.spring.internal.conditions;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.spring.internal.env.LinkedValue;
import dev.cliparser.spring.internal.support.PropertyNames;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;

/**
 * Rejects a command line that an AOT-processed program would ignore: one that sets a property on which a condition was
 * settled in the build. {@code --dry-run} would otherwise run the real bean.
 */
public final class FrozenConditionCheck {
    public static final String RESOURCE = "META-INF/cli-parser/frozen-conditions.txt";

    private FrozenConditionCheck() {}

    /** The resource's text: for each condition and its state in the build, a line of five fields. */
    public static String write(Map<FrozenCondition, String> states) {
        StringBuilder text = new StringBuilder();
        states.forEach((condition, state) -> text.append(Stream.of(
                                condition.kind().name(),
                                condition.property(),
                                condition.subject(),
                                condition.operand(),
                                state)
                        .map(field -> URLEncoder.encode(field, StandardCharsets.UTF_8))
                        .collect(Collectors.joining(" ")))
                .append('\n'));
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
            if (isReadBy(condition, value.property()) || setsEntry(value, condition)) {
                return UsageException.forParameter(
                        value.parameter().key(), root.message("spring.frozen", value.property(), condition.subject()));
            }
        }
        for (Values entered : analysis.commands()) {
            for (String property : entered.command().properties().keySet()) {
                if (isReadBy(condition, property)) {
                    String reason = root.message("spring.frozen", property, condition.subject());
                    return new UsageException(root.message("spring.frozen-command", entered.command(), reason));
                }
            }
        }
        return null;
    }

    private static boolean isReadBy(FrozenCondition condition, String property) {
        return PropertyNames.isWithin(property, condition.property());
    }

    private static boolean setsEntry(LinkedValue value, FrozenCondition condition) {
        return value.parameter().map() && PropertyNames.isWithin(condition.property(), value.property());
    }

    private static Map<FrozenCondition, String> read(Command root) {
        Map<FrozenCondition, String> states = new LinkedHashMap<>();
        try {
            for (String line : new ClassPathResource(RESOURCE)
                    .getContentAsString(StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                List<String> fields = Stream.of(line.split(" ", -1))
                        .map(field -> URLDecoder.decode(field, StandardCharsets.UTF_8))
                        .toList();
                FrozenCondition.Kind kind = FrozenCondition.Kind.valueOf(fields.get(0));
                states.put(new FrozenCondition(kind, fields.get(1), fields.get(2), fields.get(3)), fields.get(4));
            }
        } catch (IOException e) {
            StarterMessages.warn(root, StarterMessages.get("warning.no-frozen-conditions", RESOURCE));
        }
        return states;
    }
}
