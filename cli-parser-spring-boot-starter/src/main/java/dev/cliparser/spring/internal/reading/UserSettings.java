package dev.cliparser.spring.internal.reading;

import dev.cliparser.Command;
import dev.cliparser.InputFile;
import dev.cliparser.Inputs;
import dev.cliparser.Inputs.Property;
import dev.cliparser.Option;
import dev.cliparser.OutputFile;
import dev.cliparser.UsageException;
import dev.cliparser.internal.model.RankedProperties;
import dev.cliparser.internal.text.HomeFolder;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.yaml.SettingsFile;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;

/**
 * The user's settings file, as one run has read it.
 *
 * @param strict the commands whose sections must be right; empty for all
 * @param content null if there is an error
 */
record UserSettings(
        Path file,
        Command root,
        List<Command> strict,
        @Nullable SettingsFile content,
        @Nullable UsageException error) {
    private static final List<Class<?>> PATH_TYPES =
            List.of(Path.class, File.class, InputFile.class, OutputFile.class, Resource.class);

    /** Returns {@code known} if that is this file, read for such a run. */
    static UserSettings load(
            Path file, Definition definition, List<Command> chosen, Inputs variables, @Nullable UserSettings known) {
        Command root = definition.root();
        // A terminal command may be what writes the settings, so other commands' errors must not stop it.
        List<Command> strict = chosen.stream().anyMatch(Command::terminal) ? chosen : List.of();
        if (known != null && known.file.equals(file) && known.root.equals(root) && known.strict.equals(strict)) {
            return known;
        }
        try {
            Predicate<Option<?>> isConfig = Objects.requireNonNull(definition.tool())::isConfig;
            SettingsFile content = SettingsFile.load(
                    file, variables, root, isConfig.negate(), command -> strict.isEmpty() || strict.contains(command));
            return new UserSettings(file, root, strict, content, null);
        } catch (UsageException wrong) {
            return new UserSettings(file, root, strict, null, wrong);
        }
    }

    List<String> warnings() {
        return content == null ? List.of() : content.warnings();
    }

    /** The values under the chosen commands, less those whose property is set in a place that ranks above the file. */
    Map<Option<?>, Property> valuesFor(List<Command> chosen, RankedProperties properties, Inputs variables) {
        Map<Option<?>, Property> values = new HashMap<>();
        for (Command command : chosen) {
            values.putAll(content == null ? Map.of() : content.valuesFor(command));
        }
        values.keySet().removeIf(option -> option.property() != null && properties.outranksSettings(option.property()));
        HomeFolder home = HomeFolder.of(variables.env("HOME"));
        values.replaceAll((option, value) -> PATH_TYPES.contains(option.type().javaType())
                ? new Property(home.expand(value.texts(), option.separator(), option.map()), value.origin())
                : value);
        return values;
    }
}
