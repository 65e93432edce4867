package dev.cliparser.yaml;

import dev.cliparser.Synopsis;

/** The keys of a pattern that comes with its explanation. */
enum PatternKey implements Key<Synopsis> {
    PATTERN(Shape.TEXT, "The pattern."),
    DESCRIPTION(Shape.TEXT, "Its explanation in help.");

    private final Shape shape;
    private final String description;

    PatternKey(Shape shape, String description) {
        this.shape = shape;
        this.description = description;
    }

    @Override
    public Section section() {
        return Section.PATTERN;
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
    public Synopsis apply(Synopsis synopsis, Field field) {
        return switch (this) {
            case PATTERN -> new Synopsis(field.text(), synopsis.description());
            case DESCRIPTION -> new Synopsis(synopsis.pattern(), field.text());
        };
    }
}
