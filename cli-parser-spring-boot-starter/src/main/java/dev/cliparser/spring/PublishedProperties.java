package dev.cliparser.spring;

import dev.cliparser.Analysis;
import dev.cliparser.Parameter;
import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/**
 * Puts a line into the environment. From the top: options that are properties, Spring's own arguments, the chosen
 * commands' properties, everything else, and last the options' defaults.
 */
final class PublishedProperties {
    private static final String OPTIONS = "cliOptions";
    private static final String COMMANDS = "cliCommandProperties";

    /** Only the source of this name ranks below config files while they are being loaded, and Boot keeps it last. */
    private static final String DEFAULTS = "defaultProperties";

    private final MutablePropertySources sources;
    private boolean hasDefaults;
    private @Nullable PropertySource<?> applicationsDefaults;

    PublishedProperties(ConfigurableEnvironment environment) {
        this.sources = environment.getPropertySources();
    }

    /** Sets the properties of the commands entered, which the options then read like any other. Returns whether there are any. */
    boolean publishCommands(Analysis line) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Values values : line.commands()) {
            properties.putAll(values.command().properties());
        }
        sources.remove(COMMANDS);
        if (properties.isEmpty()) {
            return false;
        }
        String typed = CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME;
        if (sources.contains(typed)) {
            sources.addAfter(typed, new MapPropertySource(COMMANDS, properties));
        } else {
            sources.addFirst(new MapPropertySource(COMMANDS, properties));
        }
        return true;
    }

    /** Returns an objection to each value that cannot be a property. */
    List<UsageException> publishOptions(Analysis line) {
        Map<String, Object> given = new LinkedHashMap<>();
        Map<String, Object> defaults = new LinkedHashMap<>();
        List<UsageException> objections = new ArrayList<>();
        for (Values values : line.commands()) {
            for (Parameter<?> parameter : Commands.parametersOf(values.command())) {
                Source source = parameter.property() == null || !values.keys().contains(parameter.key())
                        ? null
                        : values.source(parameter);
                try {
                    if (source != null && source != Source.PROPERTY) {
                        (source == Source.DEFAULT ? defaults : given).putAll(PropertyTexts.of(parameter, values));
                    }
                } catch (UsageException objection) {
                    objections.add(objection);
                }
            }
        }
        if (!given.isEmpty()) {
            sources.addFirst(new MapPropertySource(OPTIONS, given));
        }
        if (!defaults.isEmpty()) {
            addDefaults(defaults);
        }
        return objections;
    }

    /** Takes back what was published on a first reading, so that an option does not read its own value. */
    void withdraw() {
        sources.remove(OPTIONS);
        sources.remove(COMMANDS);
        if (hasDefaults && applicationsDefaults != null) {
            sources.addLast(applicationsDefaults);
        } else if (hasDefaults) {
            sources.remove(DEFAULTS);
        }
        hasDefaults = false;
    }

    private void addDefaults(Map<String, Object> defaults) {
        applicationsDefaults = sources.get(DEFAULTS);
        if (applicationsDefaults instanceof EnumerablePropertySource<?> listed) {
            for (String name : listed.getPropertyNames()) {
                defaults.put(name, listed.getProperty(name));
            }
        }
        sources.addLast(new MapPropertySource(DEFAULTS, defaults));
        hasDefaults = true;
    }
}
