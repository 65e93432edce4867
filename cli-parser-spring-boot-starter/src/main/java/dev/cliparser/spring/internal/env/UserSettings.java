package dev.cliparser.spring.internal.env;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.InputFile;
import dev.cliparser.Inputs;
import dev.cliparser.Inputs.Property;
import dev.cliparser.Option;
import dev.cliparser.OutputFile;
import dev.cliparser.Parameter;
import dev.cliparser.UsageException;
import dev.cliparser.ValueType;
import dev.cliparser.Values;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.support.PropertyNames;
import dev.cliparser.spring.internal.support.SpringNames;
import dev.cliparser.yaml.SettingsFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.Resource;

/** The values that the user's settings file gives the options of one command line. */
public final class UserSettings implements Function<Option<?>, @Nullable Property> {
    /** For an application that is no tool. */
    public static final UserSettings NONE = new UserSettings();

    private final Map<Option<?>, Property> values = new HashMap<>();

    /** The options whose property is set in a place that ranks above the file. */
    private final Set<Option<?>> outranked = new HashSet<>();

    private List<String> warnings = List.of();
    private @Nullable UsageException error;

    private UserSettings() {}

    /** Call it once the properties of the chosen commands are published. */
    public static UserSettings load(
            ToolOptions tool, Analysis line, InputsFactory inputs, ConfigurableEnvironment environment) {
        UserSettings settings = new UserSettings();
        Command root = line.commands().get(0).command();
        Path named = tool.configFile(line);
        Path file = named != null ? named : usualFile(root.name(), inputs.variables(), inputs.isOfProcess());
        if (file == null || (named == null && Files.notExists(file))) {
            return settings;
        }
        try {
            SettingsFile read = SettingsFile.load(file, inputs.variables(), root, option -> !tool.isConfig(option));
            settings.warnings = read.warnings();
            settings.take(read, line, homeIn(inputs.variables()), environment);
        } catch (UsageException wrong) {
            settings.error = wrong;
        }
        return settings;
    }

    /** Null if there is none. Where a test has replaced the variables, only those can lead to it. */
    public static @Nullable Path usualFile(String program, Inputs variables, boolean ofProcess) {
        String folder = absolute(variables.env("XDG_CONFIG_HOME"));
        if (folder == null && File.separatorChar == '\\') {
            folder = absolute(variables.env("APPDATA"));
        }
        if (folder == null && (ofProcess || absolute(variables.env("HOME")) != null)) {
            folder = absolute(homeIn(variables) + "/.config");
        }
        try {
            return folder == null ? null : Path.of(folder, program, "config.yml");
        } catch (InvalidPathException noSuchFileCanExist) {
            return null;
        }
    }

    public static String homeIn(Inputs variables) {
        return Objects.requireNonNullElse(absolute(variables.env("HOME")), System.getProperty("user.home"));
    }

    /** A relative folder would let the current one decide. */
    private static @Nullable String absolute(@Nullable String folder) {
        return folder != null && new File(folder).isAbsolute() ? folder : null;
    }

    private void take(SettingsFile file, Analysis line, String home, ConfigurableEnvironment environment) {
        List<PropertySource<?>> stronger = new ArrayList<>();
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (!source.getName().equals(SpringNames.ATTACHED_PROPERTY_SOURCE)) {
                stronger.add(source);
            }
            if (source.getName().equals(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)) {
                break;
            }
        }
        List<Option<?>> inScope = line.commands().stream()
                .<Option<?>>flatMap(entered -> entered.command().options().stream())
                .toList();
        for (Values entered : line.commands()) {
            file.valuesFor(entered.command())
                    .forEach((option, value) -> values.put(option, withHome(option, value, home)));
        }
        for (Option<?> option : inScope) {
            if (option.property() != null && PropertyNames.isSetIn(stronger, option.property())) {
                outranked.add(option);
            }
        }
        values.keySet().removeAll(outranked);
    }

    private static Property withHome(Option<?> option, Property value, String home) {
        Class<?> type = option.type().javaType();
        if (!List.of(Path.class, File.class, InputFile.class, OutputFile.class, Resource.class)
                .contains(type)) {
            return value;
        }
        String start = option.map() ? "^([^=]*=)~/" : "^()~/";
        return new Property(
                value.texts().stream()
                        .map(text -> text.replaceFirst(start, "$1" + Matcher.quoteReplacement(home) + "/"))
                        .toList(),
                value.origin());
    }

    /**
     * Adds the file to what a parse reads. The parser ranks all properties alike, so of two options in conflict the one
     * from the weaker place is withheld here.
     */
    public Inputs addTo(Inputs inputs, Function<Parameter<?>, @Nullable Property> properties) {
        if (values.isEmpty()) {
            return inputs.withProperties(properties);
        }
        for (Option<?> option : outranked) {
            try {
                values.keySet().removeIf(other -> conflict(option, other) && isOn(option, properties.apply(option)));
            } catch (UsageException ignored) {
                // The parse reads the property again, and reports it.
            }
        }
        return inputs.withSettings(this).withProperties(parameter -> {
            boolean beaten = parameter instanceof Option<?> option
                    && !outranked.contains(option)
                    && values.entrySet().stream()
                            .anyMatch(set -> conflict(option, set.getKey()) && isOn(set.getKey(), set.getValue()));
            return beaten ? null : properties.apply(parameter);
        });
    }

    private static boolean conflict(Option<?> one, Option<?> other) {
        return one.conflicts().contains(other.key()) || other.conflicts().contains(one.key());
    }

    /** A switch that is turned off conflicts with nothing. */
    private static boolean isOn(Option<?> option, @Nullable Property value) {
        return value != null
                && !(option.type() == ValueType.BOOLEAN
                        && value.texts().size() == 1
                        && Boolean.FALSE.equals(Texts.truthOf(value.texts().get(0))));
    }

    @Override
    public @Nullable Property apply(Option<?> option) {
        return values.get(option);
    }

    /** Whether the file has a value for a parameter, which then is not read from its property. */
    public boolean sets(Parameter<?> parameter) {
        return parameter instanceof Option<?> option && values.containsKey(option);
    }

    /** What is wrong with the file, or null. */
    public @Nullable UsageException error() {
        return error;
    }

    public List<String> warnings() {
        return warnings;
    }
}
