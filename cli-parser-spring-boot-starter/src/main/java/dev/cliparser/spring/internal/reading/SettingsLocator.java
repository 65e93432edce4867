package dev.cliparser.spring.internal.reading;

import dev.cliparser.Analysis;
import dev.cliparser.Inputs;
import dev.cliparser.internal.terminal.TerminalProbe;
import dev.cliparser.internal.text.HomeFolder;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.definition.ToolOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a tool's settings file. */
final class SettingsLocator {
    private static final String NAME = "config.yml";

    private SettingsLocator() {}

    /** The file that {@code --config} names, or else the usual one if it is there; otherwise null. */
    static @Nullable Path find(Definition definition, Analysis analysis, ValueSources sources) {
        ToolOptions tool = definition.tool();
        if (tool == null) {
            return null;
        }
        Path named = tool.configFile(analysis);
        Path usual = named == null ? usualFile(definition.root().name(), sources) : null;
        return named != null ? named : usual != null && isThere(usual) ? usual : null;
    }

    /** Call it if there is no file. The user may have saved one under the other extension of YAML. */
    static List<String> warnings(Definition definition, ValueSources sources) {
        Path usual =
                definition.tool() == null ? null : usualFile(definition.root().name(), sources);
        File misnamed =
                usual == null ? null : usual.resolveSibling("config.yaml").toFile();
        return misnamed != null && misnamed.exists()
                ? List.of(
                        definition.root().message("settings.other-extension", Texts.visible(misnamed.getPath()), NAME))
                : List.of();
    }

    /**
     * A service account's home may be no folder, or one that it cannot enter. But if the tool's own folder is in sight,
     * a file in it that cannot be reached is an error.
     */
    private static boolean isThere(Path file) {
        return file.resolveSibling("").toFile().isDirectory() && !Files.notExists(file);
    }

    /** Null if there is none. Where a test has replaced the variables, only those can lead to it. */
    private static @Nullable Path usualFile(String program, ValueSources sources) {
        Inputs variables = sources.variables();
        String folder = absolute(variables.env("XDG_CONFIG_HOME"));
        if (folder == null && TerminalProbe.isWindows()) {
            folder = absolute(variables.env("APPDATA"));
        }
        if (folder == null && (sources.haveProcessVariables() || absolute(variables.env("HOME")) != null)) {
            folder = absolute(HomeFolder.of(variables.env("HOME")).expand("~/.config"));
        }
        try {
            return folder == null || (!sources.mode().readsUserSettings() && isDevelopers(folder))
                    ? null
                    : Path.of(folder, program, NAME);
        } catch (InvalidPathException noSuchFileCanExist) {
            return null;
        }
    }

    private static boolean isDevelopers(String folder) {
        Path real = real(new File(folder));
        String home = System.getProperty("user.home");
        return real.startsWith(real(new File(home, ".config"))) || real.startsWith(real(new File(home, "AppData")));
    }

    private static Path real(File file) {
        try {
            return file.toPath().toRealPath();
        } catch (IOException absent) {
            return file.toPath();
        }
    }

    /** A relative folder would let the current one decide. */
    private static @Nullable String absolute(@Nullable String folder) {
        return folder != null && new File(folder).isAbsolute() ? folder : null;
    }
}
