package dev.cliparser.spring.internal.env;

import dev.cliparser.Analysis;
import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.spring.internal.support.PropertyNames;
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
 * Puts a command line into the environment. From the top: options that are properties, a test's properties, Spring's
 * own arguments, the chosen commands' properties, everything else, and last the options' defaults.
 */
public final class CliPropertySources {
    static final String OPTIONS = "cliOptions";
    static final String COMMANDS = "cliCommandProperties";

    /** Only the source of this name ranks below config files while they are being loaded, and Boot keeps it last. */
    private static final String DEFAULTS = "defaultProperties";

    private final boolean test;
    private MutablePropertySources sources;
    private boolean hasDefaults;
    private @Nullable PropertySource<?> applicationsDefaults;

    public CliPropertySources(ConfigurableEnvironment environment, boolean test) {
        this.sources = environment.getPropertySources();
        this.test = test;
    }

    /** Follows Boot to the environment that the context really uses. */
    public void moveTo(ConfigurableEnvironment environment) {
        sources = environment.getPropertySources();
    }

    /** Sets the properties of the commands entered, which the options then read like any other. */
    public void publishCommands(Analysis line) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Values values : line.commands()) {
            properties.putAll(values.command().properties());
        }
        sources.remove(COMMANDS);
        if (properties.isEmpty()) {
            return;
        }
        MapPropertySource source = new MapPropertySource(COMMANDS, properties);
        List<PropertySource<?>> ofTest = test ? TestProperties.in(sources) : List.of();
        if (sources.contains(CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME)) {
            sources.addAfter(CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME, source);
        } else if (!ofTest.isEmpty()) {
            sources.addAfter(ofTest.get(ofTest.size() - 1).getName(), source);
        } else {
            sources.addFirst(source);
        }
    }

    /**
     * Of several values for one property, the last one wins. Returns a validation error to each that cannot be a
     * property.
     */
    public List<UsageException> publishOptions(List<LinkedValue> values) {
        Map<String, Object> given = new LinkedHashMap<>();
        Map<String, Object> defaults = new LinkedHashMap<>();
        List<UsageException> objections = new ArrayList<>();
        for (LinkedValue value : values) {
            Map<String, Object> target = value.source() == Source.DEFAULT ? defaults : given;
            try {
                Map<String, Object> texts = PropertyValueWriter.of(value.parameter(), value.values());
                if (!value.parameter().map()) {
                    target.keySet().removeIf(earlier -> replaces(value.property(), earlier));
                }
                target.putAll(texts);
            } catch (UsageException objection) {
                objections.add(objection);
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

    /** A list may have been written whole or by index, and a name in any of Boot's spellings. */
    private static boolean replaces(String name, String earlier) {
        return PropertyNames.of(name).equals(PropertyNames.of(earlier.replaceFirst("\\[\\d+]$", "")));
    }

    /** Takes back what was published on a first reading, so that an option does not read its own value. */
    public void withdraw() {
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
