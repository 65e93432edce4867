package dev.cliparser.spring.internal.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;

/** Compares and looks up property names as Boot does, whatever their letter case and dashes. */
public final class PropertyNames {
    private PropertyNames() {}

    public static ConfigurationPropertyName of(@Nullable String name) {
        return ConfigurationPropertyName.adapt(String.valueOf(name), '.');
    }

    /** Whether {@code name} is {@code property}, or an element or entry of it. */
    public static boolean isWithin(String name, @Nullable String property) {
        return of(property).equals(of(name)) || of(property).isAncestorOf(of(name));
    }

    /** Whether one of the sources has this property, or elements or entries of it. */
    public static boolean isSetIn(List<PropertySource<?>> sources, @Nullable String property) {
        ConfigurationPropertyName name = of(property);
        for (ConfigurationPropertySource source : ConfigurationPropertySources.from(sources)) {
            if (source.getConfigurationProperty(name) != null
                    || source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT) {
                return true;
            }
        }
        return false;
    }

    public static boolean hasPartsIn(Environment environment, ConfigurationPropertyName name) {
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT) {
                return true;
            }
        }
        return false;
    }

    public static boolean choosesConfigFiles(String name) {
        return name.startsWith("spring.profiles.") || name.startsWith("spring.config.");
    }
}
