package dev.cliparser.yaml;

import dev.cliparser.Syntax;
import java.util.Locale;

/** The keys of {@code syntax}. */
enum SyntaxKey implements SchemaKey<Syntax> {
    SEPARATORS(ValueKind.TEXTS, "What may stand between a name and its value; by default `=`."),
    SHORT_SEPARATORS(
            ValueKind.TEXTS, "The same after a one-letter name. With `[]`, `-d=` has the value `=`, as in GNU tools."),
    PREFIXES(ValueKind.TEXTS, "What begins an option; by default `-`. With `-` and `/`, the name `-v` is also `/v`."),
    CLUSTERS(ValueKind.FLAG, "Whether `-abc` means `-a -b -c`; on by default."),
    ABBREVIATIONS(ValueKind.FLAG, "The start of just one `--` name or subcommand is enough."),
    IGNORE_CASE(ValueKind.FLAG, "Options, subcommands and literal words match in any letter case."),
    ARG_FILES(ValueKind.FLAG, "`@FILE` is replaced by the arguments in that file."),
    REPEATS(ValueKind.REPEATS, "What a second occurrence of an option with one value means; by default `error`.");

    private final ValueKind kind;
    private final String description;

    SyntaxKey(ValueKind kind, String description) {
        this.kind = kind;
        this.description = description;
    }

    @Override
    public Section section() {
        return Section.SYNTAX;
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
    public Syntax apply(Syntax syntax, SchemaField field) {
        return switch (this) {
            case SEPARATORS -> syntax.withSeparators(field.texts());
            case SHORT_SEPARATORS -> syntax.withShortSeparators(field.texts());
            case PREFIXES -> syntax.withPrefixes(field.texts());
            case CLUSTERS -> syntax.withClusters(field.flag());
            case ABBREVIATIONS -> syntax.withAbbreviations(field.flag());
            case IGNORE_CASE -> syntax.withIgnoreCase(field.flag());
            case ARG_FILES -> syntax.withArgFiles(field.flag());
            case REPEATS ->
                syntax.withRepeats(Syntax.Repeats.valueOf(field.word().toUpperCase(Locale.ROOT)));
        };
    }
}
