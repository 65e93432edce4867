package dev.cliparser.spring.internal.properties;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Secret;
import dev.cliparser.ValueType;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.convert.Delimiter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** Adds a global option for each property of one class. Each is linked to its property, which Boot then binds. */
public final class PropertyOptions implements CommandCustomizer {
    private static final Pattern SECRET_NAME = Pattern.compile(
            ".*(password|passwd|passphrase|secret|token|credential|(^|-|api|access|private)key)s?(-.*)?");

    private final List<Option<?>> options = new ArrayList<>();
    private final Map<String, String> descriptions;
    private final Map<String, Bindable<?>> maps = new LinkedHashMap<>();

    /** The classes that are being read, since one may hold itself. */
    private final Set<Class<?>> enclosing = new HashSet<>();

    public PropertyOptions(Class<?> type) {
        ConfigurationProperties annotation =
                AnnotatedElementUtils.findMergedAnnotation(type, ConfigurationProperties.class);
        if (annotation == null) {
            throw StarterMessages.errorAt(type.getName(), "properties.not-annotated");
        }
        descriptions = PropertyDescriptions.of(type);
        addBean(annotation.prefix(), ResolvableType.forClass(type), null);
        if (options.isEmpty()) {
            throw StarterMessages.errorAt(type.getName(), "properties.none");
        }
    }

    public List<String> keys() {
        return options.stream().map(Option::key).toList();
    }

    /** The types of the properties whose options take {@code key=value}, by name. */
    public Map<String, Bindable<?>> maps() {
        return maps;
    }

    @Override
    public void customize(Command.Builder root) {
        options.forEach(root::option);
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
        ResolvableType element = elementOf(type);
        if (element == null && hasProperties(type)) {
            addBean(name, type, type.isInstance(property.value()) ? property.value() : null);
        } else if (element != null || property.writable()) {
            options.add(option(name, property, element));
        }
    }

    /** The type of a list's elements or a map's values; null for anything else. */
    private static @Nullable ResolvableType elementOf(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (Map.class.isAssignableFrom(raw)) {
            return type.asMap().getGeneric(1);
        }
        if (Collection.class.isAssignableFrom(raw)) {
            return type.asCollection().getGeneric();
        }
        return raw.isArray() && raw != char[].class && raw != byte[].class ? type.getComponentType() : null;
    }

    private static boolean hasProperties(ResolvableType type) {
        return !PropertyTypes.isValue(type.toClass())
                && !BindableProperty.of(type, null, true).isEmpty();
    }

    private Option<?> option(String name, BindableProperty property, @Nullable ResolvableType element) {
        // Where elements have parts, the user names the part: "--mail.servers 0.host=a".
        boolean hasParts = element != null && (elementOf(element) != null || hasProperties(element));
        boolean isMap = hasParts || Map.class.isAssignableFrom(property.type().toClass());
        boolean isList =
                element != null && !isMap && property.annotations().stream().noneMatch(Delimiter.class::isInstance);
        ResolvableType declared = element == null
                ? property.type()
                : hasParts || !(isMap || isList) ? ResolvableType.forClass(String.class) : element;
        ValueType<?> type = PropertyTypes.of(declared, property.annotations());
        boolean secret = type != ValueType.BOOLEAN && isSecret(property, new HashSet<>());
        // Only a built-in type can be published without the text as given, which a secret does not keep.
        type = secret && type.converter() != null ? ValueType.STRING : type;
        Option.Builder<?, ?> option = Option.builder(name, type)
                .property(name)
                .global()
                .label(type == ValueType.STRING ? "text" : type.name());
        option = isMap ? option.map() : isList ? option.separator(",").multiple() : option;
        if (isMap) {
            maps.put(
                    name,
                    Bindable.of(property.type())
                            .withAnnotations(property.annotations().toArray(new Annotation[0])));
        }
        if (type.javaType().isEnum()) {
            option.choices(Stream.of(type.javaType().getEnumConstants())
                    .map(constant -> Texts.shownName((Enum<?>) constant))
                    .distinct()
                    .toArray(String[]::new));
        }
        List<String> defaults = isMap ? List.of() : defaultsOf(property, type, isList);
        if (!defaults.isEmpty()) {
            option.defaultValue(defaults.toArray(new String[0]));
        }
        String description = descriptions.get(name);
        if (description != null) {
            option.description(description);
        }
        return (secret ? option.secret() : option).build();
    }

    /** Whether the property, or any part of its elements, is a {@code Secret} or is named like one. */
    private static boolean isSecret(BindableProperty property, Set<Class<?>> seen) {
        return SECRET_NAME.matcher(property.name()).matches() || holdsSecret(property.type(), seen);
    }

    private static boolean holdsSecret(ResolvableType type, Set<Class<?>> seen) {
        ResolvableType element = elementOf(type);
        if (element != null) {
            return (type.toClass().getClassLoader() == null || seen.add(type.toClass())) && holdsSecret(element, seen);
        }
        return type.toClass() == Secret.class
                || (!PropertyTypes.isValue(type.toClass())
                        && seen.add(type.toClass())
                        && BindableProperty.of(type, null, true).stream().anyMatch(part -> isSecret(part, seen)));
    }

    /** None if any of them cannot be written, or if they only say that nothing is set. */
    private static List<String> defaultsOf(BindableProperty property, ValueType<?> type, boolean isList) {
        Object value = property.value();
        Collection<?> values = value instanceof Collection<?> many
                ? many
                : value instanceof Object[] array ? Arrays.asList(array) : value == null ? List.of() : List.of(value);
        List<String> texts = new ArrayList<>();
        for (Object each : values) {
            String text = each == null ? null : PropertyTypes.textOf(each, type);
            if (text == null || text.isEmpty() || text.contains("${")) {
                return List.of();
            }
            texts.add(text);
        }
        boolean isOff = type == ValueType.BOOLEAN && texts.equals(List.of("false"));
        return isOff || (!isList && texts.size() > 1) ? List.of() : texts;
    }
}
