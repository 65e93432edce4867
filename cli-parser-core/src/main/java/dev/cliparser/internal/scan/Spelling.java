package dev.cliparser.internal.scan;

import dev.cliparser.internal.grammar.Name;
import org.jspecify.annotations.Nullable;

/** One option that an argument spells. In a cluster or a joined run, each piece leads to the next. */
final class Spelling {
    /** Null for a word within a joined run. */
    final @Nullable Name name;

    /** The name or the word, as typed. */
    final String typed;

    @Nullable
    String value;

    @Nullable
    Spelling next;

    Spelling(@Nullable Name name, String typed, @Nullable String value) {
        this.name = name;
        this.typed = typed;
        this.value = value;
    }
}
