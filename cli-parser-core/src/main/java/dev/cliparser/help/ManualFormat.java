package dev.cliparser.help;

import dev.cliparser.Command;
import java.util.List;

/** An output format for manuals. All strings passed in are plain text, which the format must escape. */
interface ManualFormat {
    /** The page's name, the program with its version, and the title of the part that says what it is. */
    void title(String name, String source, String heading, String summary);

    /** Announces the chapters, for a format that can link to them. */
    default void contents(String heading, List<Command> chapters) {}

    /** Begins the part about a subcommand. Later headings stand below it. */
    void chapter(String name);

    /** Lets later headings stand at the top level again. */
    void endChapters();

    void heading(String text);

    void text(String text);

    /** One way to call a command. */
    void usage(List<String> path, List<String> parts);

    /** Lines that are kept as they are. */
    void verbatim(String text);

    void rows(List<HelpRow> rows);

    String finish();
}
