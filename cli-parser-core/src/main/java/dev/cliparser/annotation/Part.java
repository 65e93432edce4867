package dev.cliparser.annotation;

import dev.cliparser.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one record component stands for. */
sealed interface Part {
    /** The record and the component, for the author. */
    String location();

    /**
     * An option or an argument.
     *
     * @param prefix what the enclosing sets of options put before the key, which has it already
     * @param type null if no text can be converted to the component's class
     */
    record Value(
            String location,
            String name,
            String prefix,
            String key,
            Attributes attributes,
            Holder holder,
            @Nullable ValueType<?> type)
            implements Part {}

    /** A nested record, whose parameters belong to the enclosing command. */
    record OptionSet(String location, String section, Shape shape) implements Part {}

    /** A sealed interface, with the sealed interfaces below it and a record for each subcommand. */
    record Subcommands(String location, Holder holder, List<Class<?>> interfaces, List<Shape> shapes) implements Part {}
}
