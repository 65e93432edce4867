package dev.cliparser.spring.internal.definition;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Source;
import dev.cliparser.ValueType;
import dev.cliparser.Values;
import dev.cliparser.internal.bridge.CommandTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options that {@code @CliTool} adds to a definition, and what a command line says through them. */
public final class ToolOptions {
    /** The verbosity under {@code --quiet}. Otherwise it is the count of {@code -v}. */
    public static final int QUIET = -1;

    private static final String VERBOSE = "verbose";
    private static final String QUIET_KEY = "quiet";
    private static final String CONFIG = "config";
    private static final String JSON = "json";

    private final Class<?> application;
    private final Map<String, Object> wanted;

    /** The key of each option that was added, which is not its own name if the application uses that. */
    private final Map<String, String> keys = new HashMap<>();

    /** An attribute of the annotation that {@code wanted} does not mention has its default. */
    ToolOptions(Class<?> application, Map<String, Object> wanted) {
        this.application = application;
        this.wanted = wanted;
    }

    public Class<?> application() {
        return application;
    }

    public boolean installs() {
        return (Boolean) wanted.getOrDefault("install", true);
    }

    public boolean shortRuns() {
        return (Boolean) wanted.getOrDefault("shortRuns", false);
    }

    public boolean aot() {
        return (Boolean) wanted.getOrDefault("aot", false);
    }

    public boolean hasJson() {
        return (Boolean) wanted.getOrDefault(JSON, false);
    }

    public boolean wantsJson(Analysis analysis) {
        return valuesOf(JSON, Boolean.class, analysis).contains(true);
    }

    /** Adds the options to a builder that holds a copy of the root. */
    void addTo(Command root, Command.Builder builder) {
        add(VERBOSE, List.of("-v", "--verbose"), ValueType.COUNT, root, builder);
        add(QUIET_KEY, List.of("-q", "--quiet"), ValueType.BOOLEAN, root, builder);
        add(CONFIG, List.of("--config"), ValueType.PATH, root, builder);
        if (hasJson()) {
            add(JSON, List.of("--json"), ValueType.BOOLEAN, root, builder);
        }
        if (installs()) {
            builder.footer(
                    (root.footer() == null ? "" : root.footer().stripTrailing() + "\n\n") + root.message("tool.setup"));
        }
    }

    private void add(String name, List<String> names, ValueType<?> type, Command root, Command.Builder builder) {
        if (!(Boolean) wanted.getOrDefault(name, true)) {
            return;
        }
        String key = name;
        boolean freeEverywhere = true;
        for (Command command : CommandTree.all(root)) {
            freeEverywhere &= freeNames(names, command).equals(names);
            key = CommandTree.hasKey(command, name) ? "cli-" + name : key;
        }
        keys.put(name, key);
        if (freeEverywhere) {
            builder.option(option(name, names, type, root).global().build());
        } else {
            addWhereFree(name, names, type, root, builder);
        }
    }

    /** A subcommand cannot take a name from a global option, so each command gets an option of its own. */
    private void addWhereFree(
            String name, List<String> names, ValueType<?> type, Command command, Command.Builder builder) {
        List<String> free = freeNames(names, command);
        if (!free.isEmpty()) {
            builder.option(option(name, free, type, command).build());
        }
        for (Command child : command.commands()) {
            builder.editCommand(child.name(), below -> addWhereFree(name, names, type, child, below));
        }
    }

    private Option.Builder<?, ?> option(String name, List<String> names, ValueType<?> type, Command command) {
        Option.Builder<?, ?> option = Option.builder(Objects.requireNonNull(keys.get(name)), type)
                .names(names.toArray(new String[0]))
                .description(command.message("tool." + name));
        return name.equals(CONFIG) ? option.label("file") : option;
    }

    private static List<String> freeNames(List<String> names, Command command) {
        List<String> free = new ArrayList<>();
        for (String name : names) {
            if (!CommandTree.takesName(command, name)) {
                free.add(name);
            }
        }
        return free;
    }

    /** Of {@code -v} and {@code -q}, the one from the stronger source counts, and on the command line the last. */
    public int verbosity(Analysis analysis) {
        int count = 0;
        for (Integer given : valuesOf(VERBOSE, Integer.class, analysis)) {
            count += given;
        }
        if (!valuesOf(QUIET_KEY, Boolean.class, analysis).contains(true)) {
            return count;
        }
        return count > 0 && rankOf(VERBOSE, analysis) > rankOf(QUIET_KEY, analysis) ? count : QUIET;
    }

    /** It is higher for a stronger source, and for a later place on the command line. */
    private int rankOf(String name, Analysis analysis) {
        String key = keys.get(name);
        int rank = Integer.MIN_VALUE;
        for (Values values : analysis.commands()) {
            Source source = key != null && values.keys().contains(key) ? values.source(key) : null;
            rank = source == null ? rank : Math.max(rank, -source.compareTo(Source.COMMAND_LINE));
        }
        List<Analysis.Use> occurrences = analysis.matches();
        for (int i = 0; i < occurrences.size(); i++) {
            rank = occurrences.get(i).parameter().equals(key) ? i : rank;
        }
        return rank;
    }

    /** The file that {@code --config} names, or null. */
    public @Nullable Path configFile(Analysis analysis) {
        List<Path> files = valuesOf(CONFIG, Path.class, analysis);
        return files.isEmpty() ? null : files.get(files.size() - 1);
    }

    public boolean isConfig(Option<?> option) {
        return option.key().equals(keys.get(CONFIG));
    }

    /** How to ask a command for a stack trace; null if it has no option for that. */
    public @Nullable String verboseName(Command command) {
        for (Command at : CommandTree.upFrom(command)) {
            for (Option<?> option : at.options()) {
                if (option.key().equals(keys.get(VERBOSE)) && (option.global() || at.equals(command))) {
                    return option.names().get(0);
                }
            }
        }
        return null;
    }

    private <T> List<T> valuesOf(String name, Class<T> type, Analysis analysis) {
        String key = keys.get(name);
        List<T> found = new ArrayList<>();
        for (Values values : analysis.commands()) {
            T value = key != null && values.keys().contains(key) ? values.get(key, type) : null;
            if (value != null) {
                found.add(value);
            }
        }
        return found;
    }
}
