package dev.cliparser.yaml;

import dev.cliparser.Arity;
import dev.cliparser.Match;
import dev.cliparser.Parameter;
import dev.cliparser.internal.convert.NamedMatches;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** The conditions of {@code match}, which must all hold. */
enum MatchKey implements SchemaKey<List<Match>> {
    PREFIX(ValueKind.TEXTS, "The argument begins with one of these."),
    NOT_PREFIX(ValueKind.TEXTS, "The argument begins with none of these."),
    CONTAINS(ValueKind.TEXT, "The argument holds this text."),
    LENGTH(ValueKind.RANGE, "The argument has this many characters."),
    ONE_OF(ValueKind.TEXTS, "The argument is one of these."),
    NONE_OF(ValueKind.TEXTS, "The argument is none of these."),
    GLOB(ValueKind.TEXT, "The argument fits a pattern in which `*` is any text and `?` is one character."),
    REGEX(ValueKind.TEXT, "The whole argument fits this regular expression.");

    private final ValueKind kind;
    private final String description;

    MatchKey(ValueKind kind, String description) {
        this.kind = kind;
        this.description = description;
    }

    @Override
    public Section section() {
        return Section.MATCH;
    }

    @Override
    public ValueKind kind() {
        return kind;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<Match> apply(List<Match> conditions, SchemaField field) {
        conditions.add(
                switch (this) {
                    case PREFIX -> Match.prefix(field.texts());
                    case NOT_PREFIX -> Match.notPrefix(field.texts());
                    case CONTAINS -> Match.contains(field.text());
                    case LENGTH -> length(field.range());
                    case ONE_OF -> Match.oneOf(field.texts());
                    case NONE_OF -> Match.noneOf(field.texts());
                    case GLOB -> Match.glob(field.text());
                    case REGEX -> Match.regex(field.text());
                });
        return conditions;
    }

    /** Applies a whole {@code match}: a named one, or a map of conditions. */
    static Parameter.Builder<?, ?> applyAll(Parameter.Builder<?, ?> parameter, SchemaField field) {
        if (field.node instanceof ScalarNode) {
            return parameter.match(Objects.requireNonNull(NamedMatches.find(field.text())));
        }
        Match all = null;
        for (Match condition : KeyTable.MATCH.read(new ArrayList<>(), field)) {
            all = all == null ? condition : all.and(condition);
        }
        return all == null ? parameter : parameter.match(all);
    }

    private static Match length(Arity range) {
        return Match.length(range.min(), range.max());
    }
}
