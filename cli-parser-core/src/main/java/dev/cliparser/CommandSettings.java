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
    static final int CALLBACKS = 1;
    static final int PROMPTS = 2;

    /** Something for {@link BuilderValidator} to report. */
    static final int MISBUILT = 4;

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

    /** Which of the rarer things this command has, so that a run without them loads none of their code. */
    int traits(boolean isRoot) {
        boolean rootKeys =
                version != null || syntax != null || helpNames != null || versionNames != null || messages != null;
        int traits = (rootKeys && !isRoot ? MISBUILT : 0)
                | (beforeValues.isEmpty() && afterValues.isEmpty() ? 0 : CALLBACKS);
        return traits | traitsOf(options) | traitsOf(arguments);
    }

    private static int traitsOf(List<? extends Parameter<?>> parameters) {
        int traits = 0;
        for (Parameter<?> parameter : parameters) {
            traits |= parameter.settings.valueCallbacks.isEmpty() ? 0 : CALLBACKS;
            traits |= parameter.settings.prompt == null ? 0 : PROMPTS;
            traits |= parameter.settings.mistypedBy == null ? 0 : MISBUILT;
        }
        return traits;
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
