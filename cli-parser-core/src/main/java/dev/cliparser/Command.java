package dev.cliparser;

import dev.cliparser.internal.ParserEngine;
import dev.cliparser.internal.PromptLoop;
import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.internal.compile.DefinitionCompiler;
import dev.cliparser.internal.compile.DefinitionErrors;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName.Role;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A checked definition of a command line, or of one subcommand in it. It is immutable and can be shared between
 * threads.
 *
 * <pre>{@code
 * Option<String> name = Option.builder("name").required().build();
 * ParsedArguments parsed = Command.builder("greet").option(name).build().parseOrExit(args);
 * System.out.println("Hello, " + parsed.get(name));
 * }</pre>
 */
public final class Command {
    final CommandSpec spec;

    final List<Consumer<ParsedArguments>> beforeValues;
    final List<Consumer<ParsedArguments>> afterValues;

    // Each is true if it holds for this command or one below it. Where it is false, the code for it is never loaded.
    final boolean hasCallbacks;
    final boolean hasFiles;
    final boolean hasConfirm;
    private final boolean hasPrompts;
    private final boolean hasBuilderErrors;

    private final List<Option<?>> options;
    private final List<Argument<?>> arguments;

    private final @Nullable Command parent;
    private final List<Command> commands;
    private final @Nullable CompiledCommand rootScope;
    private final @Nullable DefinitionLocalizer translation;

    private Command(Builder builder, @Nullable Command parent, int depth, @Nullable DefinitionLocalizer translation) {
        DefinitionCompiler.checkDepth(depth);
        this.spec = builder.spec.copy();
        this.parent = parent;
        this.translation = translation;
        this.options = new ArrayList<>(builder.options);
        this.arguments = new ArrayList<>(builder.arguments);
        this.beforeValues = List.copyOf(builder.beforeValues);
        this.afterValues = List.copyOf(builder.afterValues);
        if (translation != null) {
            translation.apply(spec, options, arguments);
        }
        if (parent != null) {
            spec.parent = parent.spec;
            spec.index = parent.spec.commands.size();
            parent.spec.commands.add(spec);
        }
        boolean confirms = spec.confirm != null;
        boolean implies = confirms;
        for (Option<?> option : options) {
            implies |= option.spec.stdin;
        }
        if (implies) {
            ImpliedOptions.add(spec, options, builder);
        }
        if (spec.root().envPrefix != null) {
            VariableNamer.apply(spec, options);
        }
        boolean callbacks = !beforeValues.isEmpty() || !afterValues.isEmpty();
        boolean prompts = false;
        boolean files = false;
        boolean builderErrors = parent != null ? spec.hasRootOnlyKeys() : spec.envPrefix != null;
        List<Parameter<?>> parameters = new ArrayList<>(options);
        parameters.addAll(arguments);
        for (Parameter<?> parameter : parameters) {
            (parameter.spec.isOption ? spec.options : spec.arguments).add(parameter.spec);
            callbacks |= !parameter.callbacks.onValue.isEmpty();
            prompts |= parameter.spec.prompt != null;
            files |= parameter.spec.type == ValueType.INPUT_FILE || parameter.spec.type == ValueType.OUTPUT_FILE;
            builderErrors |= parameter.spec.mistypedBy != null;
        }
        List<Command> children = new ArrayList<>(builder.commands.size());
        for (Builder childBuilder : builder.commands) {
            DefinitionLocalizer below =
                    translation == null ? null : translation.below("commands", childBuilder.spec.name);
            Command child = new Command(childBuilder, this, depth + 1, below);
            children.add(child);
            callbacks |= child.hasCallbacks;
            prompts |= child.hasPrompts;
            files |= child.hasFiles;
            confirms |= child.hasConfirm;
            builderErrors |= child.hasBuilderErrors;
        }
        this.hasCallbacks = callbacks;
        this.hasPrompts = prompts;
        this.hasFiles = files;
        this.hasConfirm = confirms;
        this.hasBuilderErrors = builderErrors;
        this.commands = Collections.unmodifiableList(children);
        this.rootScope = parent != null
                ? null
                : DefinitionCompiler.check(spec, builderErrors ? BuilderValidator.of(spec) : new DefinitionErrors());
    }

    /** Starts a command. The root's name is the program's name in messages. */
    public static Builder builder(String name) {
        return new Builder(new CommandSpec(name));
    }

    /** Starts from a copy of this command and all below it. */
    public Builder toBuilder() {
        Builder builder = new Builder(spec.copy());
        for (Option<?> option : options) {
            if (!option.spec.isImplied()) {
                builder.options.add(option);
            }
        }
        builder.arguments.addAll(arguments);
        builder.beforeValues.addAll(beforeValues);
        builder.afterValues.addAll(afterValues);
        for (Command child : commands) {
            builder.commands.add(child.toBuilder());
        }
        return builder;
    }

    /**
     * Parses with the process's environment variables and system properties. Bad input gives a {@link UsageError};
     * nothing is printed or thrown for it.
     *
     * @throws IllegalStateException if this is a subcommand and not the root
     */
    public Outcome parse(String... args) {
        return parse(Arrays.asList(args), Inputs.system());
    }

    /** Parses with the given environment variables. */
    public Outcome parse(List<String> args, Map<String, String> env) {
        return parse(args, Inputs.of(env));
    }

    /**
     * Parses with the given sources for the values that are not on the command line.
     *
     * @throws IllegalStateException if this is a subcommand and not the root
     */
    public Outcome parse(List<String> args, Inputs inputs) {
        if (hasPrompts && inputs.prompter != null) {
            InputsAdapter remembering = new InputsAdapter(this, inputs.withPipeMemory());
            return new Analysis(this, PromptLoop.run(rootScope(), args, remembering, inputs.prompter)).toOutcome();
        }
        return analyze(args, inputs).toOutcome();
    }

    /** Reads a command line as {@code parse} does, but runs no callback and asks for nothing. */
    public Analysis analyze(List<String> args, Inputs inputs) {
        return new Analysis(this, ParserEngine.run(rootScope(), args, new InputsAdapter(this, inputs), Map.of()));
    }

    /**
     * Parses for a plain {@code main}. Help and the version go to standard output and exit with 0; errors go to
     * standard error and exit with 2; warnings go to standard error. On a terminal it asks for missing values
     * that have a prompt, and for confirmation. A "no" exits with 1.
     */
    public ParsedArguments parseOrExit(String... args) {
        return parse(
                        Arrays.asList(args),
                        hasPrompts || hasConfirm ? Inputs.system().withPrompter(Prompter.terminal()) : Inputs.system())
                .orExit();
    }

    /** Returns the name that is given on the command line for a subcommand; for the root, the program's name. */
    public String name() {
        return spec.name;
    }

    /** Returns the command above this one, or null for the root. */
    public @Nullable Command parent() {
        return parent;
    }

    /** Returns the command at the top of this one's definition. */
    public Command root() {
        return parent == null ? this : parent.root();
    }

    /** Returns the names that lead from the root to here, joined by spaces: {@code remote add}. Empty for the root. */
    public String path() {
        return parent == null ? "" : parent.parent == null ? name() : parent.path() + " " + name();
    }

    /** Returns other names for a subcommand. */
    public List<String> aliases() {
        return spec.aliases;
    }

    /** Returns the text for help, or null. */
    public @Nullable String description() {
        return spec.description;
    }

    /** Returns the longer text for {@code --help} and the manuals, or null. */
    public @Nullable String details() {
        return spec.details;
    }

    /** Returns the heading under which the parent lists this command, or null for the usual one. */
    public @Nullable String section() {
        return spec.section;
    }

    /** Returns the text at the top of help, or null. */
    public @Nullable String header() {
        return spec.header;
    }

    /** Returns the text at the end of help, or null. */
    public @Nullable String footer() {
        return spec.footer;
    }

    /** Returns the examples for help. */
    public List<String> examples() {
        return spec.examples;
    }

    /** Returns the author's text that replaces the generated usage line, or null. */
    public @Nullable String usage() {
        return spec.usage;
    }

    /** Returns whether help, suggestions and completion leave this out. */
    public boolean hidden() {
        return spec.hidden;
    }

    /** Returns the text of the warning that using this command gives, or null if it is not deprecated. */
    public @Nullable String deprecated() {
        return spec.deprecated;
    }

    /** Returns the options declared here, in order. */
    public List<Option<?>> options() {
        return Collections.unmodifiableList(options);
    }

    /** Returns the positional arguments, in declared order. */
    public List<Argument<?>> arguments() {
        return Collections.unmodifiableList(arguments);
    }

    /** Returns the subcommands, in order. */
    public List<Command> commands() {
        return commands;
    }

    /** Returns the alternative patterns; empty if options stand anywhere and arguments come in declared order. */
    public List<Synopsis> synopsis() {
        return Collections.unmodifiableList(spec.synopsis);
    }

    /** Returns the named patterns. */
    public Map<String, Synopsis> groups() {
        return Collections.unmodifiableMap(spec.groups);
    }

    /** Returns whether options must stand where the synopsis has them. */
    public boolean ordered() {
        return spec.ordered;
    }

    /** Returns whether the first positional argument ends the options, so that all after it is positional. */
    public boolean optionsFirst() {
        return spec.optionsFirst;
    }

    /** Returns the name of the subcommand that is entered when none is given, or null. */
    public @Nullable String defaultCommand() {
        return spec.defaultCommand;
    }

    /** Returns whether a command line may name none of the subcommands. */
    public boolean commandOptional() {
        return spec.commandOptional;
    }

    /** Returns whether several subcommands may follow each other. */
    public boolean chain() {
        return spec.chain;
    }

    /** Returns whether this command needs none of the required options and arguments of those above it. */
    public boolean terminal() {
        return spec.terminal;
    }

    /** Returns the question that is asked before this command runs, or null. */
    public @Nullable String confirm() {
        return spec.confirm;
    }

    /** Returns the properties that the Spring Boot starter sets when this command is chosen. */
    public Map<String, String> properties() {
        return Collections.unmodifiableMap(spec.properties);
    }

    /** Returns the program's version, or null if it has none. */
    public @Nullable String version() {
        return root().spec.version;
    }

    /** Returns what the variables of options that name none begin with, or null if they have no variables. */
    public @Nullable String envPrefix() {
        return root().spec.envPrefix;
    }

    /** Returns how options are spelled in the whole program. */
    public Syntax syntax() {
        return spec.effectiveSyntax();
    }

    /** Returns the program's own texts, which replace the library's and the definition's, or null. */
    public @Nullable ResourceBundle messages() {
        return root().spec.messages;
    }

    /**
     * Returns a text from {@link #messages()}, or else the library's, with {@code {0}} to {@code {9}} filled in.
     *
     * @throws IllegalArgumentException if neither has the key
     */
    public String message(String key, Object... arguments) {
        return MessageFormatter.of(messages()).get(key, arguments);
    }

    /**
     * Returns the keys of {@link #messages()} that name neither a message of the library nor a text of the definition,
     * in alphabetical order. A test can so find a key that is mistyped or out of date. Keys that only your own calls of
     * {@link #message} use are listed too.
     */
    public List<String> unknownMessageKeys() {
        return translation == null ? List.of() : translation.unknownKeys();
    }

    /** Returns the names that ask for this command's help, less those that an option in scope has taken. */
    public List<String> helpNames() {
        return scope().helpNames();
    }

    /** Returns the names that ask for the version, less those that an option in scope has taken. */
    public List<String> versionNames() {
        return scope().names.declaredTexts(Role.VERSION);
    }

    /** Returns the literal words of the synopsis and the groups. Each is the key of a boolean value. */
    public List<String> literals() {
        return scope().literalKeys();
    }

    /**
     * Returns the keys of the values in one repetition of a group. For null, it returns those of the command itself.
     */
    public List<String> members(@Nullable String group) {
        return scope().memberKeys(group);
    }

    /** Returns whether a group may be repeated, so that its value is a list. */
    public boolean repeats(String group) {
        return scope().repeats(group);
    }

    /**
     * Returns whether every successful parse has a value for this key without needing a default. For a group's member,
     * that is within each repetition. Unlike {@link Parameter#required()}, it takes the synopsis into account.
     */
    public boolean needs(String key) {
        return scope().needs(key);
    }

    /** Returns whether no name of an option in scope is the start of another. */
    public boolean namesArePrefixFree() {
        return scope().names.arePrefixFree();
    }

    /** Returns the longest start that the names of all options in scope share. */
    public String commonNamePrefix() {
        return scope().names.commonPrefix();
    }

    /**
     * Returns the command that a path of names or aliases leads to from here, such as {@code remote add}, or null if
     * there is none.
     */
    public @Nullable Command find(String path) {
        CompiledCommand scope = scope().descend(path);
        return scope == null ? null : CompiledCommands.commandOf(this, scope.command);
    }

    @Override
    public String toString() {
        return spec.toString();
    }

    private CompiledCommand rootScope() {
        if (rootScope == null) {
            throw new IllegalStateException(MessageFormatter.english("api.parse-on-root", path(), root().name()));
        }
        return rootScope;
    }

    /** {@link dev.cliparser.internal.bridge.CompiledCommands} calls this by its name. */
    private CompiledCommand scope() {
        return Objects.requireNonNull(
                parent == null ? rootScope : parent.scope().child(name()));
    }

    /**
     * Builds a {@link Command}. Nothing is checked before {@link #build()}, which reports all definition errors
     * together.
     */
    public static final class Builder {
        final CommandSpec spec;
        final List<Builder> commands = new ArrayList<>();
        final List<Option<?>> options = new ArrayList<>();
        final List<Argument<?>> arguments = new ArrayList<>();
        private final List<Consumer<ParsedArguments>> beforeValues = new ArrayList<>();
        private final List<Consumer<ParsedArguments>> afterValues = new ArrayList<>();

        private Builder(CommandSpec spec) {
            this.spec = spec;
        }

        /** Changes the name. */
        public Builder name(String name) {
            spec.name = name;
            return this;
        }

        /** Sets other names for a subcommand. */
        public Builder aliases(String... aliases) {
            spec.aliases = List.of(aliases);
            return this;
        }

        /** Sets the text for help. Its first paragraph also stands in the parent's list of commands. */
        public Builder description(String text) {
            spec.description = text;
            return this;
        }

        /** Sets a longer text for {@code --help} and the manuals, which {@code -h} leaves out. */
        public Builder details(String text) {
            spec.details = text;
            return this;
        }

        /** Lists this command under a heading of its own in its parent's help. */
        public Builder section(String heading) {
            spec.section = heading;
            return this;
        }

        /** Sets the text at the top of help. */
        public Builder header(String text) {
            spec.header = text;
            return this;
        }

        /** Sets the text at the end of help. */
        public Builder footer(String text) {
            spec.footer = text;
            return this;
        }

        /** Sets the examples for help. */
        public Builder examples(String... examples) {
            spec.examples = List.of(examples);
            return this;
        }

        /** Shows this text in place of the generated usage. */
        public Builder usage(String text) {
            spec.usage = text;
            return this;
        }

        /** Leaves this out of help, suggestions and completion. */
        public Builder hidden() {
            spec.hidden = true;
            return this;
        }

        /** Gives a warning with this text on use. */
        public Builder deprecated(String text) {
            spec.deprecated = text;
            return this;
        }

        /** Adds an option. */
        public Builder option(Option<?> option) {
            options.add(option);
            return this;
        }

        /** Adds an argument, after those added so far. */
        public Builder argument(Argument<?> argument) {
            arguments.add(argument);
            return this;
        }

        /** Adds a subcommand, which is checked with its parent and so may refer to the parent's parameters. */
        public Builder command(Builder subcommand) {
            commands.add(subcommand);
            return this;
        }

        /** Adds alternative patterns, written without the program's name. */
        public Builder synopsis(String... patterns) {
            for (String pattern : patterns) {
                synopsis(new Synopsis(pattern, null));
            }
            return this;
        }

        /** Adds an alternative pattern with its explanation for help. */
        public Builder synopsis(Synopsis pattern) {
            spec.synopsis.add(pattern);
            return this;
        }

        /** Names a pattern, which others use as {@code <key>}. */
        public Builder group(String key, String pattern) {
            group(key, new Synopsis(pattern, null));
            return this;
        }

        /** Names a pattern with its explanation for help. It replaces an earlier group with that key. */
        public Builder group(String key, Synopsis pattern) {
            spec.groups.put(key, pattern);
            return this;
        }

        /** Requires that options stand where the synopsis has them. */
        public Builder ordered() {
            spec.ordered = true;
            return this;
        }

        /** Ends the options at the first positional argument, as a program that runs another one needs. */
        public Builder optionsFirst() {
            spec.optionsFirst = true;
            return this;
        }

        /** Names the subcommand that is entered when none is given on the command line. */
        public Builder defaultCommand(String name) {
            spec.defaultCommand = name;
            return this;
        }

        /** Lets a command line name none of the subcommands. */
        public Builder commandOptional() {
            spec.commandOptional = true;
            return this;
        }

        /** Lets several subcommands follow each other. */
        public Builder chain() {
            spec.chain = true;
            return this;
        }

        /** Lets this command run without the required options and arguments of those above it, as a login must. */
        public Builder terminal() {
            spec.terminal = true;
            return this;
        }

        /**
         * Asks this question before the command runs, and adds {@code -y} and {@code --yes} to skip it. In the question,
         * {@code {key}} stands for that parameter's value. With no terminal, a missing {@code --yes} is a usage error.
         */
        public Builder confirm(String question) {
            spec.confirm = question;
            return this;
        }

        /** Adds properties that the Spring Boot starter sets when this command is chosen. */
        public Builder properties(Map<String, String> properties) {
            spec.properties.putAll(properties);
            return this;
        }

        /** Sets the program's version. For the root only. */
        public Builder version(String version) {
            spec.version = version;
            return this;
        }

        /**
         * Gives each option that names no variable one, made of this prefix, its commands' names and its key: {@code
         * APP_COUNT_MAX_DEPTH}. For the root only.
         */
        public Builder envPrefix(String prefix) {
            spec.envPrefix = prefix;
            return this;
        }

        /** Sets how options are spelled. For the root only. */
        public Builder syntax(Syntax syntax) {
            spec.syntax = syntax;
            return this;
        }

        /** Replaces {@code -h} and {@code --help}; no names turn help off. For the root only. */
        public Builder helpNames(String... names) {
            spec.helpNames = List.of(names);
            return this;
        }

        /** Replaces {@code -V} and {@code --version}. For the root only. */
        public Builder versionNames(String... names) {
            spec.versionNames = List.of(names);
            return this;
        }

        /** Overrides or translates the library's messages and the definition's texts. For the root only. */
        public Builder messages(ResourceBundle bundle) {
            spec.messages = bundle;
            return this;
        }

        /** Adds a callback that runs before the first value's, on a successful parse that entered this command. */
        public Builder beforeValues(Consumer<ParsedArguments> callback) {
            beforeValues.add(callback);
            return this;
        }

        /**
         * Adds a callback that runs after the last value's. It may reject the command line with a {@link
         * UsageException}.
         */
        public Builder afterValues(Consumer<ParsedArguments> callback) {
            afterValues.add(callback);
            return this;
        }

        /**
         * Changes an option that was added before, such as one from a YAML file.
         *
         * @throws DefinitionException if this command has no option with that key
         */
        public Builder editOption(String key, Consumer<Option.Builder<?, ?>> edit) {
            editOption(key, options.get(indexOf(key, options)).type(), edit::accept);
            return this;
        }

        /** Gives an option that was added before this type, and changes it. */
        public <E> Builder editOption(String key, ValueType<E> type, Consumer<Option.Builder<E, ?>> edit) {
            int index = indexOf(key, options);
            Option.Builder<E, ?> option = new Option.Builder<>(
                    retyped(options.get(index), type),
                    options.get(index).callbacks.copy());
            edit.accept(option);
            options.set(index, option.build());
            return this;
        }

        /**
         * Changes a positional argument that was added before.
         *
         * @throws DefinitionException if this command has no argument with that key
         */
        public Builder editArgument(String key, Consumer<Argument.Builder<?, ?>> edit) {
            editArgument(key, arguments.get(indexOf(key, arguments)).type(), edit::accept);
            return this;
        }

        /** Gives an argument that was added before this type, and changes it. */
        public <E> Builder editArgument(String key, ValueType<E> type, Consumer<Argument.Builder<E, ?>> edit) {
            int index = indexOf(key, arguments);
            Argument.Builder<E, ?> argument = new Argument.Builder<>(
                    retyped(arguments.get(index), type),
                    arguments.get(index).callbacks.copy());
            edit.accept(argument);
            arguments.set(index, argument.build());
            return this;
        }

        /**
         * Changes a subcommand that was added before.
         *
         * @throws DefinitionException if this command has no subcommand with that name
         */
        public Builder editCommand(String name, Consumer<Builder> edit) {
            List<String> names = new ArrayList<>();
            for (Builder child : commands) {
                if (child.spec.name.equals(name)) {
                    edit.accept(child);
                    return this;
                }
                names.add(child.spec.name);
            }
            throw nothingToEdit(name, names);
        }

        /**
         * Checks the whole definition and makes it.
         *
         * @throws DefinitionException with every definition error in it
         */
        public Command build() {
            return new Command(this, null, 0, spec.messages == null ? null : new DefinitionLocalizer(spec.messages));
        }

        private int indexOf(String key, List<? extends Parameter<?>> parameters) {
            List<String> keys = new ArrayList<>();
            for (Parameter<?> parameter : parameters) {
                keys.add(parameter.key());
            }
            if (!keys.contains(key)) {
                throw nothingToEdit(key, keys);
            }
            return keys.indexOf(key);
        }

        private RuntimeException nothingToEdit(String key, List<String> keys) {
            DeferredMessage phrase =
                    new DeferredMessage("definition.nothing-to-edit", key, spec.name).suggesting(key, keys);
            return MessageFormatter.mistake(phrase);
        }

        private static ParameterSpec retyped(Parameter<?> parameter, ValueType<?> type) {
            ParameterSpec copy = parameter.spec.copy();
            copy.secret = parameter.secret();
            copy.type = type;
            copy.original = parameter.spec;
            return copy;
        }
    }
}
