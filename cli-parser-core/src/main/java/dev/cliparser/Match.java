package dev.cliparser;

import dev.cliparser.internal.convert.MatchCondition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A condition that an argument must meet to be taken as a parameter's value. A positional argument that fails it is
 * left for the other parameters.
 *
 * <pre>{@code
 * Argument.builder("tag").match(Match.prefix("#").and(Match.length(2, 5)))
 * }</pre>
 */
public final class Match implements Predicate<String> {
    /** A whole number. */
    public static final Match INTEGER = of(new MatchCondition(MatchCondition.Kind.INTEGER));

    /** Any number. */
    public static final Match NUMBER = of(new MatchCondition(MatchCondition.Kind.NUMBER));

    /** Letters only. */
    public static final Match WORD = of(new MatchCondition(MatchCondition.Kind.WORD));

    /** Letters and digits only. */
    public static final Match ALPHANUMERIC = of(new MatchCondition(MatchCondition.Kind.ALPHANUMERIC));

    /** Anything but the empty string. */
    public static final Match NONEMPTY = of(new MatchCondition(MatchCondition.Kind.NONEMPTY));

    private final List<Predicate<? super String>> conditions;

    private Match(List<Predicate<? super String>> conditions) {
        this.conditions = conditions;
    }

    static Match of(Predicate<? super String> filter) {
        return filter instanceof Match match ? match : new Match(List.of(filter));
    }

    /** Returns a match for arguments that begin with one of these texts. */
    public static Match prefix(String... texts) {
        return of(new MatchCondition(MatchCondition.Kind.PREFIX, texts));
    }

    /** Returns a match for arguments that begin with none of these texts. */
    public static Match notPrefix(String... texts) {
        return of(new MatchCondition(MatchCondition.Kind.NOT_PREFIX, texts));
    }

    /** Returns a match for arguments that hold this text. */
    public static Match contains(String text) {
        return of(new MatchCondition(MatchCondition.Kind.CONTAINS, text));
    }

    /** Returns a match for arguments of {@code min} to {@code max} characters. */
    public static Match length(int min, int max) {
        return of(MatchCondition.length(min, max));
    }

    /** Returns a match for only these values. */
    public static Match oneOf(String... words) {
        return of(new MatchCondition(MatchCondition.Kind.ONE_OF, words));
    }

    /** Returns a match for any value but these. */
    public static Match noneOf(String... words) {
        return of(new MatchCondition(MatchCondition.Kind.NONE_OF, words));
    }

    /**
     * Returns a match for arguments that fit a pattern in which {@code *} is any text and {@code ?} is one character.
     */
    public static Match glob(String pattern) {
        return of(new MatchCondition(MatchCondition.Kind.GLOB, pattern));
    }

    /**
     * Returns a match for arguments that fit a regular expression as a whole. A wrong expression is a definition error
     * of the definition.
     */
    public static Match regex(String regex) {
        return of(new MatchCondition(MatchCondition.Kind.REGEX, regex));
    }

    /** Returns a match for the arguments that both this and the other allow. */
    @Override
    public Match and(Predicate<? super String> other) {
        List<Predicate<? super String>> both = new ArrayList<>(conditions);
        both.addAll(of(other).conditions);
        return new Match(List.copyOf(both));
    }

    /** Returns the conditions that must all hold. */
    public List<Predicate<? super String>> conditions() {
        return conditions;
    }

    /**
     * Returns whether all conditions hold.
     *
     * @throws UsageException if the argument is too long for a regular expression, which would overflow the stack
     * @throws DefinitionException if a condition is wrong, such as a regular expression that does not compile
     */
    @Override
    public boolean test(String word) {
        for (Predicate<? super String> condition : conditions) {
            if (!condition.test(word)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Match match
                && conditions.containsAll(match.conditions)
                && match.conditions.containsAll(conditions);
    }

    @Override
    public int hashCode() {
        return Set.copyOf(conditions).hashCode();
    }

    @Override
    public String toString() {
        return conditions.toString();
    }
}
