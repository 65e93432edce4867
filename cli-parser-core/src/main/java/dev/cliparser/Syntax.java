package dev.cliparser;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says how options are written in a whole program. It is immutable; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Syntax windows = Syntax.DEFAULT.withPrefixes("-", "/").withSeparators("=", ":").withIgnoreCase(true);
 * }</pre>
 */
public final class Syntax {
    private static final int CLUSTERS = 1;
    private static final int ABBREVIATIONS = 2;
    private static final int IGNORE_CASE = 4;
    private static final int ARG_FILES = 8;
    private static final int LAST_WINS = 16;

    /** GNU style: {@code -} begins an option, {@code =} attaches a value, and {@code -abc} is a cluster. */
    public static final Syntax DEFAULT = new Syntax(List.of("="), null, List.of("-"), CLUSTERS);

    /** What a second occurrence of an option with one value means. */
    public enum Repeats {
        /** It is an error. */
        ERROR,
        /** The last value wins. */
        LAST
    }

    private final List<String> separators;
    private final @Nullable List<String> shortSeparators;
    private final List<String> prefixes;
    private final int switches;

    private Syntax(
            List<String> separators, @Nullable List<String> shortSeparators, List<String> prefixes, int switches) {
        this.shortSeparators = shortSeparators;
        this.separators = separators;
        this.prefixes = prefixes;
        this.switches = switches;
    }

    /** Returns the texts that may stand between a name and its value. */
    public List<String> separators() {
        return separators;
    }

    /** Returns the texts that may stand after a one-letter name: the {@link #separators()}, unless others were set. */
    public List<String> shortSeparators() {
        return shortSeparators != null ? shortSeparators : separators;
    }

    /** Returns the texts that begin an option. They stand in for each other: {@code -v} is also {@code /v}. */
    public List<String> prefixes() {
        return prefixes;
    }

    /** Returns whether {@code -abc} means {@code -a -b -c}. */
    public boolean clusters() {
        return (switches & CLUSTERS) != 0;
    }

    /** Returns whether the start of just one long option or subcommand is enough. */
    public boolean abbreviations() {
        return (switches & ABBREVIATIONS) != 0;
    }

    /** Returns whether options, subcommands and literal words match in any letter case. */
    public boolean ignoreCase() {
        return (switches & IGNORE_CASE) != 0;
    }

    /** Returns whether {@code @FILE} is replaced by the arguments in that file. */
    public boolean argFiles() {
        return (switches & ARG_FILES) != 0;
    }

    /** Returns what a second occurrence of an option with one value means. */
    public Repeats repeats() {
        return (switches & LAST_WINS) != 0 ? Repeats.LAST : Repeats.ERROR;
    }

    /** Changes {@link #separators()}. */
    public Syntax withSeparators(String... separators) {
        return new Syntax(List.of(separators), shortSeparators, prefixes, switches);
    }

    /** Changes {@link #shortSeparators()}. With none, {@code -d=} has the value {@code =}, as in GNU tools. */
    public Syntax withShortSeparators(String... shortSeparators) {
        return new Syntax(separators, List.of(shortSeparators), prefixes, switches);
    }

    /** Changes {@link #prefixes()}. */
    public Syntax withPrefixes(String... prefixes) {
        return new Syntax(separators, shortSeparators, List.of(prefixes), switches);
    }

    /** Changes {@link #clusters()}. */
    public Syntax withClusters(boolean on) {
        return with(CLUSTERS, on);
    }

    /** Changes {@link #abbreviations()}. */
    public Syntax withAbbreviations(boolean on) {
        return with(ABBREVIATIONS, on);
    }

    /** Changes {@link #ignoreCase()}. */
    public Syntax withIgnoreCase(boolean on) {
        return with(IGNORE_CASE, on);
    }

    /** Changes {@link #argFiles()}. */
    public Syntax withArgFiles(boolean on) {
        return with(ARG_FILES, on);
    }

    /** Changes {@link #repeats()}. */
    public Syntax withRepeats(Repeats repeats) {
        return with(LAST_WINS, repeats == Repeats.LAST);
    }

    private Syntax with(int bit, boolean on) {
        return new Syntax(separators, shortSeparators, prefixes, on ? switches | bit : switches & ~bit);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Syntax syntax
                && separators.equals(syntax.separators)
                && Objects.equals(shortSeparators, syntax.shortSeparators)
                && prefixes.equals(syntax.prefixes)
                && switches == syntax.switches;
    }

    @Override
    public int hashCode() {
        return Objects.hash(separators, shortSeparators, prefixes, switches);
    }
}
