package dev.cliparser.internal.convert;

import dev.cliparser.Match;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import dev.cliparser.internal.text.MessageTemplates;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One built-in condition of a {@link Match}. It is data, so that it can be compared and explained. */
public final class MatchCondition implements Predicate<String> {
    private final String kind;
    private final List<String> texts;
    private final int min;
    private final int max;
    private final @Nullable Pattern regex;
    private final @Nullable DeferredMessage mistake;

    public MatchCondition(String kind, String... texts) {
        this(kind, List.of(texts), 0, Integer.MAX_VALUE);
    }

    private MatchCondition(String kind, List<String> texts, int min, int max) {
        this.kind = kind;
        this.texts = texts;
        this.min = min;
        this.max = max;
        Pattern compiled = null;
        DeferredMessage wrong = min < 0 || min > max ? new DeferredMessage("definition.range-empty", min, max) : null;
        try {
            compiled = kind.equals("regex") ? TextConverters.regex(texts.get(0)) : null;
        } catch (InvalidValueException e) {
            wrong = e.reason(false);
        }
        this.regex = compiled;
        this.mistake = wrong;
    }

    public static MatchCondition length(int min, int max) {
        return new MatchCondition("length", List.of(), min, max);
    }

    /** What is wrong with the conditions of a match, if anything. */
    public static @Nullable DeferredMessage mistakeIn(Match match) {
        for (Predicate<? super String> condition : match.conditions()) {
            if (condition instanceof MatchCondition filter && filter.mistake != null) {
                return filter.mistake;
            }
        }
        return null;
    }

    /** Why a match refuses a word. */
    public static InvalidValueException refusal(Match match, String word) {
        for (Predicate<? super String> condition : match.conditions()) {
            if (condition instanceof MatchCondition filter && !filter.test(word)) {
                return filter.refusal();
            }
        }
        return new InvalidValueException("match.other");
    }

    /** An index that no allowed piece of a text, begun at {@code from}, can reach beyond. */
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
            throw MessageTemplates.mistake(mistake);
        }
        return switch (kind) {
            case "integer" -> NumberSyntax.isWhole(word);
            case "number" -> NumberSyntax.isNumber(word);
            case "word", "alphanumeric" -> !word.isEmpty() && reach(word, 0) == word.length();
            case "nonempty" -> !word.isEmpty();
            case "prefix" -> hasPrefix(word);
            case "not-prefix" -> !hasPrefix(word);
            case "contains" -> word.contains(texts.get(0));
            case "length" ->
                word.codePointCount(0, word.length()) >= min && word.codePointCount(0, word.length()) <= max;
            case "one-of" -> texts.contains(word);
            case "none-of" -> !texts.contains(word);
            case "glob" -> fitsGlob(word, texts.get(0));
            default -> fits(Objects.requireNonNull(regex), word);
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
        boolean numeric = kind.equals("integer") || kind.equals("number");
        boolean digits = numeric || kind.equals("alphanumeric");
        if (!digits && !kind.equals("word")) {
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
        if (kind.equals("length")) {
            String key =
                    min == max ? "match.length" : max == Integer.MAX_VALUE ? "match.length-from" : "match.length-range";
            return new InvalidValueException(key, min, max);
        }
        List<DeferredMessage> quoted = new ArrayList<>();
        for (String text : texts) {
            quoted.add(new DeferredMessage("phrase.quoted", text));
        }
        return new InvalidValueException("match." + kind, DeferredMessage.anyOf(quoted));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MatchCondition filter
                && kind.equals(filter.kind)
                && texts.equals(filter.texts)
                && min == filter.min
                && max == filter.max;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, texts, min, max);
    }

    @Override
    public String toString() {
        return kind.equals("length") ? "length " + min + ".." + max : texts.isEmpty() ? kind : kind + " " + texts;
    }
}
