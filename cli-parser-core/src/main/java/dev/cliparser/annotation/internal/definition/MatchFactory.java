package dev.cliparser.annotation.internal.definition;

import dev.cliparser.Arity;
import dev.cliparser.Match;
import dev.cliparser.annotation.CliMatch;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.model.Instantiator;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.internal.convert.NamedMatches;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns {@link CliMatch} annotations into one predicate. */
final class MatchFactory {

    /** In a fixed order, which reflection does not give, since messages list the conditions. */
    private static final List<String> CONDITIONS =
            List.of("value", "prefix", "notPrefix", "contains", "length", "oneOf", "noneOf", "glob", "regex");

    private MatchFactory() {}

    /** Null if there is no condition. */
    @SuppressWarnings("unchecked") // The attribute's type allows only predicates of text.
    static @Nullable Predicate<String> of(
            List<AnnotationAttributes> annotations, String location, RecordErrors errors) {
        Match all = null;
        List<Predicate<String>> own = new ArrayList<>();
        for (AnnotationAttributes attributes : annotations) {
            for (String name : CONDITIONS) {
                Match match = attributes.isNonDefault(name) ? condition(attributes, name, location, errors) : null;
                if (match != null) {
                    all = all == null ? match : all.and(match);
                }
            }
            for (Object type : attributes.all("predicate")) {
                if (Instantiator.of((Class<?>) type, location, errors) instanceof Predicate<?> predicate) {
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
            AnnotationAttributes attributes, String name, String location, RecordErrors errors) {
        return switch (name) {
            case "prefix" -> Match.prefix(attributes.texts(name));
            case "notPrefix" -> Match.notPrefix(attributes.texts(name));
            case "contains" -> Match.contains(attributes.text(name));
            case "oneOf" -> Match.oneOf(attributes.texts(name));
            case "noneOf" -> Match.noneOf(attributes.texts(name));
            case "glob" -> Match.glob(attributes.text(name));
            case "regex" -> Match.regex(attributes.text(name));
            case "length" -> {
                Arity range = ParameterFactory.range(attributes, name, location, errors);
                yield range == null ? null : Match.length(range.min(), range.max());
            }
            case "value" -> named(attributes.text(name), location, errors);
            default -> throw new IllegalArgumentException("Unknown condition: " + name);
        };
    }

    private static @Nullable Match named(String name, String location, RecordErrors errors) {
        Match match = NamedMatches.find(name);
        if (match == null) {
            errors.add(location, "record.unknown-match", name, DeferredMessage.anyOf(NamedMatches.names()));
        }
        return match;
    }
}
