package dev.cliparser.annotation.internal.metadata;

import dev.cliparser.Synopsis;
import dev.cliparser.annotation.RecordCommand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The attribute values of one annotation. Only values that differ from their defaults are stored: for any other, the
 * getters return null, an empty string or an empty array, whatever the declared default is.
 */
public final class AnnotationAttributes {
    // Annotations go by their simple names, so that reading a class file loads none of them.
    public static final String COMMAND = "CliCommand";
    public static final String VIEW = "CliView";
    public static final String GROUP = "CliGroup";
    public static final String OPTIONS = "CliOptions";
    public static final String ARGUMENT = "CliArgument";

    /** What the class name of each of this library's annotations begins with. */
    static final String CLASS_PREFIX = RecordCommand.class.getPackageName() + ".Cli";

    /** Stands for an annotation that is not there. */
    public static final AnnotationAttributes NONE = new AnnotationAttributes("", Map.of());

    /** The annotation's simple name. */
    public final String annotation;

    private final Map<String, Object> values;

    AnnotationAttributes(String annotation, Map<String, Object> values) {
        this.annotation = annotation;
        this.values = values;
    }

    public boolean isPresent() {
        return !annotation.isEmpty();
    }

    public boolean is(String simpleName) {
        return annotation.equals(simpleName);
    }

    public Set<String> nonDefaultNames() {
        return values.keySet();
    }

    /** Whether the value differs from the default. For a boolean whose default is true, that means false. */
    public boolean isNonDefault(String name) {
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

    /** Returns the annotations in an array attribute. */
    public List<AnnotationAttributes> nested(String name) {
        List<AnnotationAttributes> nested = new ArrayList<>();
        for (Object item : all(name)) {
            nested.add((AnnotationAttributes) item);
        }
        return nested;
    }

    /** Returns these attributes, with the other's values for those that are left out here. */
    public AnnotationAttributes over(AnnotationAttributes other) {
        Map<String, Object> merged = new LinkedHashMap<>(other.values);
        merged.putAll(values);
        return new AnnotationAttributes(annotation, merged);
    }

    /** Returns these attributes, with a value for one that is left out here. */
    public AnnotationAttributes orElse(String name, Object value) {
        return over(new AnnotationAttributes(annotation, Map.of(name, value)));
    }

    public AnnotationAttributes without(String name) {
        Map<String, Object> rest = new LinkedHashMap<>(values);
        rest.remove(name);
        return new AnnotationAttributes(annotation, rest);
    }

    /** Returns the pattern together with this annotation's {@code description}. */
    public Synopsis describing(String pattern) {
        return new Synopsis(pattern, isNonDefault("description") ? text("description") : null);
    }

    public boolean hasSameValuesAs(AnnotationAttributes other) {
        boolean same = nonDefaultNames().equals(other.nonDefaultNames());
        for (String name : nonDefaultNames()) {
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
                ? nested.hasSameValuesAs(twin)
                : Objects.equals(one, other);
    }

    /** Returns the value of an attribute that is an array only so that it can be left out, or null if it is. */
    public @Nullable Object single(String name) {
        return isNonDefault(name) ? all(name)[0] : null;
    }
}
