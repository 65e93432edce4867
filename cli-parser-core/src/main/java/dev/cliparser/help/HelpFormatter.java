package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.Help;
import dev.cliparser.Outcome;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import dev.cliparser.Version;
import dev.cliparser.internal.text.Messages;
import java.util.List;

/**
 * Lays out help, the version, errors and warnings as text for a terminal. It is immutable.
 *
 * <pre>{@code
 * System.out.print(HelpFormatter.standard().help(command));
 * }</pre>
 */
public final class HelpFormatter {
    private static final HelpFormatter STANDARD = new HelpFormatter(80);

    private final int width;

    private HelpFormatter(int width) {
        this.width = width;
    }

    /** 80 columns, no colour. */
    public static HelpFormatter standard() {
        return STANDARD;
    }

    /** What the user is shown for an outcome, in whole lines. For a good line: its warnings, or else nothing. */
    public String format(Outcome outcome) {
        Command command = outcome.command();
        if (outcome instanceof Help) {
            return help(command);
        }
        Messages messages = Messages.of(command);
        String program = command.root().name();
        Layout layout = new Layout(width, messages);
        if (outcome instanceof Version) {
            String version = command.version();
            layout.line(version == null ? program : messages.get("help.version", program, version.strip()));
            return layout.toString();
        }
        // A problem stays on one line however long it is, so that it can be searched for.
        for (Problem warning : outcome.warnings()) {
            layout.line(messages.get("help.warning", program, warning.message()));
        }
        if (outcome instanceof UsageError error) {
            for (Problem problem : error.errors()) {
                layout.line(messages.get("help.error", program, problem.message()));
            }
            int omitted = error.omittedErrors();
            if (omitted > 0) {
                layout.line(messages.get(omitted == 1 ? "help.one-more-error" : "help.more-errors", program, omitted));
            }
            layout.usage(Usage.of(command), false);
            if (!command.helpNames().isEmpty()) {
                layout.line(messages.get("help.try", command, plainest(command.helpNames())));
            }
        }
        return layout.toString();
    }

    /** The help of a command or subcommand. */
    public String help(Command command) {
        Layout layout = new Layout(width, Messages.of(command));
        layout.page(Page.of(command));
        return layout.toString();
    }

    private static String plainest(List<String> names) {
        String longest = "";
        for (String name : names) {
            if (name.startsWith("--")) {
                return name;
            }
            longest = name.length() > longest.length() ? name : longest;
        }
        return longest;
    }
}
