package dev.cliparser.help;

import dev.cliparser.Command;

/**
 * Generates the reference manual of a program. It covers all subcommands. Hidden commands and parameters are left out.
 * The same definition always gives the same text, so the result can be kept under version control.
 *
 * <pre>{@code
 * Files.writeString(Path.of("greet.1"), Manual.man(command));
 * }</pre>
 */
public final class Manual {
    private Manual() {}

    /** Returns a man page for section 1, as roff source that contains only ASCII characters. */
    public static String man(Command root) {
        return ManualWriter.write(root, HelpFilter.VISIBLE, new RoffFormat());
    }

    /** Returns the manual as one Markdown (CommonMark) page. */
    public static String markdown(Command root) {
        return ManualWriter.write(root, HelpFilter.VISIBLE, new MarkdownFormat());
    }
}
