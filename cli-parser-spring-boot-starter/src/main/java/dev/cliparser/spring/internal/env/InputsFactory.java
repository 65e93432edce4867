package dev.cliparser.spring.internal.env;

import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Parameter;
import dev.cliparser.spring.internal.support.CliSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/** What a parse reads from Spring's environment. */
public final class InputsFactory {
    private final Map<String, String> variables;
    private final boolean test;

    /** Remembers pipes, since a run reads its command line more than once. */
    private final Inputs shared;

    public InputsFactory(ConfigurableEnvironment environment, @Nullable Inputs ofPreBootParser, boolean test) {
        this.variables = variablesOf(environment);
        this.test = test;
        this.shared =
                ofPreBootParser != null ? ofPreBootParser : Inputs.of(variables).withPipeMemory();
    }

    /** All the variables. */
    Inputs variables() {
        return shared;
    }

    /** Whether they are the process's own, and not those of {@code CliTester}. */
    boolean isOfProcess() {
        return variables.equals(System.getenv());
    }

    /** The variables, less those that a test overrides by setting the same parameter's property. */
    public Inputs variables(Command root, ConfigurableEnvironment environment) {
        if (!test) {
            return shared;
        }
        Map<String, String> visible = new HashMap<>(variables);
        for (Parameter<?> parameter : TestProperties.parametersSet(root, environment.getPropertySources())) {
            visible.remove(parameter.env());
        }
        return visible.size() == variables.size() ? shared : Inputs.of(visible);
    }

    /** Leaves the built-in options, and all that looks like Spring's, to others. */
    public static Inputs claimingAll(Inputs inputs) {
        return inputs.withForeignArguments(new Claims(true, null, null));
    }

    /** The same as far as the settings allow. Call it once the config files are loaded. */
    public static Inputs claiming(
            Inputs inputs, CliSettings settings, Command root, ConfigurableEnvironment environment) {
        return inputs.withForeignArguments(
                new Claims(settings.springArguments(), root, settings.nearMissCheck() ? environment : null));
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

    /** Without a root and an environment, there is no check for mistyped options. */
    private record Claims(
            boolean springArguments,
            @Nullable Command root,
            @Nullable ConfigurableEnvironment environment) implements Predicate<String> {
        @Override
        public boolean test(String argument) {
            if (BuiltInNames.claims(argument)) {
                return true;
            }
            if (!springArguments || !CommandLinePropertyFilter.claims(argument)) {
                return false;
            }
            return root == null
                    || environment == null
                    || !CommandLinePropertyFilter.isProperty(argument)
                    || !MistypedOptionDetector.isMistypedOption(argument, root, environment);
        }
    }
}
