package dev.cliparser.annotation.internal.metadata;

import dev.cliparser.Synopsis;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The attributes of one annotation that differ from their defaults. A nested annotation is an instance of this too. */
public final class AnnotationAttributes {
    /** Stands for an annotation that is not there. */
    public static final AnnotationAttributes NONE = new AnnotationAttributes(Annotation.class, Map.of());

    public final Class<?> annotation;
    private final Map<String, Object> values;

    AnnotationAttributes(Class<?> annotation, Map<String, Object> values) {
        this.annotation = annotation;
        this.values = values;
    }

    public boolean isPresent() {
        return annotation != Annotation.class;
    }

    public Set<String> names() {
        return values.keySet();
    }

    /** For a boolean: whether it is the opposite of its default. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    public @Nullable Object get(String name) {
        return values.get(name);
    }

    public String text(String name) {
        return (String) values.getOrDefault(name, "");
    }

    public String[] texts(String name) {
        return (String[]) values.getOrDefault(name, new String[0]);
    }

    public Object[] all(String name) {
        return (Object[]) values.getOrDefault(name, new Object[0]);
    }

    /** These attributes, and the other's where these are left out. */
    public AnnotationAttributes over(AnnotationAttributes other) {
        Map<String, Object> merged = new LinkedHashMap<>(other.values);
        merged.putAll(values);
        return new AnnotationAttributes(annotation, merged);
    }

    /** A pattern with this annotation's description. */
    public Synopsis describing(String pattern) {
        return new Synopsis(pattern, has("description") ? text("description") : null);
    }

    public boolean saysTheSameAs(AnnotationAttributes other) {
        boolean same = names().equals(other.names());
        for (String name : names()) {
            same &= isSame(get(name), other.get(name));
        }
        return same;
    }

    private static boolean isSame(@Nullable Object one, @Nullable Object other) {
        if (one instanceof Object[] items && other instanceof Object[] others) {
            boolean same = items.length == others.length;
            for (int i = 0; same && i < items.length; i++) {
                same = isSame(items[i], others[i]);
            }
            return same;
        }
        return (one instanceof AnnotationAttributes nested && other instanceof AnnotationAttributes twin)
                ? nested.saysTheSameAs(twin)
                : Objects.equals(one, other);
    }

    /** The value of an attribute that is an array only so that it can be left out. */
    public @Nullable Object single(String name) {
        return has(name) ? all(name)[0] : null;
    }
}
