package dev.cliparser.spring.internal.properties;

import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;

/**
 * An option that stands for a property of a class. Its key is the property's name.
 *
 * @param option as it was made, before any customizer
 * @param target the property's type and annotations, as Boot sees them
 * @param ignoresInvalid the class's {@code ignoreInvalidFields}
 */
public record PropertyOption(Option<?> option, Bindable<?> target, Class<?> owner, boolean ignoresInvalid) {

    public ConfigurationPropertyName name() {
        return PropertyNames.of(option.key());
    }

    /** The type of the property, or of its elements. */
    public ResolvableType valueType() {
        ResolvableType element = PropertyTypes.elementOf(target.getType());
        return element != null ? element : target.getType();
    }

    /** False if a customizer has changed which texts the option takes. It is then an option like any other. */
    public boolean isReadAsMade(Parameter<?> current) {
        return rulesOf(option).equals(rulesOf(current));
    }

    private static List<@Nullable Object> rulesOf(Parameter<?> p) {
        return Arrays.<@Nullable Object>asList(
                p.type(),
                p.property(),
                p.isList(),
                p.separator(),
                p.map(),
                p.bareValue(),
                p.choices(),
                p.min(),
                p.max(),
                p.pattern(),
                p.exists(),
                p.match(),
                p.radix());
    }
}
