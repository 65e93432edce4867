package dev.cliparser.annotation;

import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The attributes of one annotation that differ from their defaults. A nested annotation is an instance of this too. */
final class Attributes {
    /** Stands for an annotation that is not there. */
    static final Attributes NONE = new Attributes(Annotation.class, Map.of());

    final Class<?> annotation;
    private final Map<String, Object> values;

    Attributes(Class<?> annotation, Map<String, Object> values) {
        this.annotation = annotation;
        this.values = values;
    }

    boolean isPresent() {
        return annotation != Annotation.class;
    }

    Set<String> names() {
        return values.keySet();
    }

    /** For a boolean: whether it is the opposite of its default. */
    boolean has(String name) {
        return values.containsKey(name);
    }

    @Nullable
    Object get(String name) {
        return values.get(name);
    }

    String text(String name) {
        return (String) values.getOrDefault(name, "");
    }

    String[] texts(String name) {
        return (String[]) values.getOrDefault(name, new String[0]);
    }

    Object[] all(String name) {
        return (Object[]) values.getOrDefault(name, new Object[0]);
    }

    /** The value of an attribute that is an array only so that it can be left out. */
    @Nullable
    Object single(String name) {
        return has(name) ? all(name)[0] : null;
    }
}
