package dev.cliparser.annotation.internal.metadata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record's component, or a parameter of a Kotlin data class.
 *
 * @param annotations this library's; more than one is an error
 * @param defaults null unless it has a default argument; then that value as texts, or none where it cannot be known
 */
public record Component(
        String name,
        GenericType type,
        boolean nullable,
        List<AnnotationAttributes> annotations,
        @Nullable List<String> defaults) {
    /** Stands for a value that is left to the default argument. */
    public static final Object OMITTED = new Object();
}
