package dev.cliparser.internal.model;

import dev.cliparser.Synopsis;
import dev.cliparser.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a command, as plain data. A builder changes its own instance; a built command keeps a copy that
 * nobody changes.
 */
public final class CommandSpec implements Cloneable {
    // The place in the tree, and the parameters. They are set in a built command's copy only.
    public @Nullable CommandSpec parent;

    /** The index among the parent's {@link #commands}. */
    public int index;

    public List<CommandSpec> commands = new ArrayList<>();
    public List<ParameterSpec> options = new ArrayList<>();
    public List<ParameterSpec> arguments = new ArrayList<>();

    public String name;
    public List<String> aliases = List.of();

    public @Nullable String description;

    public @Nullable String details;

    public @Nullable String section;

    public @Nullable String header;

    public @Nullable String footer;

    public List<String> examples = List.of();

    public @Nullable String usage;

    public boolean hidden;

    public @Nullable String deprecated;

    public List<Synopsis> synopsis = new ArrayList<>();
    public Map<String, Synopsis> groups = new LinkedHashMap<>();
    public boolean ordered;
    public boolean optionsFirst;

    public @Nullable String defaultCommand;

    public boolean commandOptional;
    public boolean chain;
    public boolean terminal;
    public @Nullable String confirm;
    public Map<String, String> properties = new LinkedHashMap<>();

    // Only the root may set these.
    public @Nullable String version;

    public @Nullable String envPrefix;

    public @Nullable Syntax syntax;

    public @Nullable List<String> helpNames;

    public @Nullable List<String> versionNames;

    public @Nullable ResourceBundle messages;

    public CommandSpec(String name) {
        this.name = name;
    }

    public CommandSpec root() {
        return parent == null ? this : parent.root();
    }

    public Syntax effectiveSyntax() {
        return Objects.requireNonNullElse(root().syntax, Syntax.DEFAULT);
    }

    public boolean hasRootOnlyKeys() {
        return version != null
                || envPrefix != null
                || syntax != null
                || helpNames != null
                || versionNames != null
                || messages != null;
    }

    /** The command as it is typed, from the program's name on. */
    @Override
    public String toString() {
        return parent == null ? name : parent + " " + name;
    }

    /** A copy that has no parameters and is in no tree. */
    public CommandSpec copy() {
        CommandSpec copy;
        try {
            copy = (CommandSpec) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
        copy.parent = null;
        copy.index = 0;
        copy.commands = new ArrayList<>();
        copy.options = new ArrayList<>();
        copy.arguments = new ArrayList<>();
        copy.synopsis = new ArrayList<>(synopsis);
        copy.groups = new LinkedHashMap<>(groups);
        copy.properties = new LinkedHashMap<>(properties);

        return copy;
    }
}
