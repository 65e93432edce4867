package dev.cliparser;

import dev.cliparser.internal.convert.MatchCondition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which words a parameter takes at all. A word that an argument's match refuses is left for the other arguments.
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

    /** Anything but the empty word. */
    public static final Match NONEMPTY = of(new MatchCondition(MatchCondition.Kind.NONEMPTY));

    private final List<Predicate<? super String>> conditions;

    private Match(List<Predicate<? super String>> conditions) {
        this.conditions = conditions;
    }

    static Match of(Predicate<? super String> filter) {
        return filter instanceof Match match ? match : new Match(List.of(filter));
    }

    /** Words that begin with one of these texts. */
    public static Match prefix(String... texts) {
        return of(new MatchCondition(MatchCondition.Kind.PREFIX, texts));
    }

    /** Words that begin with none of these texts. */
    public static Match notPrefix(String... texts) {
        return of(new MatchCondition(MatchCondition.Kind.NOT_PREFIX, texts));
    }

    /** Words that hold this text. */
    public static Match contains(String text) {
        return of(new MatchCondition(MatchCondition.Kind.CONTAINS, text));
    }

    /** Words of {@code min} to {@code max} characters. */
    public static Match length(int min, int max) {
        return of(MatchCondition.length(min, max));
    }

    /** Only these words. */
    public static Match oneOf(String... words) {
        return of(new MatchCondition(MatchCondition.Kind.ONE_OF, words));
    }

    /** Any word but these. */
    public static Match noneOf(String... words) {
        return of(new MatchCondition(MatchCondition.Kind.NONE_OF, words));
    }

    /** Words that fit a pattern in which {@code *} is any text and {@code ?} is one character. */
    public static Match glob(String pattern) {
        return of(new MatchCondition(MatchCondition.Kind.GLOB, pattern));
    }

    /** Words that fit a regular expression as a whole. A wrong expression is a mistake of the definition. */
    public static Match regex(String regex) {
        return of(new MatchCondition(MatchCondition.Kind.REGEX, regex));
    }

    /** The words that both allow. */
    @Override
    public Match and(Predicate<? super String> other) {
        List<Predicate<? super String>> both = new ArrayList<>(conditions);
        both.addAll(of(other).conditions);
        return new Match(List.copyOf(both));
    }

    /** The conditions that must all hold. */
    public List<Predicate<? super String>> conditions() {
        return conditions;
    }

    /**
     * Whether all conditions hold.
     *
     * @throws UsageException if the word is too long for a regular expression, which would overflow the stack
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
