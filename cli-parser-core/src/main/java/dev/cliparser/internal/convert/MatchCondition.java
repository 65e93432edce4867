package dev.cliparser.internal.convert;

import dev.cliparser.Match;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One built-in condition of a {@link Match}. It is data, so that it can be compared and explained. */
public final class MatchCondition implements Predicate<String> {
    /** What a condition tests. In lower case with dashes, it is also the key of its message. */
    public enum Kind {
        INTEGER,
        NUMBER,
        WORD,
        ALPHANUMERIC,
        NONEMPTY,
        PREFIX,
        NOT_PREFIX,
        CONTAINS,
        LENGTH,
        ONE_OF,
        NONE_OF,
        GLOB,
        REGEX
    }

    private final Kind kind;
    private final List<String> texts;
    private final int min;
    private final int max;
    private final @Nullable Pattern regex;
    private final @Nullable DeferredMessage mistake;

    public MatchCondition(Kind kind, String... texts) {
        this(kind, List.of(texts), 0, Integer.MAX_VALUE);
    }

    private MatchCondition(Kind kind, List<String> texts, int min, int max) {
        this.kind = kind;
        this.texts = texts;
        this.min = min;
        this.max = max;
        Pattern compiled = null;
        DeferredMessage wrong = min < 0 || min > max ? new DeferredMessage("definition.range-empty", min, max) : null;
        try {
            compiled = kind == Kind.REGEX ? TextConverters.regex(texts.get(0)) : null;
        } catch (InvalidValueException e) {
            wrong = e.reason(false);
        }
        this.regex = compiled;
        this.mistake = wrong;
    }

    public static MatchCondition length(int min, int max) {
        return new MatchCondition(Kind.LENGTH, List.of(), min, max);
    }

    /** Returns the first definition error in the conditions of a match, or null. */
    public static @Nullable DeferredMessage mistakeIn(Match match) {
        for (Predicate<? super String> condition : match.conditions()) {
            if (condition instanceof MatchCondition filter && filter.mistake != null) {
                return filter.mistake;
            }
        }
        return null;
    }

    /** Returns the reason why a match rejects a value. */
    public static InvalidValueException refusal(Match match, String word) {
        for (Predicate<? super String> condition : match.conditions()) {
            if (condition instanceof MatchCondition filter && !filter.test(word)) {
                return filter.refusal();
            }
        }
        return new InvalidValueException("match.other");
    }

    /** Returns an upper bound for the end of a matching substring that starts at {@code from}. */
    public static int reach(Match match, String text, int from) {
        int reach = text.length();
        for (Predicate<? super String> condition : match.conditions()) {
            if (condition instanceof MatchCondition filter) {
                reach = Math.min(reach, filter.reach(text, from));
            }
        }
        return reach;
    }

    @Override
    public boolean test(String word) {
        if (mistake != null) {
            throw MessageFormatter.mistake(mistake);
        }
        return switch (kind) {
            case INTEGER -> NumberSyntax.isWhole(word);
            case NUMBER -> NumberSyntax.isNumber(word);
            case WORD, ALPHANUMERIC -> !word.isEmpty() && reach(word, 0) == word.length();
            case NONEMPTY -> !word.isEmpty();
            case PREFIX -> hasPrefix(word);
            case NOT_PREFIX -> !hasPrefix(word);
            case CONTAINS -> word.contains(texts.get(0));
            case LENGTH -> word.codePointCount(0, word.length()) >= min && word.codePointCount(0, word.length()) <= max;
            case ONE_OF -> texts.contains(word);
            case NONE_OF -> !texts.contains(word);
            case GLOB -> fitsGlob(word, texts.get(0));
            case REGEX -> fits(Objects.requireNonNull(regex), word);
        };
    }

    static boolean fits(Pattern regex, String text) {
        try {
            return regex.matcher(text).matches();
        } catch (StackOverflowError e) {
            throw new LimitExceededException(new DeferredMessage("limit.regex-match", regex.pattern())).asPublic();
        }
    }

    private int reach(String text, int from) {
        boolean numeric = kind == Kind.INTEGER || kind == Kind.NUMBER;
        boolean digits = numeric || kind == Kind.ALPHANUMERIC;
        if (!digits && kind != Kind.WORD) {
            return (int) Math.min(text.length(), from + 2L * max);
        }
        int at = from;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            int type = Character.getType(c);
            boolean accent =
                    at > from && (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK);
            if (!Character.isLetter(c)
                    && !accent
                    && !(digits && Character.isDigit(c))
                    && !(numeric && "+-._".indexOf(c) >= 0)) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    private boolean hasPrefix(String word) {
        for (String prefix : texts) {
            if (word.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** Only the last star is ever retried, so the time is at most the product of the lengths. */
    private static boolean fitsGlob(String word, String glob) {
        int at = 0;
        int in = 0;
        int afterStar = -1;
        int retryAt = 0;
        while (at < word.length()) {
            if (glob.startsWith("*", in)) {
                afterStar = ++in;
                retryAt = at;
            } else if (glob.startsWith("?", in)) {
                at += Character.charCount(word.codePointAt(at));
                in++;
            } else if (in < glob.length() && glob.charAt(in) == word.charAt(at)) {
                at++;
                in++;
            } else if (afterStar >= 0) {
                retryAt += Character.charCount(word.codePointAt(retryAt));
                at = retryAt;
                in = afterStar;
            } else {
                return false;
            }
        }
        return glob.substring(in).replace("*", "").isEmpty();
    }

    private InvalidValueException refusal() {
        if (kind == Kind.LENGTH) {
            String key =
                    min == max ? "match.length" : max == Integer.MAX_VALUE ? "match.length-from" : "match.length-range";
            return new InvalidValueException(key, min, max);
        }
        List<DeferredMessage> quoted = new ArrayList<>();
        for (String text : texts) {
            quoted.add(new DeferredMessage("phrase.quoted", text));
        }
        return new InvalidValueException("match." + Texts.shownName(kind), DeferredMessage.anyOf(quoted));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MatchCondition filter
                && kind == filter.kind
                && texts.equals(filter.texts)
                && min == filter.min
                && max == filter.max;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), texts, min, max);
    }

    @Override
    public String toString() {
        return kind == Kind.LENGTH
                ? "length " + min + ".." + max
                : Texts.shownName(kind) + (texts.isEmpty() ? "" : " " + texts);
    }
}
