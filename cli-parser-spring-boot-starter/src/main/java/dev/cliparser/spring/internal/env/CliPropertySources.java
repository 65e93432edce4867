package dev.cliparser.spring.internal.env;

import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.RunMode;
import dev.cliparser.spring.internal.support.SpringNames;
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
    private final boolean belowTest;
    private ConfigurableEnvironment environment;

    /** The entries of {@link #DEFAULTS} that are the options'. The application and its libraries have others there. */
    private Map<String, Object> ownDefaults = Map.of();

    public CliPropertySources(ConfigurableEnvironment environment, RunMode mode) {
        this.environment = environment;
        this.allArguments = environment.getPropertySources().get(ARGUMENTS);
        this.belowTest = mode.takesInputFromTest();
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
        ownDefaults = write(properties, environment.getPropertySources());
    }

    /** Takes back the values of an early reading, and returns the parser's settings, on which those have no say. */
    public CliSettings withdrawForSettings(List<String> arguments) {
        writeValues(CommandLineProperties.of(null), environment.getPropertySources());
        ownDefaults = writeDefaults(Map.of(), environment.getPropertySources());
        // What the author has turned off, an argument must not turn on again.
        CommandLineProperties none = CommandLineProperties.of(List.of());
        if (hasDottedOption(arguments) && !CliSettings.of(preview(none)).springArguments()) {
            publish(none);
        }
        return CliSettings.of(environment);
    }

    private static boolean hasDottedOption(List<String> arguments) {
        boolean found = false;
        for (String argument : arguments) {
            found |= argument.startsWith("--")
                    && SpringArguments.nameOf(argument).contains(".");
        }
        return found;
    }

    /** Returns a copy of the environment as it would be after {@link #publish}. */
    public ConfigurableEnvironment preview(CommandLineProperties properties) {
        ConfigurableEnvironment copy =
                new AbstractEnvironment(new MutablePropertySources(environment.getPropertySources())) {};
        copy.getPropertySources().remove(SpringNames.ATTACHED_PROPERTY_SOURCE);
        write(properties, copy.getPropertySources());
        ConfigurationPropertySources.attach(copy);
        return copy;
    }

    private Map<String, Object> write(CommandLineProperties properties, MutablePropertySources sources) {
        if (allArguments != null && sources.contains(ARGUMENTS)) {
            sources.replace(ARGUMENTS, limit(allArguments, properties.springArguments()));
        }
        writeValues(properties, sources);
        return writeDefaults(properties.defaults(), sources);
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
            List<PropertySource<?>> ofTest = belowTest ? TestProperties.in(sources) : List.of();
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
    }

    /** Returns those that were written, since the application's own default for a property wins. */
    private Map<String, Object> writeDefaults(Map<String, Object> defaults, MutablePropertySources sources) {
        if (defaults.isEmpty() && ownDefaults.isEmpty()) {
            return Map.of();
        }
        Map<String, Object> all = new LinkedHashMap<>();
        if (sources.remove(DEFAULTS) instanceof EnumerablePropertySource<?> before) {
            for (String name : before.getPropertyNames()) {
                all.put(name, before.getProperty(name));
            }
        }
        all.entrySet().removeAll(ownDefaults.entrySet());
        Map<String, Object> written = new LinkedHashMap<>(defaults);
        written.keySet().removeAll(all.keySet());
        all.putAll(written);
        sources.addLast(new MapPropertySource(DEFAULTS, all));
        return written;
    }
}
