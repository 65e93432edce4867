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
 * Formats help, the version, usage errors and warnings as text for a terminal. A formatter is immutable: each
 * {@code with} method returns a changed copy.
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

    /**
     * Returns the formatter for 80 columns without colour. {@link Terminal#formatter()} returns one that fits the real
     * terminal.
     */
    public static HelpFormatter standard() {
        return STANDARD;
    }

    /**
     * Returns a copy that wraps text at the given width. Below 50 columns, descriptions go under their names.
     *
     * @throws IllegalArgumentException if {@code columns} is less than 1
     */
    public HelpFormatter withWidth(int columns) {
        return with(new LayoutOptions(
                atLeast(1, columns, "width"), options.indent(), options.textColumn(), options.color()));
    }

    /**
     * Returns a copy that indents list entries and examples by the given number of spaces. The default is 2. At most a
     * third of the width is used.
     *
     * @throws IllegalArgumentException if {@code blanks} is negative
     */
    public HelpFormatter withIndent(int blanks) {
        return with(new LayoutOptions(
                options.width(), atLeast(0, blanks, "indent"), options.textColumn(), options.color()));
    }

    /**
     * Returns a copy that starts descriptions the given number of spaces from the left edge. By default the column
     * depends on the length of the names. At most two thirds of the width are used.
     *
     * @throws IllegalArgumentException if {@code blanks} is negative
     */
    public HelpFormatter withDescriptionIndent(int blanks) {
        return with(
                new LayoutOptions(options.width(), options.indent(), atLeast(0, blanks, "indent"), options.color()));
    }

    /** Returns a copy with ANSI colour turned on or off. The layout is the same either way. */
    public HelpFormatter withColor(boolean color) {
        return with(new LayoutOptions(options.width(), options.indent(), options.textColumn(), color));
    }

    /**
     * Returns a copy that lists only the options and positional arguments that the predicate accepts. It replaces any
     * earlier parameter filter. Hidden parameters are never listed, and usage lines are not filtered.
     */
    public HelpFormatter withParameterFilter(Predicate<? super Parameter<?>> listed) {
        return new HelpFormatter(options, new HelpFilter(listed, filter.commands()));
    }

    /**
     * Returns a copy that lists only the subcommands that the predicate accepts. It replaces any earlier command
     * filter. Hidden subcommands are never listed.
     */
    public HelpFormatter withCommandFilter(Predicate<? super Command> listed) {
        return new HelpFormatter(options, new HelpFilter(filter.parameters(), listed));
    }

    /**
     * Returns the text to show for a parse result: the help, the version, or the warnings and errors followed by the
     * usage. For a successful parse it returns the warnings, or the empty string if there are none. Every line ends in
     * {@code \n}.
     */
    public String format(Outcome outcome) {
        Command command = outcome.command();
        if (outcome instanceof Help help) {
            // Details are left out only where another name shows them.
            boolean brief = help.isBrief()
                    && !Texts.isOneLetter(Texts.plainest(command.helpNames()))
                    && !command.helpNames().isEmpty();
            return help(command, brief ? HelpPage.Extent.BRIEF : HelpPage.Extent.FULL);
        }
        MessageFormatter messages = MessageFormatter.of(command.messages());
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
            if (error.errors().get(0).kind() == Problem.Kind.DECLINED) {
                return layout.toString();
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

    /** Returns the complete help of a command or subcommand. */
    public String help(Command command) {
        return help(command, HelpPage.Extent.FULL);
    }

    private String help(Command command, HelpPage.Extent extent) {
        HelpLayout layout = new HelpLayout(options, MessageFormatter.of(command.messages()));
        layout.page(HelpPage.of(command, filter, extent));
        return layout.toString();
    }

    /** Returns only the usage lines of a command, followed by the patterns of its groups. */
    public String usage(Command command) {
        HelpLayout layout = new HelpLayout(options, MessageFormatter.of(command.messages()));
        UsageLines usage = UsageLines.of(command);
        layout.usage(usage, true);
        layout.groups(usage);
        return layout.toString();
    }

    /** Returns only the lists of positional arguments and options, with their headings. */
    public String options(Command command) {
        HelpLayout layout = new HelpLayout(options, MessageFormatter.of(command.messages()));
        layout.sections(HelpPage.ofParameters(command, filter).sections);
        return layout.toString();
    }

    /**
     * Returns the manual of a command and its subcommands as text in the style of a man page. Hidden commands and
     * parameters are left out, and this formatter's filters apply. {@link Manual} produces roff and Markdown.
     */
    public String manual(Command command) {
        return new ManualWriter(command, filter, new PlainTextFormat(options)).manPage(ManualWriter.Closing.USUAL);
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
