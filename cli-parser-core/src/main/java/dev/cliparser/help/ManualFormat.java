package dev.cliparser.help;

import java.util.List;

/** An output format for manuals. All strings passed in are plain text, which the format must escape. */
interface ManualFormat {
    /** The program's name, and the title of the part that says what it is. */
    void title(String name, String version, String heading, String summary);

    /** Begins the part about a subcommand. Later headings stand below it. */
    void chapter(String name);

    void heading(String text);

    void text(String text);

    /** One way to call a command. */
    void usage(List<String> path, List<String> parts);

    /** Lines that are kept as they are. */
    void verbatim(String text);

    void rows(List<HelpRow> rows);

    String finish();
}
