package dev.cliparser.spring;

import dev.cliparser.Inputs;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/** What a parse reads from Spring's environment. */
final class CliInputs {
    /** A run reads its line more than once. */
    private final Inputs variables;

    CliInputs(ConfigurableEnvironment environment, @Nullable HeadStart headStart) {
        this.variables = headStart != null
                ? headStart.variables
                : Inputs.of(variablesOf(environment)).withPipeMemory();
    }

    Inputs withoutProperties(boolean springArguments) {
        return claiming(variables, springArguments);
    }

    static Inputs claiming(Inputs inputs, boolean springArguments) {
        return inputs.withForeignArguments(new Claims(springArguments));
    }

    /** From the property source, which a test can replace; by exact name, unlike Spring's relaxed look-up. */
    private static Map<String, String> variablesOf(ConfigurableEnvironment environment) {
        PropertySource<?> source =
                environment.getPropertySources().get(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        Map<String, String> variables = new HashMap<>();
        if (source != null && source.getSource() instanceof Map<?, ?> map) {
            if (map.equals(System.getenv())) {
                return System.getenv();
            }
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                variables.put(entry.getKey().toString(), String.valueOf(entry.getValue()));
            }
        }
        return variables;
    }

    record Claims(boolean springArguments) implements Predicate<String> {
        @Override
        public boolean test(String argument) {
            return BuiltIns.claims(argument) || (springArguments && SpringArguments.claims(argument));
        }
    }
}
