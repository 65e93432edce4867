package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.internal.text.Texts;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Generates the reference manual of a program. It covers all subcommands. Hidden commands and parameters are left out.
 * The same definition always gives the same text, so the result can be kept under version control.
 *
 * <pre>{@code
 * Files.writeString(Path.of("greet.1"), Manual.man(command));
 * }</pre>
 */
public final class Manual {
    /** The status with which {@link dev.cliparser.Outcome#orExit} ends on a usage error. */
    static final int USAGE_STATUS = 2;

    private Manual() {}

    /** Returns one man page for section 1, as roff source that contains only ASCII characters. */
    public static String man(Command root) {
        return man(root, USAGE_STATUS);
    }

    /** Returns that man page for a program that exits with another status than 2 on a usage error. */
    public static String man(Command root, int usageStatus) {
        return man(root, usageStatus, Map.of(), Map.of());
    }

    /**
     * Returns that man page for a program that has further exit statuses, or files of its own.
     *
     * @param statuses what each further status means
     * @param files what each file is for, by its path. They are listed in the map's order
     */
    public static String man(Command root, int usageStatus, Map<Integer, String> statuses, Map<String, String> files) {
        return new ManualWriter(root, HelpFilter.VISIBLE, new RoffFormat())
                .manPage(new ManualWriter.Closing(usageStatus, statuses, files));
    }

    /**
     * Returns a man page for each command, by the name of its file: {@code git.1}, {@code git-commit.1}, and so on.
     *
     * @param usageStatus the program's exit status on a usage error, usually 2
     */
    public static Map<String, String> manPages(Command root, int usageStatus) {
        return manPages(root, usageStatus, Map.of(), Map.of());
    }

    /** Returns those pages with further exit statuses and files, as {@link #man(Command, int, Map, Map)} takes them. */
    public static Map<String, String> manPages(
            Command root, int usageStatus, Map<Integer, String> statuses, Map<String, String> files) {
        ManualWriter.Closing closing = new ManualWriter.Closing(usageStatus, statuses, files);
        Map<Command, String> names = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Command command : ManualWriter.listed(root, HelpFilter.VISIBLE)) {
            String plain = command.toString().replace(' ', '-').replaceAll("[^\\p{L}\\p{N}_.+-]", "_");
            String name = plain;
            // "remote add" and "remote-add" would share a file, and on macOS so would "a" and "A".
            for (int number = 2; !taken.add(Texts.fold(name)); number++) {
                name = plain + "-" + number;
            }
            names.put(command, name);
        }
        Map<String, String> pages = new LinkedHashMap<>();
        names.forEach((command, name) -> pages.put(
                name + ".1", new ManualWriter(command, HelpFilter.VISIBLE, new RoffFormat()).ownPage(names, closing)));
        return Collections.unmodifiableMap(pages);
    }

    /** Returns the manual as one Markdown (CommonMark) page, with a table of contents if there are subcommands. */
    public static String markdown(Command root) {
        return new ManualWriter(root, HelpFilter.VISIBLE, new MarkdownFormat()).document();
    }
}
