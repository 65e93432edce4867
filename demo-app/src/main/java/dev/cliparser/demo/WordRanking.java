package dev.cliparser.demo;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds the most frequent words, ignoring letter case and the punctuation around them. It is exact until there are
 * more different words than its capacity; then it forgets the rarest, as the Misra-Gries summary does.
 */
final class WordRanking {
    /** Room for a long word, its counter and its place in the map, with some to spare. */
    private static final int BYTES_PER_WORD = 500;

    private static final int UNDECODABLE = 0xFFFD;

    private final int capacity;
    private final Map<String, long[]> counts = new HashMap<>();
    private long greatestError;

    record Entry(String word, long count) {}

    WordRanking(int capacity) {
        this.capacity = capacity;
    }

    static WordRanking fittingMemory() {
        return new WordRanking((int) Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_WORD, 1 << 28));
    }

    void add(String text) {
        String word = withoutPunctuation(text);
        if (word.isEmpty() || isBinary(word)) {
            return;
        }
        counts.computeIfAbsent(word.toLowerCase(Locale.ROOT), unused -> new long[1])[0]++;
        if (counts.size() > capacity) {
            counts.values().removeIf(count -> --count[0] == 0);
            greatestError++;
        }
    }

    /** The most frequent first; equally frequent words in alphabetical order. */
    List<Entry> top(int limit) {
        return counts.entrySet().stream()
                .map(entry -> new Entry(entry.getKey(), entry.getValue()[0]))
                .sorted(Comparator.comparingLong(Entry::count).reversed().thenComparing(Entry::word))
                .limit(limit)
                .toList();
    }

    /** By how much a count may be too low; 0 while the ranking is exact. */
    long greatestError() {
        return greatestError;
    }

    private static String withoutPunctuation(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && !isPartOfWord(text.codePointAt(start))) {
            start = text.offsetByCodePoints(start, 1);
        }
        while (start < end && !isPartOfWord(text.codePointBefore(end))) {
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(start, end);
    }

    private static boolean isPartOfWord(int c) {
        return Character.isLetterOrDigit(c)
                || c == UNDECODABLE
                || Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }

    private static boolean isBinary(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) == UNDECODABLE || Character.isISOControl(word.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
