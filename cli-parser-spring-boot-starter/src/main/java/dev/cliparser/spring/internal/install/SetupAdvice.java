package dev.cliparser.spring.internal.install;

import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.completion.Shell;
import dev.cliparser.internal.terminal.TerminalProbe;
import dev.cliparser.internal.text.Texts;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the user which lines each shell's start-up file still needs. */
final class SetupAdvice {
    private SetupAdvice() {}

    static String of(Command root, Path prefix, ToolFiles files, Inputs variables) {
        Path bin = prefix.resolve("bin");
        Path man = prefix.resolve("share/man");
        boolean needsPath = !lists(variables.env("PATH"), bin);
        // Unless MANPATH is set and has no empty entry, man looks beside each folder on the PATH.
        String manPath = Objects.requireNonNullElse(variables.env("MANPATH"), "");
        boolean needsManPath =
                !TerminalProbe.isWindows() && !(":" + manPath + ":").contains("::") && !lists(manPath, man);
        List<String> lines = new ArrayList<>();
        lines.add(root.message("install.done", root.name(), prefix.resolve(files.launcher())));
        lines.add(root.message(needsPath ? "install.advice" : completionAdvice(prefix, variables)));
        for (Shell shell : files.shells()) {
            lines.add("");
            lines.add(root.message("install.advice." + Texts.shownName(shell), startUpFile(shell, variables)));
            if (needsPath) {
                lines.add("  " + prepend("PATH", bin, shell));
            }
            if (needsManPath) {
                lines.add("  " + prepend("MANPATH", man, shell));
            }
            lines.add("  " + loadCompletion(prefix.resolve(files.completion(shell)), shell));
        }
        if (needsPath && TerminalProbe.isWindows()) {
            lines.addAll(List.of("", root.message("install.advice.windows", bin)));
        }
        return String.join("\n", lines) + "\n";
    }

    private static String completionAdvice(Path prefix, Inputs variables) {
        String data = folder(variables, "XDG_DATA_HOME", "");
        return data.isEmpty() || TerminalProbe.isWindows() || lists(data, prefix.resolve("share"))
                ? "install.advice-completion"
                : "install.advice-data-home";
    }

    private static String startUpFile(Shell shell, Inputs variables) {
        return switch (shell) {
            case BASH -> "~/.bashrc";
            case ZSH -> folder(variables, "ZDOTDIR", "~") + "/.zshrc";
            case FISH -> folder(variables, "XDG_CONFIG_HOME", "~/.config") + "/fish/config.fish";
            case POWERSHELL -> "$PROFILE";
        };
    }

    private static String folder(Inputs variables, String name, String usual) {
        String value = variables.env(name);
        return value == null || value.isEmpty() ? usual : value;
    }

    private static boolean lists(@Nullable String path, Path folder) {
        return path != null
                && Stream.of(path.split(File.pathSeparator, -1))
                        .anyMatch(entry -> new File(entry).equals(folder.toFile()));
    }

    private static String prepend(String variable, Path folder, Shell shell) {
        return switch (shell) {
            case BASH, ZSH -> "export " + variable + "=" + quoted(folder, shell) + ":\"$" + variable + "\"";
            case FISH -> "set -gx " + variable + " " + quoted(folder, shell) + " $" + variable;
            case POWERSHELL -> "$env:" + variable + " = " + quoted(folder, shell) + " + ';' + $env:" + variable;
        };
    }

    private static String loadCompletion(Path script, Shell shell) {
        String folder = quoted(Objects.requireNonNull(script.getParent()), shell);
        return switch (shell) {
            // The script for zsh calls compinit if nothing has yet.
            case BASH, ZSH -> "source " + quoted(script, shell);
            case FISH -> "set -p fish_complete_path " + folder;
            case POWERSHELL -> ". " + quoted(script, shell);
        };
    }

    private static String quoted(Path path, Shell shell) {
        String text = path.toString();
        if (shell == Shell.POWERSHELL) {
            // It takes the curly quotes for quotes too.
            return "'" + text.replaceAll("['\u2018-\u201b]", "$0$0") + "'";
        } else if (text.matches("[\\w./-]+")) {
            return text;
        }
        return "'" + (shell == Shell.FISH ? text.replace("\\", "\\\\") : text).replace("'", "'\\''") + "'";
    }
}
