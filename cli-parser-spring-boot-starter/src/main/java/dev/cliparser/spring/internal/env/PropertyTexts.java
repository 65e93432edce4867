package dev.cliparser.spring.internal.env;

import dev.cliparser.Command;
import dev.cliparser.spring.internal.properties.PropertyOption;
import dev.cliparser.spring.internal.properties.PropertyTypes;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.IgnoreErrorsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;

/**
 * Writes the option of a properties class as the properties that plain Boot would have made of the same texts. Its
 * methods throw a {@link UsageException} for a text that Spring could not keep as text.
 */
public record PropertyTexts(PropertyOption made, Command root, List<String> springArguments) {

    public Map<String, Object> asGiven(List<String> texts) {
        PropertyValueWriter writer = new PropertyValueWriter(made.option(), root);
        Map<String, List<String>> byName = new LinkedHashMap<>();
        for (String text : texts) {
            int end = isEntry(text) ? text.indexOf('=') : -1;
            String name = end < 0 ? made.option().key() : nameOf(text.substring(0, end), writer);
            byName.computeIfAbsent(name, first -> new ArrayList<>()).add(text.substring(end + 1));
        }
        if (texts.isEmpty() && !isMap()) {
            byName.put(made.option().key(), List.of());
        }
        Set<ConfigurationPropertyName> joined = new HashSet<>(Set.of(made.name()));
        if (byName.size() < texts.size() && !byName.containsKey(made.option().key())) {
            joined.addAll(listsAmong(byName.keySet()));
        }
        // Boot joins what is given twice by a comma. For an entry that is no list, the last one counts.
        Map<String, Object> properties = new LinkedHashMap<>();
        byName.forEach((name, given) -> properties.put(
                name,
                writer.literal(
                        joined.contains(PropertyNames.of(name))
                                ? String.join(",", given)
                                : given.get(given.size() - 1))));
        return withSpringArguments(properties);
    }

    /** Brackets mean what they do in Boot's names, as in {@code team[0]}. */
    private String nameOf(String key, PropertyValueWriter writer) {
        int bracket = key.indexOf('[');
        if (bracket < 0 || !key.matches("([^\\[\\]]*+\\[[^\\[\\]]++])++[^\\[\\]]*+")) {
            return writer.nameOfEntry(key);
        }
        return (bracket == 0 ? made.option().key() : writer.nameOfEntry(key.substring(0, bracket)))
                + key.substring(bracket);
    }

    /** For a value that only the parser can read, such as {@code 1_000}. */
    public Map<String, Object> plainest(Object value) {
        return withSpringArguments(new PropertyValueWriter(made.option(), root).write(value, List.of()));
    }

    /** Whether a text is {@code key=value} for a map, or {@code 0.part=value} for a list of objects. */
    public boolean isEntry(String text) {
        if (isMap()) {
            return text.indexOf('=') > 0;
        }
        return made.option().map()
                ? text.matches("(?s)\\d+([.\\[][^=]+)?=.*")
                : made.option().isList()
                        && text.matches("(?s)\\d+\\.[^=]+=.*")
                        && PropertyTypes.hasParts(made.valueType());
    }

    public boolean isMap() {
        return Map.class.isAssignableFrom(made.target().getType().toClass());
    }

    /** Boot takes a list from one source alone, so {@code --a.list[1]=b} must stand beside the option's elements. */
    private Map<String, Object> withSpringArguments(Map<String, Object> properties) {
        SimpleCommandLinePropertySource others =
                new SimpleCommandLinePropertySource(springArguments.toArray(new String[0]));
        for (String name : others.getPropertyNames()) {
            if (made.name().isAncestorOf(PropertyNames.of(name))) {
                properties.putIfAbsent(name, String.valueOf(others.getProperty(name)));
            }
        }
        return properties;
    }

    /** Asks Boot which of these names it would bind to a collection or an array. */
    private Set<ConfigurationPropertyName> listsAmong(Set<String> names) {
        Set<ConfigurationPropertyName> lists = new HashSet<>();
        MapConfigurationPropertySource source = new MapConfigurationPropertySource();
        names.forEach(name -> source.put(name, ""));
        new Binder(source).bind(made.name(), made.target(), new IgnoreErrorsBindHandler() {
            @Override
            public <T> Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
                if (target.getType().isArray()
                        || Collection.class.isAssignableFrom(target.getType().toClass())) {
                    lists.add(name);
                }
                return target;
            }
        });
        return lists;
    }
}
