package dev.cliparser.yaml;

import dev.cliparser.Command;
import dev.cliparser.Syntax;

/** The keys of a command. */
enum CommandKey implements Key<Command.Builder> {
    NAME(
            Section.COMMAND,
            Shape.TEXT,
            "The program's name in messages; by default the file's. A subcommand's is its key."),
    ALIASES(Section.COMMAND, Shape.TEXTS, "Other names for a subcommand."),
    DESCRIPTION(
            Section.COMMAND,
            Shape.TEXT,
            "The text for help. Its first paragraph also stands in the parent's list of commands."),
    HEADER(Section.COMMAND, Shape.TEXT, "The text at the top of help."),
    FOOTER(Section.COMMAND, Shape.TEXT, "The text at the end of help."),
    EXAMPLES(Section.COMMAND, Shape.TEXTS, "Examples for help, shown as they are written."),
    USAGE(Section.COMMAND, Shape.TEXT, "Your own text in place of the generated usage."),
    HIDDEN(Section.COMMAND, Shape.FLAG, "Leaves the command out of help and suggestions."),
    DEPRECATED(
            Section.COMMAND,
            Shape.TEXT,
            "Using the command gives a warning with this text. `false` is the same as not set."),
    OPTIONS(Section.COMMAND, Shape.NAMED, "The options, from key to definition."),
    ARGUMENTS(Section.COMMAND, Shape.NAMED, "The arguments in order, from key to definition."),
    COMMANDS(Section.COMMAND, Shape.NAMED, "The subcommands, from name to definition."),
    SYNOPSIS(Section.COMMAND, Shape.PATTERNS, "The grammar, as usage lines without the program's name."),
    GROUPS(Section.COMMAND, Shape.NAMED, "Named patterns, which others use as `<key>`."),
    ORDERED(Section.COMMAND, Shape.FLAG, "Options must stand where the synopsis has them."),
    OPTIONS_FIRST(Section.COMMAND, Shape.FLAG, "The first word that is no subcommand ends the options."),
    DEFAULT_COMMAND(Section.COMMAND, Shape.TEXT, "The subcommand that is entered when none is named."),
    COMMAND_OPTIONAL(Section.COMMAND, Shape.FLAG, "A line may name none of the subcommands."),
    CHAIN(Section.COMMAND, Shape.FLAG, "Several subcommands may follow each other."),
    PROPERTIES(
            Section.COMMAND,
            Shape.NAMED,
            "Spring properties to set when the command is chosen, with dotted or nested names."),
    VERSION(Section.ROOT, Shape.TEXT, "The program's version."),
    SYNTAX(Section.ROOT, Shape.KEYS, "How options are spelled in the whole program."),
    HELP_NAMES(
            Section.ROOT,
            Shape.TEXTS,
            "The names that ask for help; by default `-h` and `--help`. `[]` turns help off."),
    VERSION_NAMES(Section.ROOT, Shape.TEXTS, "The names that ask for the version; by default `-V` and `--version`.");

    private final Section section;
    private final Shape shape;
    private final String description;

    CommandKey(Section section, Shape shape, String description) {
        this.section = section;
        this.shape = shape;
        this.description = description;
    }

    @Override
    public Section section() {
        return section;
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Command.Builder apply(Command.Builder command, Field field) {
        return switch (this) {
            case NAME -> command.name(field.text());
            case ALIASES -> command.aliases(field.texts());
            case DESCRIPTION -> command.description(field.text());
            case HEADER -> command.header(field.text());
            case FOOTER -> command.footer(field.text());
            case EXAMPLES -> command.examples(field.texts());
            case USAGE -> command.usage(field.text());
            case HIDDEN -> field.flag() ? command.hidden() : command;
            case DEPRECATED -> field.word().equals("false") ? command : command.deprecated(field.text());
            case OPTIONS -> CommandParts.options(command, field);
            case ARGUMENTS -> CommandParts.arguments(command, field);
            case COMMANDS -> CommandParts.commands(command, field);
            case SYNOPSIS -> CommandParts.synopsis(command, field);
            case GROUPS -> CommandParts.groups(command, field);
            case ORDERED -> field.flag() ? command.ordered() : command;
            case OPTIONS_FIRST -> field.flag() ? command.optionsFirst() : command;
            case DEFAULT_COMMAND -> command.defaultCommand(field.text());
            case COMMAND_OPTIONAL -> field.flag() ? command.commandOptional() : command;
            case CHAIN -> field.flag() ? command.chain() : command;
            case PROPERTIES -> CommandParts.properties(command, field);
            case VERSION -> command.version(field.text());
            case SYNTAX -> command.syntax(Table.SYNTAX.read(Syntax.DEFAULT, field));
            case HELP_NAMES -> command.helpNames(field.texts());
            case VERSION_NAMES -> command.versionNames(field.texts());
        };
    }
}
