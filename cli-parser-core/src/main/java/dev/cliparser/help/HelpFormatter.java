package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.Help;
import dev.cliparser.Outcome;
import dev.cliparser.Parameter;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import dev.cliparser.Version;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.function.Predicate;

/**
 * Lays out help, the version, errors and warnings as text for a terminal. It is immutable.
 *
 * <pre>{@code
 * System.out.print(HelpFormatter.standard().withWidth(60).help(command));
 * }</pre>
 */
public final class HelpFormatter {
    private static final HelpFormatter STANDARD =
            new HelpFormatter(new LayoutOptions(80, 2, LayoutOptions.FITTED, false), HelpFilter.VISIBLE);

    private final LayoutOptions options;
    private final HelpFilter filter;

    private HelpFormatter(LayoutOptions options, HelpFilter filter) {
        this.options = options;
        this.filter = filter;
    }

    /** 80 columns, no colour. {@link Terminal#formatter()} gives one that fits the real terminal. */
    public static HelpFormatter standard() {
        return STANDARD;
    }

    /** Wraps at this many columns. Under 50, descriptions stand below their names. */
    public HelpFormatter withWidth(int columns) {
        return with(new LayoutOptions(
                atLeast(1, columns, "width"), options.indent(), options.textColumn(), options.color()));
    }

    /** Puts this many blanks, 2 at first, before entries and examples; at most a third of the width. */
    public HelpFormatter withIndent(int blanks) {
        return with(new LayoutOptions(
                options.width(), atLeast(0, blanks, "indent"), options.textColumn(), options.color()));
    }

    /** Puts descriptions this far from the left edge, not where the names leave room; at most two thirds of the width. */
    public HelpFormatter withDescriptionIndent(int blanks) {
        return with(
                new LayoutOptions(options.width(), options.indent(), atLeast(0, blanks, "indent"), options.color()));
    }

    /** Turns ANSI colour on or off. The layout is the same either way. */
    public HelpFormatter withColor(boolean color) {
        return with(new LayoutOptions(options.width(), options.indent(), options.textColumn(), color));
    }

    /** Lists only the options and arguments that pass, in place of any earlier filter. Usage lines stay whole. */
    public HelpFormatter withParameterFilter(Predicate<? super Parameter<?>> listed) {
        return new HelpFormatter(options, new HelpFilter(listed, filter.commands()));
    }

    /** Lists only the subcommands that pass, in place of any earlier filter. */
    public HelpFormatter withCommandFilter(Predicate<? super Command> listed) {
        return new HelpFormatter(options, new HelpFilter(filter.parameters(), listed));
    }

    /** What the user is shown for an outcome, in whole lines. For a good line: its warnings, or else nothing. */
    public String format(Outcome outcome) {
        Command command = outcome.command();
        if (outcome instanceof Help) {
            return help(command);
        }
        MessageFormatter messages = MessageFormatter.of(command);
        String program = command.root().name();
        HelpLayout layout = new HelpLayout(options, messages);
        if (outcome instanceof Version) {
            String version = command.version();
            layout.line(version == null ? program : messages.get("help.version", program, version.strip()));
            return layout.toString();
        }
        for (Problem warning : outcome.warnings()) {
            layout.problem("help.warning", program, warning.message(), AnsiStyle.WARNING);
        }
        if (outcome instanceof UsageError error) {
            for (Problem problem : error.errors()) {
                layout.problem("help.error", program, problem.message(), AnsiStyle.ERROR);
            }
            int omitted = error.omittedErrors();
            if (omitted > 0) {
                layout.line(messages.get(omitted == 1 ? "help.one-more-error" : "help.more-errors", program, omitted));
            }
            UsageLines usage = UsageLines.of(command);
            layout.usage(usage, false);
            boolean explained = layout.groups(usage);
            if (!command.helpNames().isEmpty()) {
                if (explained) {
                    layout.gap();
                }
                layout.hint(messages.get("help.try", command, Texts.plainest(command.helpNames())));
            }
        }
        return layout.toString();
    }

    /** The help of a command or subcommand. */
    public String help(Command command) {
        HelpLayout layout = new HelpLayout(options, MessageFormatter.of(command));
        layout.page(HelpPage.of(command, filter));
        return layout.toString();
    }

    /** Only the usage lines, with what their groups stand for. */
    public String usage(Command command) {
        HelpLayout layout = new HelpLayout(options, MessageFormatter.of(command));
        UsageLines usage = UsageLines.of(command);
        layout.usage(usage, true);
        layout.groups(usage);
        return layout.toString();
    }

    /** Only the lists of arguments and options, under their headings. */
    public String options(Command command) {
        HelpLayout layout = new HelpLayout(options, MessageFormatter.of(command));
        layout.sections(HelpPage.ofParameters(command, filter).sections);
        return layout.toString();
    }

    /** A command and all below it as text in the style of a man page. {@link Manual} gives roff and Markdown. */
    public String manual(Command command) {
        return ManualWriter.write(command, filter, new PlainTextFormat(options));
    }

    private HelpFormatter with(LayoutOptions changed) {
        return new HelpFormatter(changed, filter);
    }

    private static int atLeast(int least, int value, String what) {
        if (value < least) {
            throw new IllegalArgumentException(MessageFormatter.english("api.too-small", what, least, value));
        }
        return value;
    }
}
