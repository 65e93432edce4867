package dev.cliparser.spring.internal.conditions;

import dev.cliparser.spring.internal.support.CliSettings;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.util.DigestUtils;

/**
 * Something that an AOT build has settled by looking at a property.
 *
 * @param subject what was settled, for a message: a class or a {@code @Bean} method
 * @param operand for {@code HAVING_VALUE}, the value that is asked for; for {@code PROFILES}, the expressions
 */
public record FrozenCondition(Kind kind, String property, String subject, String operand) {
    enum Kind {
        /** {@code @ConditionalOnProperty}, which does not match if the property is missing. */
        HAVING_VALUE,
        /** The same with {@code matchIfMissing}. */
        HAVING_VALUE_OR_MISSING,
        PROFILES,
        WEB_APPLICATION_TYPE,
        /** Any other condition. Since its logic is unknown, every change of the value counts. */
        ANY_VALUE
    }

    /** What the condition sees in an environment. If that is as it was in the build, the condition still holds. */
    String stateIn(Environment environment) {
        String value = CliSettings.resolved(environment, property);
        return switch (kind) {
            case HAVING_VALUE, HAVING_VALUE_OR_MISSING ->
                String.valueOf(
                        environment.containsProperty(property) ? matches(value) : kind == Kind.HAVING_VALUE_OR_MISSING);
            case PROFILES -> String.valueOf(environment.matchesProfiles(operand.split(",", -1)));
            case WEB_APPLICATION_TYPE -> String.valueOf(value).toUpperCase(Locale.ROOT);
            // A digest, since the value may be a secret of the build.
            case ANY_VALUE -> value == null ? "" : DigestUtils.md5DigestAsHex(value.getBytes(StandardCharsets.UTF_8));
        };
    }

    private boolean matches(@Nullable String value) {
        return operand.isEmpty() ? !"false".equalsIgnoreCase(value) : operand.equalsIgnoreCase(value);
    }
}
