package dev.cliparser.internal.model;

import dev.cliparser.Argument;
import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Synopsis;
import dev.cliparser.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The keys of a command. A builder changes its own instance; a built command keeps a copy that nobody changes. */
public final class CommandSpec implements Cloneable {
    public static final int CALLBACKS = 1;
    public static final int PROMPTS = 2;

    /** Something for {@code BuilderValidator} to report. */
    public static final int MISBUILT = 4;

    public String name;
    public List<String> aliases = List.of();

    public @Nullable String description;

    public @Nullable String header;

    public @Nullable String footer;

    public List<String> examples = List.of();

    public @Nullable String usage;

    public boolean hidden;

    public @Nullable String deprecated;

    public List<Option<?>> options = new ArrayList<>();
    public List<Argument<?>> arguments = new ArrayList<>();
    public List<Synopsis> synopsis = new ArrayList<>();
    public Map<String, Synopsis> groups = new LinkedHashMap<>();
    public boolean ordered;
    public boolean optionsFirst;

    public @Nullable String defaultCommand;

    public boolean commandOptional;
    public boolean chain;
    public Map<String, String> properties = new LinkedHashMap<>();
    public List<Consumer<ParsedArguments>> beforeValues = new ArrayList<>();
    public List<Consumer<ParsedArguments>> afterValues = new ArrayList<>();

    public @Nullable String version;

    public @Nullable Syntax syntax;

    public @Nullable List<String> helpNames;

    public @Nullable List<String> versionNames;

    public @Nullable ResourceBundle messages;

    public CommandSpec(String name) {
        this.name = name;
    }

    public CommandSpec copy() {
        CommandSpec copy;
        try {
            copy = (CommandSpec) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
        copy.options = new ArrayList<>(options);
        copy.arguments = new ArrayList<>(arguments);
        copy.synopsis = new ArrayList<>(synopsis);
        copy.groups = new LinkedHashMap<>(groups);
        copy.properties = new LinkedHashMap<>(properties);
        copy.beforeValues = new ArrayList<>(beforeValues);
        copy.afterValues = new ArrayList<>(afterValues);
        return copy;
    }
}
