package dev.cliparser.yaml;

import dev.cliparser.Command;
import dev.cliparser.Syntax;

/** The keys of a command. */
enum CommandKey implements SchemaKey<Command.Builder> {
    NAME(
            Section.COMMAND,
            ValueKind.TEXT,
            "The program's name in messages; by default the file's. A subcommand's is its key."),
    ALIASES(Section.COMMAND, ValueKind.TEXTS, "Other names for a subcommand."),
    DESCRIPTION(
            Section.COMMAND,
            ValueKind.TEXT,
            "The text for help. Its first paragraph also stands in the parent's list of commands."),
    DETAILS(Section.COMMAND, ValueKind.TEXT, "A longer text for `--help` and the manuals, which `-h` leaves out."),
    SECTION(Section.COMMAND, ValueKind.TEXT, "The heading under which its parent's help lists a subcommand."),
    HEADER(Section.COMMAND, ValueKind.TEXT, "The text at the top of help."),
    FOOTER(Section.COMMAND, ValueKind.TEXT, "The text at the end of help."),
    EXAMPLES(Section.COMMAND, ValueKind.TEXTS, "Examples for help, shown as they are written."),
    USAGE(Section.COMMAND, ValueKind.TEXT, "Your own text in place of the generated usage."),
    HIDDEN(Section.COMMAND, ValueKind.FLAG, "Leaves the command out of help and suggestions."),
    DEPRECATED(
            Section.COMMAND,
            ValueKind.TEXT,
            "Using the command gives a warning with this text. `false` is the same as not set."),
    OPTIONS(Section.COMMAND, ValueKind.NAMED, "The options, from key to definition."),
    ARGUMENTS(Section.COMMAND, ValueKind.NAMED, "The positional arguments in order, from key to definition."),
    COMMANDS(Section.COMMAND, ValueKind.NAMED, "The subcommands, from name to definition."),
    SYNOPSIS(Section.COMMAND, ValueKind.PATTERNS, "The grammar, as usage lines without the program's name."),
    GROUPS(Section.COMMAND, ValueKind.NAMED, "Named patterns, which others use as `<key>`."),
    ORDERED(Section.COMMAND, ValueKind.FLAG, "Options must stand where the synopsis has them."),
    OPTIONS_FIRST(
            Section.COMMAND, ValueKind.FLAG, "The first positional argument that is no subcommand ends the options."),
    DEFAULT_COMMAND(Section.COMMAND, ValueKind.TEXT, "The subcommand that is entered when none is named."),
    COMMAND_OPTIONAL(Section.COMMAND, ValueKind.FLAG, "A command line may name none of the subcommands."),
    CHAIN(Section.COMMAND, ValueKind.FLAG, "Several subcommands may follow each other."),
    TERMINAL(
            Section.COMMAND,
            ValueKind.FLAG,
            "The subcommand needs none of the required options and arguments of those above it."),
    CONFIRM(
            Section.COMMAND,
            ValueKind.TEXT,
            "The question to ask before the command runs; `{key}` is that parameter's value. Adds `-y` and `--yes`."),
    PROPERTIES(
            Section.COMMAND,
            ValueKind.NAMED,
            "Spring properties to set when the command is chosen, with dotted or nested names."),
    VERSION(Section.ROOT, ValueKind.TEXT, "The program's version."),
    ENV_PREFIX(
            Section.ROOT,
            ValueKind.TEXT,
            "Gives each option with no `env` a variable: with `APP`, `APP_COUNT_TOP` for `count --top`."),
    SYNTAX(Section.ROOT, ValueKind.KEYS, "How options are spelled in the whole program."),
    HELP_NAMES(
            Section.ROOT,
            ValueKind.TEXTS,
            "The names that ask for help; by default `-h` and `--help`. `[]` turns help off."),
    VERSION_NAMES(
            Section.ROOT, ValueKind.TEXTS, "The names that ask for the version; by default `-V` and `--version`.");

    private final Section section;
    private final ValueKind kind;
    private final String description;

    CommandKey(Section section, ValueKind kind, String description) {
        this.section = section;
        this.kind = kind;
        this.description = description;
    }

    @Override
    public Section section() {
        return section;
    }

    @Override
    public ValueKind kind() {
        return kind;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Command.Builder apply(Command.Builder command, SchemaField field) {
        return switch (this) {
            case NAME -> command.name(field.text());
            case ALIASES -> command.aliases(field.texts());
            case DESCRIPTION -> command.description(field.text());
            case DETAILS -> command.details(field.text());
            case SECTION -> command.section(field.text());
            case HEADER -> command.header(field.text());
            case FOOTER -> command.footer(field.text());
            case EXAMPLES -> command.examples(field.texts());
            case USAGE -> command.usage(field.text());
            case HIDDEN -> field.flag() ? command.hidden() : command;
            case DEPRECATED -> field.word().equals("false") ? command : command.deprecated(field.text());
            case OPTIONS -> NestedDefinitionReader.options(command, field);
            case ARGUMENTS -> NestedDefinitionReader.arguments(command, field);
            case COMMANDS -> NestedDefinitionReader.commands(command, field);
            case SYNOPSIS -> NestedDefinitionReader.synopsis(command, field);
            case GROUPS -> NestedDefinitionReader.groups(command, field);
            case ORDERED -> field.flag() ? command.ordered() : command;
            case OPTIONS_FIRST -> field.flag() ? command.optionsFirst() : command;
            case DEFAULT_COMMAND -> command.defaultCommand(field.text());
            case COMMAND_OPTIONAL -> field.flag() ? command.commandOptional() : command;
            case CHAIN -> field.flag() ? command.chain() : command;
            case TERMINAL -> field.flag() ? command.terminal() : command;
            case CONFIRM -> command.confirm(field.text());
            case PROPERTIES -> NestedDefinitionReader.properties(command, field);
            case VERSION -> command.version(field.text());
            case ENV_PREFIX -> command.envPrefix(field.text());
            case SYNTAX -> command.syntax(KeyTable.SYNTAX.read(Syntax.DEFAULT, field));
            case HELP_NAMES -> command.helpNames(field.texts());
            case VERSION_NAMES -> command.versionNames(field.texts());
        };
    }
}
