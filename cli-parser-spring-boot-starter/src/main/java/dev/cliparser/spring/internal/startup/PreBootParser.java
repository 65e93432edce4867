package dev.cliparser.spring.internal.startup;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Help;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.Parameter;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import dev.cliparser.Values;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.internal.definition.DefinitionBeans;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.definition.LaunchRequest;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.CommandLinePropertyFilter;
import dev.cliparser.spring.internal.env.InputsFactory;
import dev.cliparser.spring.internal.env.UserSettings;
import dev.cliparser.spring.internal.exit.Exits;
import dev.cliparser.spring.internal.support.CallStack;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.CommandTree;
import dev.cliparser.spring.internal.support.SpringNames;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What can be told of a command line before Spring exists, with every setting at its default. */
public final class PreBootParser {
    final DefinitionLoader definitionLoader;
    final Inputs variables = Inputs.system().withPipeMemory();
    private final LaunchRequest launch;
    private final Command root;

    private PreBootParser(LaunchRequest launch, DefinitionLoader definitionLoader, Command root) {
        this.launch = launch;
        this.definitionLoader = definitionLoader;
        this.root = root;
    }

    /** Null if this run's definition or its end may depend on Spring. */
    public static @Nullable PreBootParser take(LaunchRequest launch) {
        if (RunDetector.isAotBuild() || hasOwnSettings(launch.arguments()) || CallStack.isInSpringTest()) {
            return null;
        }
        try {
            DefinitionLoader definitionLoader = new DefinitionLoader(launch, CliSettings.DEFAULTS, null);
            if (!definitionLoader.hasRoot()
                    || !definitionLoader.listeners(DefinitionBeans.NONE).isEmpty()) {
                return null;
            }
            Command root = definitionLoader.define(DefinitionBeans.NONE);
            return root.name().equals(CliSettings.DEFAULTS.applicationName())
                    ? null
                    : new PreBootParser(launch, definitionLoader, root);
        } catch (DefinitionException e) {
            // Spring meets it again, and gives its report.
            return null;
        }
    }

    /** Rejects a setting from a config file, which would have changed this class's answers. */
    static void checkSettings(CliSettings settings, boolean hasInlineSchema) {
        String changed = hasInlineSchema ? "cli.command" : settings.firstNotDefault();
        if (changed != null) {
            throw StarterMessages.mistake("head-start.setting", changed);
        }
    }

    /** How the run ends; null if Spring must start. */
    public @Nullable CliExitException answer() {
        List<String> arguments = launch.arguments();
        Inputs inputs = InputsFactory.claimingAll(variables);
        int usageStatus = CliSettings.DEFAULTS.usageExitCode();
        boolean builtIn = BuiltInNames.mayBeAmong(arguments);
        Analysis line = builtIn ? null : root.analyze(arguments, inputs);
        if ((line != null && line.isGood())
                || BuiltInNames.mayInstall(arguments)
                || (CommandLinePropertyFilter.claimsAll(arguments) && mayNeedNoArguments(arguments))) {
            return null;
        }
        Command versioned = withManifestVersion();
        if (line == null) {
            return CommandTree.hasPlainVersion(versioned)
                            || !arguments.toString().contains("--cli.docs")
                    ? BuiltInOptionHandler.aboutDefinition(versioned, arguments, inputs, usageStatus)
                    : null;
        }
        // The version's names, if they are new, could only turn this command line into a version request.
        Outcome outcome = versioned.parse(arguments, inputs);
        boolean certain = outcome instanceof UsageError error
                ? isPlain(error)
                : outcome instanceof Help || CommandTree.hasPlainVersion(root);
        return certain ? Exits.exception(new OutcomeHandler(List.of(), usageStatus).consult(outcome)) : null;
    }

    private Command withManifestVersion() {
        String version =
                root.version() == null ? launch.sources().get(0).getPackage().getImplementationVersion() : null;
        return version == null ? root : root.toBuilder().version(version).build();
    }

    /** Spring excuses what a training run lacks, and says so if {@code main} has kept its arguments to itself. */
    private static boolean mayNeedNoArguments(List<String> arguments) {
        return System.getProperty(SpringNames.EXIT_ON_REFRESH_PROPERTY) != null
                || (arguments.isEmpty() && CallStack.mainHasArguments());
    }

    /** Whether no property, prompt or version from the environment could change an error. */
    private boolean isPlain(UsageError error) {
        if (root.version() == null
                && (launch.arguments().contains("-V") || launch.arguments().contains("--version"))) {
            return false;
        }
        boolean mayBeSupplied = mayHaveSettings(error.analysis());
        for (Values values : error.analysis().commands()) {
            for (Parameter<?> parameter : CommandTree.parametersOf(values.command())) {
                mayBeSupplied |= parameter.prompt() != null || parameter.property() != null;
            }
        }
        for (Problem problem : mayBeSupplied ? error.errors() : List.<Problem>of()) {
            if (problem.kind() != Problem.Kind.UNKNOWN_OPTION
                    && problem.kind() != Problem.Kind.INVALID_VALUE
                    && problem.kind() != Problem.Kind.REPEATED) {
                return false;
            }
        }
        return true;
    }

    private boolean mayHaveSettings(Analysis line) {
        ToolOptions tool = definitionLoader.tool();
        if (tool == null) {
            return false;
        }
        Path usual = UserSettings.usualFile(root.name(), variables, true);
        return tool.configFile(line) != null || (usual != null && usual.toFile().exists());
    }

    private static boolean hasOwnSettings(List<String> arguments) {
        for (String argument : CommandLinePropertyFilter.properties(arguments)) {
            if (argument.startsWith("--cli.") || argument.startsWith("--spring.application.")) {
                return true;
            }
        }
        for (String name : System.getProperties().stringPropertyNames()) {
            if (isOwnSetting(name, System.getProperty(name, ""))) {
                return true;
            }
        }
        for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
            if (isOwnSetting(variable.getKey(), variable.getValue())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOwnSetting(String name, String value) {
        String key = lettersOf(name);
        if (key.equals("springapplicationjson")) {
            return value.contains("cli");
        }
        for (String setting : key.startsWith("cli") ? CliSettings.NAMES : List.<String>of()) {
            if (key.equals(lettersOf(setting))) {
                return true;
            }
        }
        return false;
    }

    /** What all of Boot's spellings of a name have in common. */
    private static String lettersOf(String name) {
        return name.toLowerCase(Locale.ROOT).replace(".", "").replace("-", "").replace("_", "");
    }
}
