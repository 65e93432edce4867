package dev.cliparser.spring.internal.install;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.UsageException;
import dev.cliparser.internal.terminal.TerminalProbe;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.HomeFolder;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.SpringArguments;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out {@code --cli.install} and {@code --cli.uninstall}. */
public record InstallOptionHandler(Command root, ToolOptions tool, Inputs inputs, int usageStatus) {

    /**
     * Does what the command line asks, and returns the text for the user.
     *
     * @throws UsageException if the option is mistyped, or does not stand alone
     * @throws CliFailureException if the work fails
     */
    public String handle(List<String> arguments, Analysis analysis) {
        List<String> asked = analysis.foreignArguments().stream()
                .filter(BuiltInNames::resemblesInstalling)
                .toList();

        String argument = asked.get(0);
        String option = SpringArguments.nameOf(argument);
        if (!tool.installs()) {
            throw new UsageException(root.message("error.unknown-option", option));
        }
        if (option.equals(BuiltInNames.OPTIMIZE)) {
            // In its right place, the launcher takes it.
            throw new UsageException(
                    root.message(TerminalProbe.isWindows() ? "optimize.windows" : "optimize.misplaced", root.name()));
        }
        if (!option.equals(BuiltInNames.INSTALL) && !option.equals(BuiltInNames.UNINSTALL)) {
            throw new UsageException(root.message("install.mistyped", option));
        }
        List<String> others = new ArrayList<>(arguments);
        others.remove(argument);
        // Otherwise "--cli.install /opt" would go into the home folder.
        if (asked.size() > 1
                || argument.equals(option + "=")
                || !SpringArguments.properties(others).equals(others)) {
            throw new UsageException(root.message("install.not-alone", option));
        }
        boolean installs = option.equals(BuiltInNames.INSTALL);
        try {
            checkName();
            String given = argument.equals(option) ? null : argument.substring(option.length() + 1);
            return installs ? install(prefix(given)) : uninstall(given);
        } catch (IOException | InvalidPathException e) {
            MessageFormatter messages = MessageFormatter.of(root.messages());
            String reason = InstallException.reasonOf(e, messages);
            throw new CliFailureException(1, messages.get(installs ? "install.failed" : "uninstall.failed", reason), e);
        }
    }

    private void checkName() throws IOException {
        if (!root.name().matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+-]*")) {
            throw new InstallException("install.name", root.name());
        }
    }

    /** No shell expands a {@code ~} that follows {@code --name=}. */
    private Path prefix(@Nullable String given) {
        return Path.of(HomeFolder.of(inputs.env("HOME")).expand(given == null ? usualPrefix() : given))
                .toAbsolutePath();
    }

    private String usualPrefix() {
        String local = Objects.requireNonNullElse(inputs.env("LOCALAPPDATA"), "");
        return TerminalProbe.isWindows()
                ? (local.isEmpty() ? "~/AppData/Local" : local) + "/Programs/" + root.name()
                : "~/.local";
    }

    private String install(Path prefix) throws IOException {
        if (prefix.toString().contains(File.pathSeparator)) {
            throw new InstallException("install.colon", prefix, File.pathSeparator);
        }
        if ((prefix + File.separator).contains("!" + File.separator)) {
            throw new InstallException("install.bang", prefix);
        }
        if (TerminalProbe.isWindows() && !WindowsMain.fitsCodePage(prefix + root.name())) {
            throw new InstallException("install.code-page", prefix, System.getProperty("sun.jnu.encoding"));
        }
        ApplicationJar jar = ApplicationJar.of(tool.application());
        if (tool.aot() && !jar.hasAotClasses(tool.application().getClassLoader())) {
            throw new InstallException("install.no-aot");
        }
        LaunchDifferences differences =
                LaunchDifferences.of(jar, tool.application().getClassLoader());
        ToolFiles files = new ToolFiles(root, tool, usageStatus, differences.neededJava());
        Installation installation = new Installation(prefix, root.name());
        List<Path> kept = installation.install(jar, files);
        for (Path folder : installation.oldReleases()) {
            StarterMessages.warn(root, root.message("install.old-in-use", folder));
        }
        for (DeferredMessage difference : differences.warnings()) {
            StarterMessages.warn(root, MessageFormatter.of(root.messages()).word(difference));
        }
        return named(kept) + SetupAdvice.of(root, prefix, files, inputs);
    }

    private String uninstall(@Nullable String given) throws IOException {
        Path own = given == null ? InstalledPrefix.of(root.name()) : null;
        Path prefix = own != null ? own : prefix(given);
        String done = root.message("uninstall.done", root.name(), prefix) + "\n";
        return done + named(new Installation(prefix, root.name()).uninstall());
    }

    private String named(List<Path> kept) {
        StringBuilder text = new StringBuilder();
        for (Path file : kept) {
            text.append(root.message("uninstall.kept", file)).append('\n');
        }
        return text.toString();
    }
}
