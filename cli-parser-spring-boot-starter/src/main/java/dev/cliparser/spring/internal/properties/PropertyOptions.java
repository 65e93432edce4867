package dev.cliparser.spring.internal.properties;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ValueType;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.convert.Delimiter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** Adds a global option for each property of one class. Each is linked to its property, which Boot then binds. */
public final class PropertyOptions implements CommandCustomizer {
    private final Map<String, PropertyOption> options = new LinkedHashMap<>();
    private final Class<?> owner;
    private final boolean ignoresInvalid;
    private final PropertyMetadata metadata;

    /** The classes that are being read, since one may hold itself. */
    private final Set<Class<?>> enclosing = new HashSet<>();

    public PropertyOptions(Class<?> type) {
        ConfigurationProperties annotation =
                AnnotatedElementUtils.findMergedAnnotation(type, ConfigurationProperties.class);
        if (annotation == null) {
            throw StarterMessages.errorAt(type.getName(), "properties.not-annotated");
        }
        owner = type;
        ignoresInvalid = annotation.ignoreInvalidFields();
        metadata = new PropertyMetadata(type, annotation.prefix());
        addBean(annotation.prefix(), ResolvableType.forClass(type), null);
        if (options.isEmpty()) {
            throw StarterMessages.errorAt(type.getName(), "properties.none");
        }
    }

    public Map<String, PropertyOption> byKey() {
        return options;
    }

    @Override
    public void customize(Command.Builder root) {
        options.values().forEach(made -> root.option(made.option()));
    }

    private void addBean(String prefix, ResolvableType type, @Nullable Object instance) {
        boolean nested = !enclosing.isEmpty();
        if (enclosing.add(type.toClass())) {
            for (BindableProperty property : BindableProperty.of(type, instance, nested)) {
                add(prefix.isEmpty() ? property.name() : prefix + "." + property.name(), property);
            }
            enclosing.remove(type.toClass());
        }
    }

    private void add(String name, BindableProperty property) {
        ResolvableType type = property.type();
        ResolvableType element = PropertyTypes.elementOf(type);
        if (element == null && PropertyTypes.hasParts(type)) {
            addBean(name, type, type.isInstance(property.value()) ? property.value() : null);
        } else if (element != null || property.writable()) {
            Bindable<?> target =
                    Bindable.of(type).withAnnotations(property.annotations().toArray(new Annotation[0]));
            options.put(name, new PropertyOption(option(name, property, element), target, owner, ignoresInvalid));
        }
    }

    private Option<?> option(String name, BindableProperty property, @Nullable ResolvableType element) {
        // Where elements have parts, the user names the part: "--mail.servers 0.host=a".
        boolean hasParts = element != null
                && (PropertyTypes.elementOf(element) != null
                        || (PropertyTypes.hasParts(element) && !PropertyTypes.isConvertible(element.toClass())));
        boolean isMap = hasParts || Map.class.isAssignableFrom(property.type().toClass());
        boolean isList =
                element != null && !isMap && property.annotations().stream().noneMatch(Delimiter.class::isInstance);
        ResolvableType declared = element == null
                ? property.type()
                : hasParts || !(isMap || isList) ? ResolvableType.forClass(String.class) : element;
        ValueType<?> real = PropertyTypes.of(declared, property.annotations());
        boolean isText = real.converter() != null && PropertySecrets.isReadAsText(property);
        ValueType<?> type = isText ? ValueType.STRING : real;
        Option.Builder<?, ?> option = Option.builder(name, type)
                .property(name)
                .global()
                .label(real == ValueType.STRING ? "text" : real.name());
        option = isMap ? option.map() : isList ? option.separator(",").multiple() : option;
        if (type.javaType().isEnum()) {
            option.choices(Stream.of(type.javaType().getEnumConstants())
                    .map(constant -> Texts.shownName((Enum<?>) constant))
                    .distinct()
                    .toArray(String[]::new));
        }
        List<String> defaults = isMap ? List.of() : PropertyDefaults.of(property.value(), type, isList);
        if (!defaults.isEmpty()) {
            option.defaultValue(defaults.toArray(new String[0]));
        }
        metadata.describe(name, option);
        boolean secret = type != ValueType.BOOLEAN
                && (PropertySecrets.isSecret(property) || PropertySecrets.areIn(defaults, false));
        return (secret ? option.secret() : option).build();
    }
}
