package dev.cliparser.annotation.internal.metadata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record's component, or a parameter of a Kotlin data class.
 *
 * @param annotations this library's; more than one is an error
 * @param defaultArgument null unless it has one; then as {@link ConstantExpression} gives it
 * @param inherited whether that default is the holder's, as 1 is in {@code val db: Db = Db(port = 1)}
 */
public record Component(
        String name,
        GenericType type,
        boolean nullable,
        List<AnnotationAttributes> annotations,
        @Nullable Object defaultArgument,
        boolean inherited) {

    /** Stands for a value that is left to the default argument. */
    public static final Object OMITTED = new Object();

    /** The value of a default that help does not show, if it is plain null or false; else {@link #OMITTED}. */
    public @Nullable Object plainDefault() {
        if (type.raw() == boolean.class && defaultArgument instanceof Integer bit) {
            return bit != 0;
        }
        return ConstantExpression.NULL.equals(defaultArgument) ? null : OMITTED;
    }

    /** Null unless it has a default argument; then that value as texts, or none where it cannot be known. */
    public @Nullable List<String> defaults() {
        return defaultArgument == null ? null : KotlinDefaults.textsOf(defaultArgument, type.raw());
    }
}
