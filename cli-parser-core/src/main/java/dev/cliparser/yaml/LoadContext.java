package dev.cliparser.yaml;

/**
 * The state of one load. Aliases and merges can make a small file expand hugely, so this counts the work and enforces
 * the limits.
 */
final class LoadContext {
    private static final int MOST_DEFINITIONS = 100_000;

    /**
     * Allows about a hundred short values for each of the maximum number of parameters. A file without aliases cannot
     * reach it.
     */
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

    /** Counts work against the limit. One unit is the cost of one short value. */
    void spend(SchemaField field, long units) {
        work += units;
        if (work > MOST_WORK) {
            throw errors.fatal(SourcePosition.of(field.key.getStartMark()), "yaml.too-many-values");
        }
    }
}
