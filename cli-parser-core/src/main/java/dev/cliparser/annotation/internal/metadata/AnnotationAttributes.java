package dev.cliparser.annotation.internal.metadata;

import dev.cliparser.Synopsis;
import dev.cliparser.annotation.CliCommand;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The attribute values of one annotation. Only values that differ from their defaults are stored: for any other, the
 * getters return null, an empty string or an empty array, whatever the declared default is. A name that no annotation
 * of this library declares throws an {@code IllegalArgumentException}.
 */
public final class AnnotationAttributes {
    /** What the class name of each of this library's annotations begins with. */
    static final String CLASS_PREFIX = CliCommand.class.getPackageName() + ".Cli";

    /** Stands for an annotation that is not there. */
    public static final AnnotationAttributes NONE = new AnnotationAttributes(Annotation.class, Map.of());

    /** Every attribute of the library's annotations. Reflection would slow the start, so a test keeps this current. */
    static final Set<String> KNOWN_NAMES = Set.of(
            "abbreviations",
            "aliases",
            "argFiles",
            "arity",
            "attached",
            "bareValue",
            "catchAll",
            "chain",
            "choices",
            "clusters",
            "commandOptional",
            "completer",
            "conflicts",
            "contains",
            "converter",
            "defaultCommand",
            "defaultValue",
            "deprecated",
            "describedChoices",
            "description",
            "details",
            "env",
            "envPrefix",
            "examples",
            "exists",
            "footer",
            "format",
            "glob",
            "global",
            "greedy",
            "groups",
            "header",
            "helpNames",
            "hidden",
            "ignoreCase",
            "implicit",
            "joinable",
            "key",
            "label",
            "length",
            "map",
            "match",
            "max",
            "min",
            "multiple",
            "name",
            "names",
            "needsSeparator",
            "negatable",
            "noneOf",
            "notPrefix",
            "numeric",
            "oldNames",
            "oneOf",
            "optionsFirst",
            "ordered",
            "overrides",
            "pattern",
            "patterns",
            "predicate",
            "prefix",
            "prefixes",
            "prompt",
            "properties",
            "property",
            "radix",
            "regex",
            "repeats",
            "required",
            "requires",
            "secret",
            "section",
            "separator",
            "separators",
            "shortSeparators",
            "subcommands",
            "suggestions",
            "synopsis",
            "syntax",
            "terminal",
            "type",
            "until",
            "usage",
            "value",
            "version",
            "versionNames");

    public final Class<?> annotation;
    private final Map<String, Object> values;

    AnnotationAttributes(Class<?> annotation, Map<String, Object> values) {
        for (String name : values.keySet()) {
            known(name);
        }
        this.annotation = annotation;
        this.values = values;
    }

    /** Returns the exception for an attribute that the code does not know, which is a bug in this library. */
    public static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException("Unknown annotation attribute: " + name);
    }

    private static String known(String name) {
        if (!KNOWN_NAMES.contains(name)) {
            throw unknown(name);
        }
        return name;
    }

    public boolean isPresent() {
        return annotation != Annotation.class;
    }

    public Set<String> nonDefaultNames() {
        return values.keySet();
    }

    /** Whether the value differs from the default. For a boolean whose default is true, that means false. */
    public boolean isNonDefault(String name) {
        return values.containsKey(known(name));
    }

    public @Nullable Object get(String name) {
        return values.get(known(name));
    }

    public String text(String name) {
        return (String) values.getOrDefault(known(name), "");
    }

    public String[] texts(String name) {
        return (String[]) values.getOrDefault(known(name), new String[0]);
    }

    public Object[] all(String name) {
        return (Object[]) values.getOrDefault(known(name), new Object[0]);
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
