package dev.cliparser.spring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.core.env.PropertySource;

/** Compares and looks up property names as Boot does, whatever their letter case and dashes. */
final class PropertyNames {
    private PropertyNames() {}

    static ConfigurationPropertyName of(@Nullable String name) {
        return ConfigurationPropertyName.adapt(String.valueOf(name), '.');
    }

    /** Whether {@code name} is {@code property}, or an element or entry of it. */
    static boolean isWithin(String name, @Nullable String property) {
        return of(property).equals(of(name)) || of(property).isAncestorOf(of(name));
    }

    /** Whether one of the sources has this property, or elements or entries of it. */
    static boolean isSetIn(List<PropertySource<?>> sources, @Nullable String property) {
        ConfigurationPropertyName name = of(property);
        for (ConfigurationPropertySource source : ConfigurationPropertySources.from(sources)) {
            if (source.getConfigurationProperty(name) != null
                    || source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT) {
                return true;
            }
        }
        return false;
    }

    static boolean choosesConfigFiles(String name) {
        return name.startsWith("spring.profiles.") || name.startsWith("spring.config.");
    }
}
