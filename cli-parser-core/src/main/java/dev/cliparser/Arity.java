package dev.cliparser;

/**
 * How many values one occurrence of an option takes: {@code option.arity(1, Arity.MANY)}.
 *
 * @param min the values that it must have
 * @param max the values that it may have, or {@link #MANY}
 */
public record Arity(int min, int max) {
    /** A {@code max} with no bound. */
    public static final int MANY = Integer.MAX_VALUE;

    /** No value: a flag. */
    public static final Arity NONE = new Arity(0, 0);

    /** One value or none. */
    public static final Arity OPTIONAL = new Arity(0, 1);

    /** Exactly one value. */
    public static final Arity ONE = new Arity(1, 1);

    /** Returns the form of a schema: {@code 2}, {@code 0..1}, {@code 1..*}. */
    @Override
    public String toString() {
        return min == max ? Integer.toString(min) : min + ".." + (max == MANY ? "*" : Integer.toString(max));
    }
}
