package dev.cliparser.yaml;

import dev.cliparser.Synopsis;

/** The keys of a pattern that comes with its explanation. */
enum PatternKey implements SchemaKey<Synopsis> {
    PATTERN(ValueKind.TEXT, "The pattern."),
    DESCRIPTION(ValueKind.TEXT, "Its explanation in help.");

    private final ValueKind kind;
    private final String description;

    PatternKey(ValueKind kind, String description) {
        this.kind = kind;
        this.description = description;
    }

    @Override
    public Section section() {
        return Section.PATTERN;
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
    public Synopsis apply(Synopsis synopsis, SchemaField field) {
        return switch (this) {
            case PATTERN -> new Synopsis(field.text(), synopsis.description());
            case DESCRIPTION -> new Synopsis(synopsis.pattern(), field.text());
        };
    }
}
