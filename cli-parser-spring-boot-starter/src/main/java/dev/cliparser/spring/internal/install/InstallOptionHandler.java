package dev.cliparser.spring.internal.install;

import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.UsageException;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.CommandLinePropertyFilter;
import dev.cliparser.spring.internal.env.UserSettings;
import dev.cliparser.spring.internal.support.StarterMessages;
import dev.cliparser.spring.internal.tool.FailureText;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out {@code --cli.install} and {@code --cli.uninstall}. */
public final class InstallOptionHandler {
    private final Command root;
    private final ToolOptions tool;
    private final Inputs inputs;
    private final int usageStatus;

    public InstallOptionHandler(Command root, ToolOptions tool, Inputs inputs, int usageStatus) {
        this.usageStatus = usageStatus;
        this.root = root;
        this.tool = tool;
        this.inputs = inputs;
    }

    /**
     * Does what the command line asks, and returns the text for the user; null if it asks for neither.
     *
     * @throws UsageException if the option is mistyped, or does not stand alone
     * @throws CliFailureException if the work fails
     */
    public @Nullable String handle(List<String> arguments) {
        List<String> asked = root.analyze(arguments, inputs.withForeignArguments(BuiltInNames::resemblesInstalling))
                .foreignArguments();
        if (asked.isEmpty()) {
            return null;
        }
        String argument = asked.get(0);
        String option = CommandLinePropertyFilter.nameOf(argument);
        if (!tool.installs()) {
            throw new UsageException(root.message("error.unknown-option", option));
        }
        if (!option.equals(BuiltInNames.INSTALL) && !option.equals(BuiltInNames.UNINSTALL)) {
            throw new UsageException(StarterMessages.get("install.mistyped", option));
        }
        List<String> others = new ArrayList<>(arguments);
        others.remove(argument);
        // Otherwise "--cli.install /opt" would go into the home folder.
        if (asked.size() > 1
                || argument.equals(option + "=")
                || !CommandLinePropertyFilter.properties(others).equals(others)) {
            throw new UsageException(StarterMessages.get("install.not-alone", option));
        }
        boolean installs = option.equals(BuiltInNames.INSTALL);
        try {
            checkPlatformAndName();
            String given = argument.equals(option) ? null : argument.substring(option.length() + 1);
            return installs ? install(prefix(given)) : uninstall(given);
        } catch (IOException | InvalidPathException e) {
            throw new CliFailureException(
                    1,
                    StarterMessages.get(installs ? "install.failed" : "uninstall.failed", FailureText.of(e, null)),
                    e);
        }
    }

    private void checkPlatformAndName() throws IOException {
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            throw new IOException(StarterMessages.get("install.windows"));
        }
        if (!root.name().matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+-]*")) {
            throw new IOException(StarterMessages.get("install.name", root.name()));
        }
    }

    /** No shell expands a {@code ~} that follows {@code --name=}. */
    private Path prefix(@Nullable String given) {
        String text = given == null ? "~/.local" : given;
        boolean inHome = text.equals("~") || text.startsWith("~/");
        return Path.of(inHome ? UserSettings.homeIn(inputs) + text.substring(1) : text)
                .toAbsolutePath();
    }

    private String install(Path prefix) throws IOException {
        if (prefix.toString().contains(File.pathSeparator)) {
            throw new IOException(StarterMessages.get("install.colon", prefix));
        }
        ApplicationJar jar = ApplicationJar.of(tool.application());
        if (tool.aot() && !jar.hasAotClasses(tool.application().getClassLoader())) {
            throw new IOException(StarterMessages.get("install.no-aot"));
        }
        ToolFiles files = new ToolFiles(root, tool, usageStatus);
        new Installation(prefix, root.name()).install(jar, files);
        return SetupAdvice.of(root.name(), prefix, files, inputs);
    }

    private String uninstall(@Nullable String given) throws IOException {
        Path own = given == null ? Installation.prefixOf(ApplicationJar.launchedFile(), root.name()) : null;
        Path prefix = own != null ? own : prefix(given);
        StringBuilder text = new StringBuilder(StarterMessages.get("uninstall.done", root.name(), prefix) + "\n");
        for (Path kept : new Installation(prefix, root.name()).uninstall()) {
            text.append(StarterMessages.get("uninstall.kept", kept)).append('\n');
        }
        return text.toString();
    }
}
