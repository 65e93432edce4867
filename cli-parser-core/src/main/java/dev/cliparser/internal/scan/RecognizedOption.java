package dev.cliparser.internal.scan;

import dev.cliparser.internal.grammar.OptionName;
import org.jspecify.annotations.Nullable;

/** One option that an argument spells. In a cluster or a joined run, each piece leads to the next. */
final class RecognizedOption {
    /** Null for a word within a joined run. */
    final @Nullable OptionName name;

    /** The name or the word, as typed. */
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
