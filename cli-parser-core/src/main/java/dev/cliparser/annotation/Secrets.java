package dev.cliparser.annotation;

import dev.cliparser.Parameter;
import dev.cliparser.Secret;
import dev.cliparser.Values;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a line's secret values out of a message that an author's code has put together. */
final class Secrets {
    /** A shorter secret is masked only where it stands alone: masks inside other words would spell it out. */
    private static final int SHORTEST_MASKED_ANYWHERE = 4;

    private Secrets() {}

    static String masked(String message, List<Values> frames) {
        BitSet hidden = new BitSet();
        for (Values values : frames) {
            List<Parameter<?>> parameters = new ArrayList<>(values.command().options());
            parameters.addAll(values.command().arguments());
            for (Parameter<?> parameter : parameters) {
                if (parameter.secret() && values.declares(parameter.key())) {
                    mark(values.get(parameter.key(), Object.class), Texts.fold(message), hidden);
                }
            }
        }
        StringBuilder masked = new StringBuilder();
        int at = 0;
        for (int start = hidden.nextSetBit(0); start >= 0; start = hidden.nextSetBit(at)) {
            masked.append(message, at, start).append(Texts.MASK);
            at = hidden.nextClearBit(start);
        }
        return masked.append(message, at, message.length()).toString();
    }

    private static void mark(@Nullable Object value, String message, BitSet hidden) {
        if (value instanceof Map<?, ?> map) {
            mark(map.values(), message, hidden);
        } else if (value instanceof Collection<?> elements) {
            for (Object element : elements) {
                mark(element, message, hidden);
            }
        } else if (value != null) {
            String text = Texts.fold(value instanceof Secret secret ? secret.reveal() : value.toString())
                    .strip();
            for (int at = text.isEmpty() ? -1 : message.indexOf(text); at >= 0; at = message.indexOf(text, at + 1)) {
                int end = at + text.length();
                if (text.length() >= SHORTEST_MASKED_ANYWHERE || !(inWord(message, at - 1) || inWord(message, end))) {
                    hidden.set(at, end);
                }
            }
        }
    }

    private static boolean inWord(String text, int at) {
        return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
    }
}
