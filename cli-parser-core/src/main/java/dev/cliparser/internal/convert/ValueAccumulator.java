package dev.cliparser.internal.convert;

import dev.cliparser.Arity;
import dev.cliparser.Source;
import dev.cliparser.ValueType;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a parameter's value from its pieces: a single value, a list or a map. */
public final class ValueAccumulator {
    private final ParameterConverter reader;
    private final boolean lookAtFiles;
    private final @Nullable List<Object> list;
    private final @Nullable Pairs map;
    private @Nullable Object last;

    public ValueAccumulator(ParameterSpec parameter, ParameterConverter reader, boolean lookAtFiles) {
        this.reader = reader;
        this.lookAtFiles = lookAtFiles;
        this.list = parameter.isList() ? new ArrayList<>() : null;
        this.map = parameter.map ? new Pairs() : null;
    }

    /**
     * Converts a value that is not from the command line: an environment variable, a property, a prompt's answer or a
     * default.
     */
    public static @Nullable Object ofFallback(
            ParameterSpec parameter, ParameterConverter reader, List<String> texts, Source source)
            throws InvalidValueException {
        // A count looks like a switch, so it can be switched on and off like one.
        boolean isCount = parameter.type == ValueType.COUNT && parameter.radix == null && texts.size() == 1;
        Boolean on = isCount ? Texts.truthOf(texts.get(0)) : null;
        return of(parameter, reader, on == null ? texts : List.of(on ? "1" : "0"), source != Source.DEFAULT, true);
    }

    /** Converts a default or implicit value to validate the definition. Files need not exist yet. */
    public static @Nullable Object ofDeclared(ParameterSpec parameter, ParameterConverter reader, List<String> texts)
            throws InvalidValueException {
        return of(parameter, reader, texts, false, false);
    }

    private static @Nullable Object of(
            ParameterSpec parameter,
            ParameterConverter reader,
            List<String> texts,
            boolean fromUser,
            boolean lookAtFiles)
            throws InvalidValueException {
        if (texts.size() != 1 && !parameter.isList() && !parameter.map) {
            throw new InvalidValueException("value.one-only");
        }
        ValueAccumulator accumulator = new ValueAccumulator(parameter, reader, lookAtFiles);
        int count = 0;
        for (String text : texts) {
            reader.filter(text);
            for (String piece : reader.split(text, LimitExceededException.MOST_ARGUMENTS)) {
                if (++count > LimitExceededException.MOST_ARGUMENTS) {
                    throw new LimitExceededException(new DeferredMessage("limit.arguments"));
                }
                accumulator.add(piece, fromUser);
            }
        }
        if (parameter.isOption && parameter.effectiveArity().max() > 1 && count > 0) {
            Arity arity = parameter.effectiveArity();
            if (count < arity.min() || (count > arity.max() && !parameter.isMultiple() && !reader.splits())) {
                throw new InvalidValueException("value.arity", arity);
            }
        }
        return accumulator.value();
    }

    /** Adds one piece, and returns its value. */
    public Object add(String piece, boolean fromUser) throws InvalidValueException {
        if (map != null) {
            String key = reader.keyOf(piece);
            Object value = reader.read(reader.valueOf(piece), fromUser && !key.equals(piece), lookAtFiles);
            map.add(key, value);
            return value;
        }
        Object value = reader.read(piece, fromUser, lookAtFiles);
        if (list != null) {
            list.add(value);
        }
        last = value;
        return value;
    }

    /** Discards earlier occurrences, for an option whose last occurrence wins. */
    public void restart() {
        last = null;
        if (list != null) {
            list.clear();
        }
    }

    public @Nullable Object value() {
        return list != null ? Collections.unmodifiableList(list) : map != null ? map : last;
    }
}
