package dev.cliparser.spring.internal.env;

import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.RunMode;
import dev.cliparser.spring.internal.support.SpringNames;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;

/**
 * Puts a command line into the environment. From the top: options that are properties, a test's properties, Spring's
 * own arguments, the chosen commands' properties, everything else, and last the options' defaults.
 */
public final class CliPropertySources {
    static final String OPTIONS = "cliOptions";
    static final String COMMANDS = "cliCommandProperties";
    private static final String ARGUMENTS = CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME;

    /** What Boot calls this run's arguments when the environment came with a command line of its own. */
    private static final String OWN_ARGUMENTS = "springApplicationCommandLineArgs";

    /** Only the source of this name ranks below config files while they are being loaded, and Boot keeps it last. */
    private static final String DEFAULTS = "defaultProperties";

    private final @Nullable PropertySource<?> allArguments;
    private final RunMode mode;
    private ConfigurableEnvironment environment;

    /** The entries of {@link #DEFAULTS} that are the options'. The application and its libraries have others there. */
    private Map<String, Object> ownDefaults = Map.of();

    public CliPropertySources(ConfigurableEnvironment environment, RunMode mode) {
        this.environment = environment;
        this.allArguments = environment.getPropertySources().get(ARGUMENTS);
        this.mode = mode;
    }

    public ConfigurableEnvironment environment() {
        return environment;
    }

    /** Follows Boot to the context's environment, which it makes anew when the application's type changes. */
    public void moveTo(ConfigurableEnvironment next) {
        environment = next;
    }

    /** Replaces all that was published before. */
    public void publish(CommandLineProperties properties) {
        MutablePropertySources sources = environment.getPropertySources();
        if (allArguments != null && sources.contains(ARGUMENTS)) {
            sources.replace(ARGUMENTS, limit(allArguments, properties.springArguments()));
        }
        writeValues(properties, sources);
    }

    /** Takes back the values of an early reading, and returns the parser's settings, on which those have no say. */
    public CliSettings withdrawForSettings() {
        writeValues(CommandLineProperties.of(null), environment.getPropertySources());
        // What the author has turned off, an argument must not turn on again.
        boolean hasSetting = environment.getPropertySources().get(ARGUMENTS)
                        instanceof EnumerablePropertySource<?> given
                && Texts.lettersOf(Arrays.toString(given.getPropertyNames())).contains("clispringarguments");
        CommandLineProperties none = CommandLineProperties.of(List.of());
        if (hasSetting && !CliSettings.of(preview(none).environment()).springArguments()) {
            publish(none);
        }
        return CliSettings.of(environment);
    }

    /** Returns a copy of the environment as it would be after {@link #publish}. */
    public CliPropertySources preview(CommandLineProperties properties) {
        MutablePropertySources sources = new MutablePropertySources(environment.getPropertySources());
        // What the starter itself sets after the config files is no option's value, also where a test reads later.
        List.of(SpringNames.ATTACHED_PROPERTY_SOURCE, "cliToolDefaults", "cliToolSwitches", "cliQuietStart")
                .forEach(sources::remove);
        CliPropertySources copy = new CliPropertySources(new AbstractEnvironment(sources) {}, mode);
        copy.ownDefaults = ownDefaults;
        copy.publish(properties);
        ConfigurationPropertySources.attach(copy.environment);
        return copy;
    }

    private static PropertySource<?> limit(PropertySource<?> all, @Nullable List<String> arguments) {
        if (arguments == null) {
            return all;
        }
        String[] array = arguments.toArray(new String[0]);
        if (all instanceof CompositePropertySource composite) {
            CompositePropertySource copy = new CompositePropertySource(ARGUMENTS);
            for (PropertySource<?> part : composite.getPropertySources()) {
                boolean isOwn = part.getName().equals(OWN_ARGUMENTS);
                copy.addPropertySource(isOwn ? new SimpleCommandLinePropertySource(OWN_ARGUMENTS, array) : part);
            }
            return copy;
        }
        return all instanceof SimpleCommandLinePropertySource ? new SimpleCommandLinePropertySource(array) : all;
    }

    private void writeValues(CommandLineProperties properties, MutablePropertySources sources) {
        sources.remove(OPTIONS);
        sources.remove(COMMANDS);
        if (!properties.commands().isEmpty()) {
            MapPropertySource commands = new MapPropertySource(COMMANDS, properties.commands());
            List<PropertySource<?>> ofTest = mode.takesInputFromTest() ? TestProperties.in(sources) : List.of();
            if (sources.contains(ARGUMENTS)) {
                sources.addAfter(ARGUMENTS, commands);
            } else if (!ofTest.isEmpty()) {
                sources.addAfter(ofTest.get(ofTest.size() - 1).getName(), commands);
            } else {
                sources.addFirst(commands);
            }
        }
        if (!properties.options().isEmpty()) {
            sources.addFirst(new MapPropertySource(OPTIONS, properties.options()));
        }
        if (!properties.defaults().isEmpty() || !ownDefaults.isEmpty()) {
            writeDefaults(properties.defaults(), sources);
        }
    }

    /** The application's own default for a property wins. */
    private void writeDefaults(Map<String, Object> defaults, MutablePropertySources sources) {
        Map<String, Object> all = new LinkedHashMap<>();
        if (sources.remove(DEFAULTS) instanceof EnumerablePropertySource<?> before) {
            for (String name : before.getPropertyNames()) {
                all.put(name, before.getProperty(name));
            }
        }
        all.entrySet().removeAll(ownDefaults.entrySet());
        ownDefaults = new LinkedHashMap<>(defaults);
        ownDefaults.keySet().removeAll(all.keySet());
        all.putAll(ownDefaults);
        sources.addLast(new MapPropertySource(DEFAULTS, all));
    }
}
