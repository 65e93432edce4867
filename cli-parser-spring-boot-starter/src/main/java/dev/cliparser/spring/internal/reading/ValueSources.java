package dev.cliparser.spring.internal.reading;

import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.spring.internal.env.CliPropertySources;
import dev.cliparser.spring.internal.env.TestProperties;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.RunMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/**
 * The places that values come from, beside the command line. The strongest comes first: the parameter's variable; its
 * property, if a test, an argument, a command, a system property or a variable sets that; the user's settings file; its
 * property in the config files. A later moment of startup only adds a source.
 */
public final class ValueSources {
    /** What is still to come, in the order in which it does. */
    public enum Awaited {
        BOOT,
        CONFIG_FILES,
        /** A test's dynamic properties and initializers come with it. */
        CONTEXT,
        NOTHING
    }

    private Awaited awaited = Awaited.BOOT;
    private RunMode mode;
    private CliSettings settings = CliSettings.DEFAULTS;
    private @Nullable CliPropertySources properties;

    /** Remembers pipes, since a run may read its command line more than once. */
    private Inputs variables = Inputs.system().withPipeMemory();

    /** Null if they are the process's own. */
    private @Nullable Map<String, String> replacedVariables;

    // The latest answer of variablesFor, which must remember pipes too.
    private @Nullable Map<String, String> visibleToTest;
    private Inputs variablesOfTest = variables;

    private @Nullable Binder contextBinder;

    public ValueSources(RunMode mode) {
        this.mode = mode;
    }

    /** It has no config files yet. A test may have replaced the variables in it. */
    public void addEnvironment(ConfigurableEnvironment environment, RunMode refined) {
        awaited = Awaited.CONFIG_FILES;
        mode = refined;
        settings = CliSettings.of(environment);
        properties = new CliPropertySources(environment, mode);
        PropertySource<?> source =
                environment.getPropertySources().get(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        Map<?, ?> given = source != null && source.getSource() instanceof Map<?, ?> map ? map : Map.of();
        if (!given.equals(System.getenv())) {
            // By exact name, unlike Spring's relaxed look-up.
            Map<String, String> replaced = new HashMap<>();
            given.forEach((name, value) -> replaced.put(name.toString(), String.valueOf(value)));
            replacedVariables = replaced;
            variables = Inputs.of(replaced).withPipeMemory();
        }
    }

    public void addConfigFiles(CliSettings loaded) {
        awaited = mode.takesInputFromTest() ? Awaited.CONTEXT : Awaited.NOTHING;
        settings = loaded;
    }

    public void addContext(ConfigurableEnvironment environment) {
        awaited = Awaited.NOTHING;
        properties().moveTo(environment);
    }

    /** It has the converter beans, and the property sources that came with the beans' definitions. */
    public void addBinder(Binder binder) {
        contextBinder = binder;
    }

    @Nullable
    Binder contextBinder() {
        return contextBinder;
    }

    /** The same variables and settings, at another moment and with other properties. */
    ValueSources copy(Awaited moment, @Nullable CliPropertySources others, Command root) {
        ValueSources copy = new ValueSources(mode);
        copy.awaited = moment;
        copy.settings = settings;
        copy.properties = others;
        copy.variables = variablesFor(root);
        copy.replacedVariables = replacedVariables;
        return copy;
    }

    public boolean await(Awaited source) {
        return awaited == source;
    }

    public boolean lackConfigFiles() {
        return awaited == Awaited.BOOT || awaited == Awaited.CONFIG_FILES;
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
        if (!visible.equals(visibleToTest)) {
            visibleToTest = visible;
            variablesOfTest = Inputs.of(visible).withPipeMemory();
        }
        return variablesOfTest;
    }
}
