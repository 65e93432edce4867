package dev.cliparser.annotation.internal.definition;

import dev.cliparser.Arity;
import dev.cliparser.Match;
import dev.cliparser.annotation.CliMatch;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.model.Instantiator;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns {@link CliMatch} into a filter. */
final class MatchFactory {
    private static final List<String> NAMED = List.of("integer", "number", "word", "alphanumeric", "nonempty");

    /** In a fixed order, which reflection does not give, since messages list the conditions. */
    private static final List<String> CONDITIONS =
            List.of("value", "prefix", "notPrefix", "contains", "length", "oneOf", "noneOf", "glob", "regex");

    private MatchFactory() {}

    /** Null if there is no condition. */
    @SuppressWarnings("unchecked") // The attribute's type allows only predicates of text.
    static @Nullable Predicate<String> of(Object[] annotations, String location, RecordErrors mistakes) {
        Match all = null;
        List<Predicate<String>> own = new ArrayList<>();
        for (Object annotation : annotations) {
            AnnotationAttributes attributes = (AnnotationAttributes) annotation;
            for (String name : CONDITIONS) {
                Match match = attributes.has(name) ? condition(attributes, name, location, mistakes) : null;
                if (match != null) {
                    all = all == null ? match : all.and(match);
                }
            }
            for (Object type : attributes.all("predicate")) {
                if (Instantiator.of((Class<?>) type, location, mistakes) instanceof Predicate<?> predicate) {
                    own.add((Predicate<String>) predicate);
                }
            }
        }
        Predicate<String> filter = all;
        for (Predicate<String> predicate : own) {
            filter = filter == null ? predicate : filter.and(predicate);
        }
        return filter;
    }

    private static @Nullable Match condition(
            AnnotationAttributes attributes, String name, String location, RecordErrors mistakes) {
        return switch (name) {
            case "prefix" -> Match.prefix(attributes.texts(name));
            case "notPrefix" -> Match.notPrefix(attributes.texts(name));
            case "contains" -> Match.contains(attributes.text(name));
            case "oneOf" -> Match.oneOf(attributes.texts(name));
            case "noneOf" -> Match.noneOf(attributes.texts(name));
            case "glob" -> Match.glob(attributes.text(name));
            case "regex" -> Match.regex(attributes.text(name));
            case "length" -> {
                Arity range = Ranges.read(attributes, name, location, mistakes);
                yield range == null ? null : Match.length(range.min(), range.max());
            }
            default -> named(attributes.text(name), location, mistakes);
        };
    }

    private static @Nullable Match named(String name, String location, RecordErrors mistakes) {
        int index = NAMED.indexOf(Texts.fold(name));
        if (index < 0) {
            mistakes.add(location, "record.unknown-match", name, DeferredMessage.anyOf(NAMED));
            return null;
        }
        return List.of(Match.INTEGER, Match.NUMBER, Match.WORD, Match.ALPHANUMERIC, Match.NONEMPTY)
                .get(index);
    }
}
