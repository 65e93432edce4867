package dev.cliparser.yaml;

import dev.cliparser.Argument;
import dev.cliparser.Arity;
import dev.cliparser.Exists;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import java.util.Locale;
import java.util.Objects;

/** The keys of options and arguments, in the order that the builder needs: {@code type} first and {@code map} last. */
enum ParameterKey implements Key<Parameter.Builder<?, ?>> {
    TYPE(Section.PARAMETER, Shape.TYPE, "How a text becomes a value; by default `string`."),
    DESCRIPTION(Section.PARAMETER, Shape.TEXT, "The text for help."),
    LABEL(Section.PARAMETER, Shape.TEXT, "The value's name in help and messages; by default the key."),
    SECTION(Section.PARAMETER, Shape.TEXT, "The heading under which help lists it."),
    HIDDEN(Section.PARAMETER, Shape.FLAG, "Leaves it out of help and suggestions."),
    REQUIRED(
            Section.PARAMETER,
            Shape.FLAG,
            "Whether it needs a value. By default, only an argument with no `default` does."),
    DEFAULT(
            Section.PARAMETER,
            Shape.TEXTS,
            "The value if no source has one, converted like typed input. Typed values replace it."),
    ENV(
            Section.PARAMETER,
            Shape.TEXT,
            "The environment variable for a value that was not typed. An empty one is unset."),
    PROPERTY(Section.PARAMETER, Shape.TEXT, "The property for a value that is neither typed nor in the environment."),
    PROMPT(Section.PARAMETER, Shape.TEXT, "The question that asks on a terminal for a needed value that is missing."),
    CHOICES(Section.PARAMETER, Shape.TEXTS, "The only values allowed, in any letter case where that is unambiguous."),
    MIN(Section.PARAMETER, Shape.TEXT, "The least value allowed."),
    MAX(Section.PARAMETER, Shape.TEXT, "The greatest value allowed."),
    PATTERN(Section.PARAMETER, Shape.TEXT, "A regular expression that the whole value must fit."),
    EXISTS(Section.PARAMETER, Shape.EXISTS, "What must exist at the path that the value names."),
    MATCH(Section.PARAMETER, Shape.MATCH, "Which words it takes at all."),
    GREEDY(Section.PARAMETER, Shape.FLAG, "Takes words even if they spell an option."),
    JOINABLE(Section.PARAMETER, Shape.FLAG, "May be written together with other joinable parameters in one argument."),
    SECRET(Section.PARAMETER, Shape.FLAG, "Shows the value as `***` in errors, help and JSON."),
    DEPRECATED(
            Section.PARAMETER, Shape.TEXT, "Using it gives a warning with this text. `false` is the same as not set."),
    RADIX(Section.PARAMETER, Shape.TEXT, "The base of whole numbers, `2` to `36`; with `c`, a leading 0 means octal."),
    FORMAT(Section.PARAMETER, Shape.TEXT, "The pattern of a date or time, such as `dd.MM.yyyy`."),
    NAMES(Section.OPTION, Shape.TEXTS, "The literal spellings, such as `-v`, `--verbose` or `/v`; by default `--KEY`."),
    ARITY(Section.OPTION, Shape.RANGE, "How many values each use takes. Above one, the value is a list."),
    IMPLICIT(
            Section.OPTION,
            Shape.TEXT,
            "The value of a use that brings none. With no `arity`, a value then counts only when attached."),
    ATTACHED(Section.OPTION, Shape.FLAG, "The value must be in the same argument as the name."),
    NEEDS_SEPARATOR(Section.OPTION, Shape.FLAG, "Refuses `-ofile`."),
    NEGATABLE(Section.OPTION, Shape.FLAG, "Adds `--no-NAME` to a boolean."),
    GLOBAL(Section.OPTION, Shape.FLAG, "Subcommands accept it too."),
    REQUIRES(Section.OPTION, Shape.TEXTS, "The keys of parameters that must have a value when this has one."),
    CONFLICTS(Section.OPTION, Shape.TEXTS, "The keys of parameters that cannot be given together with this."),
    TERMINAL(Section.OPTION, Shape.FLAG, "Using it lifts every check for something missing, as help does."),
    CATCH_ALL(
            Section.ARGUMENT,
            Shape.FLAG,
            "A list of whatever nothing else takes and `match` allows, unknown options too."),
    MULTIPLE(Section.PARAMETER, Shape.FLAG, "May be given many times; the value is a list."),
    SEPARATOR(Section.PARAMETER, Shape.TEXT, "Splits one value into a list. Nothing is split without it."),
    MAP(
            Section.PARAMETER,
            Shape.FLAG,
            "Values are `key=value`, cut at the first `=`. It implies `multiple`; `type` is the values' type.");

    private final Section section;
    private final Shape shape;
    private final String description;

    ParameterKey(Section section, Shape shape, String description) {
        this.section = section;
        this.shape = shape;
        this.description = description;
    }

    @Override
    public Section section() {
        return section;
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Parameter.Builder<?, ?> apply(Parameter.Builder<?, ?> it, Field field) {
        if (shape == Shape.FLAG && this != REQUIRED && !field.flag()) {
            return it;
        }
        boolean isOption = it instanceof Option.Builder<?, ?>;
        return switch (this) {
            case TYPE ->
                isOption
                        ? Option.builder(field.ownerName(), type(field))
                        : Argument.builder(field.ownerName(), type(field));
            case DESCRIPTION -> it.description(field.text());
            case LABEL -> it.label(field.text());
            case SECTION -> it.section(field.text());
            case HIDDEN -> it.hidden();
            case REQUIRED -> it.required(field.flag());
            case DEFAULT -> it.defaultValue(field.texts());
            case ENV -> it.env(field.text());
            case PROPERTY -> it.property(field.text());
            case PROMPT -> it.prompt(field.text());
            case CHOICES -> it.choices(field.texts());
            case MIN -> it.min(field.text());
            case MAX -> it.max(field.text());
            case PATTERN -> it.pattern(field.text());
            case EXISTS -> it.exists(Exists.valueOf(field.word().toUpperCase(Locale.ROOT)));
            case MATCH -> MatchKey.applyAll(it, field);
            case GREEDY -> it.greedy();
            case JOINABLE -> it.joinable();
            case SECRET -> it.secret();
            case DEPRECATED -> field.word().equals("false") ? it : it.deprecated(field.text());
            case RADIX -> it.radix(field.text());
            case FORMAT -> it.format(field.text());
            case NAMES -> option(it).names(field.texts());
            case ARITY -> arity(option(it), Objects.requireNonNull(Shape.range(field.text())));
            case IMPLICIT -> option(it).implicit(field.text());
            case ATTACHED -> option(it).attached();
            case NEEDS_SEPARATOR -> option(it).needsSeparator();
            case NEGATABLE -> option(it).negatable();
            case GLOBAL -> option(it).global();
            case REQUIRES -> option(it).requires(field.texts());
            case CONFLICTS -> option(it).conflicts(field.texts());
            case TERMINAL -> option(it).terminal();
            case CATCH_ALL -> argument(it).catchAll();
            case MULTIPLE -> isOption ? option(it).multiple() : argument(it).multiple();
            case SEPARATOR ->
                isOption ? option(it).separator(field.text()) : argument(it).separator(field.text());
            case MAP -> isOption ? option(it).map() : argument(it).map();
        };
    }

    static Option.Builder<?, ?> option(Parameter.Builder<?, ?> builder) {
        return (Option.Builder<?, ?>) builder;
    }

    static Argument.Builder<?, ?> argument(Parameter.Builder<?, ?> builder) {
        return (Argument.Builder<?, ?>) builder;
    }

    private static Option.Builder<?, ?> arity(Option.Builder<?, ?> option, Arity arity) {
        return arity.max() > 1 ? option.arity(arity.min(), arity.max()) : option.arity(arity);
    }

    private static ValueType<?> type(Field field) {
        return ValueType.schemaTypes().get(Shape.TYPE.words().indexOf(field.word()));
    }
}
