package dev.cliparser.internal.scan;

import dev.cliparser.internal.grammar.OptionName;
import org.jspecify.annotations.Nullable;

/** One option found in an argument. In a cluster or a joined argument, each piece links to the next. */
final class RecognizedOption {
    /** Null for a positional value within a joined argument. */
    final @Nullable OptionName name;

    /** The name or the positional value, as given. */
    final String typed;

    @Nullable
    String value;

    @Nullable
    RecognizedOption next;

    RecognizedOption(@Nullable OptionName name, String typed, @Nullable String value) {
        this.name = name;
        this.typed = typed;
        this.value = value;
    }
}
