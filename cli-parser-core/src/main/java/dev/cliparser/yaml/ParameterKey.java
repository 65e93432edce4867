package dev.cliparser.yaml;

import dev.cliparser.Argument;
import dev.cliparser.Arity;
import dev.cliparser.Exists;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.yaml.snakeyaml.nodes.MappingNode;

/** The keys of options and arguments, in the order that the builder needs: {@code type} first and {@code map} last. */
enum ParameterKey implements SchemaKey<Parameter.Builder<?, ?>> {
    TYPE(Section.PARAMETER, ValueKind.TYPE, "How a string becomes a value; by default `string`."),
    DESCRIPTION(Section.PARAMETER, ValueKind.TEXT, "The text for help."),
    DETAILS(Section.PARAMETER, ValueKind.TEXT, "A longer text for `--help` and the manuals, which `-h` leaves out."),
    LABEL(Section.PARAMETER, ValueKind.TEXT, "The value's name in help and messages; by default the key."),
    SECTION(Section.PARAMETER, ValueKind.TEXT, "The heading under which help lists it."),
    HIDDEN(Section.PARAMETER, ValueKind.FLAG, "Leaves it out of help and suggestions."),
    REQUIRED(
            Section.PARAMETER,
            ValueKind.FLAG,
            "Whether it needs a value. By default, only an argument with no `default` does."),
    DEFAULT(
            Section.PARAMETER,
            ValueKind.TEXTS,
            "The value if no source has one, converted like an argument. Any other value replaces it."),
    ENV(
            Section.PARAMETER,
            ValueKind.TEXT,
            "The environment variable for a value that is not on the command line. An empty one is unset."),
    PROPERTY(
            Section.PARAMETER,
            ValueKind.TEXT,
            "The property for a value that is neither on the command line nor in the environment."),
    PROMPT(Section.PARAMETER, ValueKind.TEXT, "The question that asks on a terminal for a value that is missing."),
    CHOICES(
            Section.PARAMETER,
            ValueKind.CHOICES,
            "The only values allowed, in any letter case where that is unambiguous."),
    SUGGESTIONS(Section.PARAMETER, ValueKind.TEXTS, "Values that completion offers. Others are allowed too."),
    MIN(Section.PARAMETER, ValueKind.TEXT, "The least value allowed."),
    MAX(Section.PARAMETER, ValueKind.TEXT, "The greatest value allowed."),
    PATTERN(Section.PARAMETER, ValueKind.TEXT, "A regular expression that the whole value must fit."),
    EXISTS(Section.PARAMETER, ValueKind.EXISTS, "What must exist at the path that the value names."),
    MATCH(Section.PARAMETER, ValueKind.MATCH, "Which arguments it takes at all."),
    GREEDY(Section.PARAMETER, ValueKind.FLAG, "Takes arguments even if they spell an option."),
    JOINABLE(
            Section.PARAMETER,
            ValueKind.FLAG,
            "May be written together with other joinable parameters in one argument."),
    SECRET(Section.PARAMETER, ValueKind.FLAG, "Shows the value as `***` in errors, help and JSON."),
    DEPRECATED(
            Section.PARAMETER,
            ValueKind.TEXT,
            "Using it gives a warning with this text. `false` is the same as not set."),
    RADIX(
            Section.PARAMETER,
            ValueKind.TEXT,
            "The base of whole numbers, `2` to `36`; with `c`, a leading 0 means octal."),
    FORMAT(Section.PARAMETER, ValueKind.TEXT, "The pattern of a date or time, such as `dd.MM.yyyy`."),
    NAMES(
            Section.OPTION,
            ValueKind.TEXTS,
            "The literal spellings, such as `-v`, `--verbose` or `/v`; by default `--KEY`."),
    OLD_NAMES(
            Section.OPTION,
            ValueKind.TEXTS,
            "Former names. They still work, are listed nowhere, and give a warning with the new name."),
    NUMERIC(
            Section.OPTION,
            ValueKind.FLAG,
            "`-5` is this option with the value 5. For one whole-number option of a command."),
    UNTIL(
            Section.OPTION,
            ValueKind.TEXT,
            "Takes every argument up to this terminator, which is dropped; the value is a list."),
    ARITY(Section.OPTION, ValueKind.RANGE, "How many values each occurrence takes. Above one, the value is a list."),
    IMPLICIT(
            Section.OPTION,
            ValueKind.TEXT,
            "The value of an occurrence that brings none. With no `arity`, a value then counts only when attached."),
    ATTACHED(Section.OPTION, ValueKind.FLAG, "The value must be in the same argument as the name."),
    NEEDS_SEPARATOR(Section.OPTION, ValueKind.FLAG, "Rejects `-ofile`."),
    NEGATABLE(Section.OPTION, ValueKind.FLAG, "Adds `--no-NAME` to a boolean."),
    GLOBAL(Section.OPTION, ValueKind.FLAG, "Subcommands accept it too."),
    REQUIRES(Section.OPTION, ValueKind.TEXTS, "The keys of parameters that must have a value when this has one."),
    CONFLICTS(Section.OPTION, ValueKind.TEXTS, "The keys of parameters that cannot be given together with this."),
    OVERRIDES(
            Section.OPTION,
            ValueKind.TEXTS,
            "The keys of rival options. Of those on the command line, only the last counts."),
    TERMINAL(Section.OPTION, ValueKind.FLAG, "Using it lifts every check for something missing, as help does."),
    IGNORE_ENV_PREFIX(
            Section.OPTION,
            ValueKind.FLAG,
            "`env-prefix` gives it no variable; its own `env` still counts. Set it on a `terminal` option."),
    STDIN(Section.OPTION, ValueKind.FLAG, "Adds `--NAME-stdin`, which reads the value from standard input."),
    CATCH_ALL(
            Section.ARGUMENT,
            ValueKind.FLAG,
            "A list of whatever nothing else takes and `match` allows, unknown options too."),
    MULTIPLE(Section.PARAMETER, ValueKind.FLAG, "May be given many times; the value is a list."),
    SEPARATOR(Section.PARAMETER, ValueKind.TEXT, "Splits one value into a list. Nothing is split without it."),
    BARE_VALUE(Section.PARAMETER, ValueKind.TEXT, "In a `map`, the value of a key that has no `=`."),
    MAP(
            Section.PARAMETER,
            ValueKind.FLAG,
            "Values are `key=value`, cut at the first `=`. It implies `multiple`; `type` is the values' type.");

    private final Section section;
    private final ValueKind kind;
    private final String description;

    ParameterKey(Section section, ValueKind kind, String description) {
        this.section = section;
        this.kind = kind;
        this.description = description;
    }

    @Override
    public Section section() {
        return section;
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
    public Parameter.Builder<?, ?> apply(Parameter.Builder<?, ?> it, SchemaField field) {
        if (kind == ValueKind.FLAG && this != REQUIRED && !field.flag()) {
            return it;
        }
        boolean isOption = it instanceof Option.Builder<?, ?>;
        return switch (this) {
            case TYPE ->
                isOption
                        ? Option.builder(field.ownerName(), type(field))
                        : Argument.builder(field.ownerName(), type(field));
            case DESCRIPTION -> it.description(field.text());
            case DETAILS -> it.details(field.text());
            case LABEL -> it.label(field.text());
            case SECTION -> it.section(field.text());
            case HIDDEN -> it.hidden();
            case REQUIRED -> it.required(field.flag());
            case DEFAULT -> it.defaultValue(field.texts());
            case ENV -> it.env(field.text());
            case PROPERTY -> it.property(field.text());
            case PROMPT -> it.prompt(field.text());
            case CHOICES ->
                field.node instanceof MappingNode ? it.choices(descriptions(field)) : it.choices(field.texts());
            case SUGGESTIONS -> it.suggestions(field.texts());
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
            case OLD_NAMES -> option(it).oldNames(field.texts());
            case NUMERIC -> option(it).numeric();
            case UNTIL -> option(it).until(field.text());
            case ARITY -> arity(option(it), field.range());
            case IMPLICIT -> option(it).implicit(field.text());
            case ATTACHED -> option(it).attached();
            case NEEDS_SEPARATOR -> option(it).needsSeparator();
            case NEGATABLE -> option(it).negatable();
            case GLOBAL -> option(it).global();
            case REQUIRES -> option(it).requires(field.texts());
            case CONFLICTS -> option(it).conflicts(field.texts());
            case OVERRIDES -> option(it).overrides(field.texts());
            case TERMINAL -> option(it).terminal();
            case IGNORE_ENV_PREFIX -> option(it).ignoreEnvPrefix();
            case STDIN -> option(it).stdin();
            case CATCH_ALL -> argument(it).catchAll();
            case MULTIPLE -> isOption ? option(it).multiple() : argument(it).multiple();
            case SEPARATOR ->
                isOption ? option(it).separator(field.text()) : argument(it).separator(field.text());
            case BARE_VALUE -> it.bareValue(field.text());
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

    private static Map<String, String> descriptions(SchemaField choices) {
        Map<String, String> descriptions = new LinkedHashMap<>();
        for (SchemaField choice : choices.named()) {
            descriptions.put(choice.name, choice.isUnset() ? "" : choice.text());
        }
        return descriptions;
    }

    private static ValueType<?> type(SchemaField field) {
        return ValueType.schemaTypes().get(ValueKind.TYPE.words().indexOf(field.word()));
    }
}
