package dev.cliparser.yaml;

/**
 * One key of the YAML schema. The keys drive the loader, the reference page and the JSON Schema. They are enum
 * constants that apply themselves in a switch: the compiler checks that none is left out, and no lambda slows the
 * start.
 *
 * @param <T> what the key is applied to
 */
interface SchemaKey<T> {
    /** Where a key may stand. */
    enum Section {
        COMMAND,
        ROOT,
        PARAMETER,
        OPTION,
        ARGUMENT,
        SYNTAX,
        MATCH,
        PATTERN
    }

    /** The constant's name: {@code DEFAULT_COMMAND} is the key {@code default-command}. */
    String name();

    Section section();

    ValueKind kind();

    /** One or two sentences of Markdown. */
    String description();

    /** Applies a field of this key's kind, and returns the target for the next key. */
    T apply(T target, SchemaField field);
}
