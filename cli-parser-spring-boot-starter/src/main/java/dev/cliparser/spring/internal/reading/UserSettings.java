package dev.cliparser.spring.internal.reading;

import dev.cliparser.Command;
import dev.cliparser.InputFile;
import dev.cliparser.Inputs;
import dev.cliparser.Inputs.Property;
import dev.cliparser.Option;
import dev.cliparser.OutputFile;
import dev.cliparser.UsageException;
import dev.cliparser.ValueType;
import dev.cliparser.internal.text.HomeFolder;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.yaml.SettingsFile;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;

/** The user's settings file, read once, and its rank among the properties. */
final class UserSettings {
    private static final List<Class<?>> PATH_TYPES =
            List.of(Path.class, File.class, InputFile.class, OutputFile.class, Resource.class);

    private final Path file;
    private final Command root;

    /** The commands whose sections must be right; empty for all. */
    private final List<Command> strict;

    private @Nullable SettingsFile content;
    private @Nullable UsageException error;

    /** Returns {@code known} if that is this file, read for such a run. */
    static UserSettings load(
            Path file, Definition definition, List<Command> chosen, Inputs variables, @Nullable UserSettings known) {
        // A terminal command may be what writes the settings, so other commands' errors must not stop it.
        List<Command> strict = chosen.stream().anyMatch(Command::terminal) ? chosen : List.of();
        boolean isKnown = known != null
                && known.file.equals(file)
                && known.root.equals(definition.root())
                && known.strict.equals(strict);
        return isKnown ? Objects.requireNonNull(known) : new UserSettings(file, definition, strict, variables);
    }

    private UserSettings(Path file, Definition definition, List<Command> strict, Inputs variables) {
        this.file = file;
        this.root = definition.root();
        this.strict = strict;
        ToolOptions tool = Objects.requireNonNull(definition.tool());
        try {
            content = SettingsFile.load(
                    file,
                    variables,
                    root,
                    option -> !tool.isConfig(option),
                    command -> strict.isEmpty() || strict.contains(command));
        } catch (UsageException wrong) {
            error = wrong;
        }
    }

    /** What is wrong with the file, or null. */
    @Nullable
    UsageException error() {
        return error;
    }

    List<String> warnings() {
        return content == null ? List.of() : content.warnings();
    }

    /**
     * Adds the file to what a parse reads. The parser ranks all properties alike, so of two options in conflict the one
     * from the weaker place is withheld here.
     *
     * @param values gets the file's values that count
     */
    Inputs addTo(Inputs inputs, List<Command> chosen, PropertyLookup properties, Map<Option<?>, Property> values) {
        HomeFolder home = HomeFolder.of(inputs.env("HOME"));
        Set<Option<?>> outranked = new HashSet<>();
        for (Command command : chosen) {
            if (content != null) {
                content.valuesFor(command).forEach((option, value) -> values.put(option, expand(option, value, home)));
            }
            for (Option<?> option : command.options()) {
                if (option.property() != null && properties.outranksSettings(option.property())) {
                    outranked.add(option);
                }
            }
        }
        values.keySet().removeAll(outranked);
        for (Option<?> option : outranked) {
            try {
                values.keySet().removeIf(other -> conflict(option, other) && isOn(option, properties.read(option)));
            } catch (UsageException ignored) {
                // The parse reads the property again, and reports it.
            }
        }
        return inputs.withSettings(values::get).withProperties(parameter -> {
            boolean beaten = parameter instanceof Option<?> option
                    && !outranked.contains(option)
                    && values.entrySet().stream()
                            .anyMatch(set -> conflict(option, set.getKey()) && isOn(set.getKey(), set.getValue()));
            return beaten ? null : properties.apply(parameter);
        });
    }

    private static Property expand(Option<?> option, Property value, HomeFolder home) {
        if (!PATH_TYPES.contains(option.type().javaType())) {
            return value;
        }
        return new Property(
                value.texts().stream()
                        .map(path -> home.expand(path, option.separator(), option.map()))
                        .toList(),
                value.origin());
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
}
