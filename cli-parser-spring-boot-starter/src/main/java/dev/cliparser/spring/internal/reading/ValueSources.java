package dev.cliparser.spring.internal.reading;

import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.env.CliPropertySources;
import dev.cliparser.spring.internal.env.TestProperties;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.RunMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/**
 * The places that values come from, beside the command line. The strongest comes first:
 *
 * <ol>
 *   <li>the parameter's variable;
 *   <li>its property, if a test, an argument, a command, a system property or a variable sets that;
 *   <li>the user's settings file;
 *   <li>its property in the config files.
 * </ol>
 *
 * A later moment of startup only adds a source.
 */
public final class ValueSources {
    /** What is still to come, in the order in which it does. */
    private enum Awaited {
        BOOT,
        CONFIG_FILES,
        TEST_PROPERTIES,
        NOTHING
    }

    private final Awaited awaited;
    private final RunMode mode;
    private final CliSettings settings;

    /** Null while Boot is awaited. */
    private final @Nullable CliPropertySources properties;

    /** Remembers pipes, since a run may read its command line more than once. */
    private final Inputs variables;

    /** Null if they are the process's own. */
    private final @Nullable Map<String, String> replacedVariables;

    private ValueSources(
            Awaited awaited,
            RunMode mode,
            CliSettings settings,
            @Nullable CliPropertySources properties,
            Inputs variables,
            @Nullable Map<String, String> replacedVariables) {
        this.awaited = awaited;
        this.mode = mode;
        this.settings = settings;
        this.properties = properties;
        this.variables = variables;
        this.replacedVariables = replacedVariables;
    }

    /** Only the process's variables. */
    public static ValueSources ofProcess(RunMode mode) {
        return new ValueSources(
                Awaited.BOOT, mode, CliSettings.DEFAULTS, null, Inputs.system().withPipeMemory(), null);
    }

    /** Adds Boot's environment, which has no config files yet. A test may have replaced the variables in it. */
    public ValueSources withEnvironment(ConfigurableEnvironment boots, RunMode refined, CliSettings known) {
        CliPropertySources environment = new CliPropertySources(boots, refined);
        PropertySource<?> source =
                boots.getPropertySources().get(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        Map<?, ?> given = source != null && source.getSource() instanceof Map<?, ?> map ? map : Map.of();
        if (given.equals(System.getenv())) {
            return new ValueSources(Awaited.CONFIG_FILES, refined, known, environment, variables, null);
        }
        // By exact name, unlike Spring's relaxed look-up.
        Map<String, String> replaced = new HashMap<>();
        given.forEach((name, value) -> replaced.put(name.toString(), String.valueOf(value)));
        return new ValueSources(
                Awaited.CONFIG_FILES,
                refined,
                known,
                environment,
                Inputs.of(replaced).withPipeMemory(),
                replaced);
    }

    public ValueSources withConfigFiles(CliSettings loaded) {
        Awaited next = mode.takesInputFromTest() ? Awaited.TEST_PROPERTIES : Awaited.NOTHING;
        return new ValueSources(next, mode, loaded, properties, variables, replacedVariables);
    }

    /** A test's dynamic properties and initializers come with the context. */
    public ValueSources withContext(ConfigurableEnvironment environment) {
        properties().moveTo(environment);
        return new ValueSources(Awaited.NOTHING, mode, settings, properties, variables, replacedVariables);
    }

    /** What {@code CliApplication} has. */
    ValueSources withoutBoot(Command root) {
        return new ValueSources(Awaited.BOOT, mode, settings, null, variablesFor(root), replacedVariables);
    }

    /** Whether nothing that is still to come could give a value to this definition. */
    boolean areCompleteFor(Definition definition) {
        return awaited == Awaited.NOTHING || (awaited == Awaited.TEST_PROPERTIES && !definition.hasLinkedParameters());
    }

    public boolean awaitBoot() {
        return awaited == Awaited.BOOT;
    }

    public boolean awaitConfigFiles() {
        return awaited == Awaited.CONFIG_FILES;
    }

    public RunMode mode() {
        return mode;
    }

    public CliSettings settings() {
        return settings;
    }

    /** Call it only once Boot has started. */
    public CliPropertySources properties() {
        return Objects.requireNonNull(properties);
    }

    public boolean mayStartWithoutArguments() {
        return mode.mayStartWithoutArguments() || settings.startWithoutArguments();
    }

    boolean lackConfigFiles() {
        return awaited == Awaited.BOOT || awaited == Awaited.CONFIG_FILES;
    }

    public Inputs variables() {
        return variables;
    }

    boolean haveProcessVariables() {
        return replacedVariables == null;
    }

    /** The variables, less those that a test overrides by setting the same parameter's property. */
    Inputs variablesFor(Command root) {
        List<String> overridden = properties != null && mode.takesInputFromTest()
                ? TestProperties.overriddenVariables(
                        root, properties.environment().getPropertySources())
                : List.of();
        if (overridden.isEmpty()) {
            return variables;
        }
        Map<String, String> visible = new HashMap<>(Objects.requireNonNullElse(replacedVariables, System.getenv()));
        overridden.forEach(visible::remove);
        return Inputs.of(visible).withPipeMemory();
    }
}
