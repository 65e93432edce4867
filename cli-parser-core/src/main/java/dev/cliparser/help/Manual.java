package dev.cliparser.help;

import dev.cliparser.Command;

/**
 * The reference of a whole program, with all its subcommands and nothing hidden. One definition always gives the same
 * text.
 *
 * <pre>{@code
 * Files.writeString(Path.of("greet.1"), Manual.man(command));
 * }</pre>
 */
public final class Manual {
    private Manual() {}

    /** A man page of section 1, as roff in ASCII. */
    public static String man(Command root) {
        return ManualWriter.write(root, HelpFilter.VISIBLE, new RoffFormat());
    }

    /** A reference page in CommonMark. */
    public static String markdown(Command root) {
        return ManualWriter.write(root, HelpFilter.VISIBLE, new MarkdownFormat());
    }
}
