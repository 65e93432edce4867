package dev.cliparser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The keys of a command. A builder changes its own instance; a built command keeps a copy that nobody changes. */
final class CommandSettings implements Cloneable {
    String name;
    List<String> aliases = List.of();

    @Nullable
    String description;

    @Nullable
    String header;

    @Nullable
    String footer;

    List<String> examples = List.of();

    @Nullable
    String usage;

    boolean hidden;

    @Nullable
    String deprecated;

    List<Option<?>> options = new ArrayList<>();
    List<Argument<?>> arguments = new ArrayList<>();
    List<Synopsis> synopsis = new ArrayList<>();
    Map<String, Synopsis> groups = new LinkedHashMap<>();
    boolean ordered;
    boolean optionsFirst;

    @Nullable
    String defaultCommand;

    boolean commandOptional;
    boolean chain;
    Map<String, String> properties = new LinkedHashMap<>();
    List<Consumer<ParsedArguments>> beforeValues = new ArrayList<>();
    List<Consumer<ParsedArguments>> afterValues = new ArrayList<>();

    @Nullable
    String version;

    @Nullable
    Syntax syntax;

    @Nullable
    List<String> helpNames;

    @Nullable
    List<String> versionNames;

    @Nullable
    ResourceBundle messages;

    CommandSettings(String name) {
        this.name = name;
    }

    boolean hasCallbacks() {
        boolean found = !beforeValues.isEmpty() || !afterValues.isEmpty();
        for (Option<?> option : options) {
            found |= !option.settings.valueCallbacks.isEmpty();
        }
        for (Argument<?> argument : arguments) {
            found |= !argument.settings.valueCallbacks.isEmpty();
        }
        return found;
    }

    boolean hasPrompts() {
        boolean found = false;
        for (Option<?> option : options) {
            found |= option.prompt() != null;
        }
        for (Argument<?> argument : arguments) {
            found |= argument.prompt() != null;
        }
        return found;
    }

    CommandSettings copy() {
        CommandSettings copy;
        try {
            copy = (CommandSettings) clone();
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
