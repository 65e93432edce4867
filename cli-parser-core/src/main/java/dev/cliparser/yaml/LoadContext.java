package dev.cliparser.yaml;

/** The state of one load. It counts what aliases and merges multiply, and stops at the limits. */
final class LoadContext {
    private static final int MOST_DEFINITIONS = 100_000;

    /** About a hundred short values for each of the most parameters; more than a file without aliases can hold. */
    private static final long MOST_WORK = 12_000_000;

    final SchemaErrors errors;
    final MappingResolver maps = new MappingResolver();

    private int parameters;
    private int commands;
    private long work;

    LoadContext(SchemaErrors errors) {
        this.errors = errors;
    }

    void countParameter(SchemaField field) {
        if (++parameters > MOST_DEFINITIONS) {
            throw errors.fatal(SourcePosition.of(field.key.getStartMark()), "yaml.too-many-parameters");
        }
    }

    void countCommand(SchemaField field) {
        if (++commands > MOST_DEFINITIONS) {
            throw errors.fatal(SourcePosition.of(field.key.getStartMark()), "yaml.too-many-commands");
        }
    }

    /** One unit is a short value. */
    void spend(SchemaField field, long units) {
        work += units;
        if (work > MOST_WORK) {
            throw errors.fatal(SourcePosition.of(field.key.getStartMark()), "yaml.too-many-values");
        }
    }
}
