package dev.cliparser.yaml;

/**
 * One row of the table of keys, which drives the loader, the reference page and the JSON Schema. The rows are enum
 * constants that apply themselves in a switch: the compiler sees that none is left out, and no lambda slows the start.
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

    /** Applies a field that has this key's shape, and returns what the next key is applied to. */
    T apply(T target, SchemaField field);
}
