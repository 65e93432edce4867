package dev.cliparser.spring.internal.startup;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Help;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.UsageException;
import dev.cliparser.Version;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.internal.definition.DefinitionBeans;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.definition.LaunchRequest;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.env.CliPropertySources;
import dev.cliparser.spring.internal.env.CommandLinePropertyFilter;
import dev.cliparser.spring.internal.env.ConfigFailureResolver;
import dev.cliparser.spring.internal.env.InputsFactory;
import dev.cliparser.spring.internal.env.LinkedValue;
import dev.cliparser.spring.internal.env.UserSettings;
import dev.cliparser.spring.internal.exit.Exits;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.CommandTree;
import dev.cliparser.spring.internal.tool.FailureReport;
import dev.cliparser.spring.internal.tool.ToolDefaults;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * A first reading of the command line, before Boot loads config files. It lets options choose profiles and config
 * locations, and keeps all other arguments from doing so. Those files may yet change the definition, so it reports
 * nothing.
 */
public final class PreConfigParser {
    final LaunchRequest launch;
    final ConfigurableEnvironment environment;
    final boolean test;
    public final CommandLinePropertyFilter springArguments;
    public final CliPropertySources published;
    final InputsFactory inputs;
    public final @Nullable PreBootParser preBootParser;
    private @Nullable DefinitionLoader definitionLoader;
    private @Nullable String schema;
    private @Nullable Command root;
    private @Nullable ToolOptions tool;
    private UserSettings userSettings = UserSettings.NONE;

    public PreConfigParser(
            LaunchRequest launch,
            ConfigurableEnvironment environment,
            @Nullable PreBootParser preBootParser,
            boolean test) {
        this.launch = launch;
        this.environment = environment;
        this.preBootParser = preBootParser;
        this.test = test;
        this.springArguments = new CommandLinePropertyFilter(environment);
        this.inputs = new InputsFactory(environment, preBootParser == null ? null : preBootParser.variables, test);
        this.published = new CliPropertySources(environment, test);
    }

    public void read() {
        try {
            readCommandLine();
        } catch (DefinitionException ignored) {
            // The real parse meets it again, if it still holds.
        }
        if (tool != null) {
            ToolDefaults.beforeConfigFiles(environment);
        }
    }

    private void readCommandLine() {
        CliSettings settings = CliSettings.of(environment);
        DefinitionLoader found =
                preBootParser != null && preBootParser.definitionLoader.holdsFor(settings) && !settings.contextStage()
                        ? preBootParser.definitionLoader
                        : new DefinitionLoader(launch, settings, null);
        definitionLoader = settings.contextStage() ? null : found;
        schema = settings.schema();
        tool = settings.enabled() ? found.tool() : null;
        if (!settings.enabled() || !(found.hasRoot() || settings.contextStage())) {
            return;
        }
        List<String> properties = CommandLinePropertyFilter.properties(launch.arguments());
        springArguments.expose(properties);
        if (found.hasRoot()) {
            root = found.define(DefinitionBeans.NONE);
            if (!properties.isEmpty() || CommandTree.publishAnything(root)) {
                publish(root, found);
            }
        }
    }

    private void publish(Command definition, DefinitionLoader loader) {
        Analysis line = definition.analyze(launch.arguments(), inputsFor(definition));
        springArguments.expose(CommandLinePropertyFilter.properties(line.foreignArguments()));
        published.publishCommands(line);
        if (tool != null) {
            // The settings file may choose a profile.
            userSettings = UserSettings.load(tool, line, inputs, environment);
            line = definition.analyze(launch.arguments(), inputsFor(definition));
        }
        published.publishOptions(LinkedValue.in(line, userSettings, loader));
    }

    private Inputs inputsFor(Command definition) {
        return InputsFactory.claimingAll(inputs.variables(definition, environment))
                .withSettings(userSettings);
    }

    /** How the run ends after Boot has failed to load the config files; null if the command line has no say in it. */
    public @Nullable CliExitException afterConfigFailure() {
        if (root == null || definitionLoader == null) {
            return null;
        }
        published.withdraw();
        Command versioned = CommandTree.withVersion(root, environment);
        Inputs all = inputsFor(root);
        int usageStatus = CliSettings.of(environment).usageExitCode();
        CliExitException answer = BuiltInOptionHandler.aboutDefinition(versioned, launch.arguments(), all, usageStatus);
        if (answer != null) {
            return answer;
        }
        Analysis line = versioned.analyze(launch.arguments(), all);
        // Parsing a command line that has no errors would run its callbacks.
        Outcome outcome = line.isGood() ? null : versioned.parse(launch.arguments(), all);
        if (!(outcome instanceof Help || (outcome instanceof Version && CommandTree.hasPlainVersion(versioned)))) {
            UsageException objection = ConfigFailureResolver.objection(
                    line, LinkedValue.in(line, userSettings, definitionLoader), environment);
            outcome = objection == null ? null : line.refuse(objection);
        }
        return outcome == null
                ? null
                : Exits.exception(new OutcomeHandler(definitionLoader.listeners(DefinitionBeans.NONE), usageStatus)
                        .consult(outcome));
    }

    /** Null if the failure, which came before the parse, is left to Boot. */
    public @Nullable FailureReport failureReport() {
        if (tool == null) {
            return null;
        }
        String program =
                root != null ? root.name() : CliSettings.of(environment).applicationName();
        Analysis line = root == null ? null : root.analyze(launch.arguments(), inputsFor(root));
        return new FailureReport(program, tool, line, launch.arguments());
    }

    /** Whether this reading was of the definition that these settings name. */
    boolean saw(CliSettings settings) {
        return root != null && Objects.equals(schema, settings.schema());
    }

    /** The declarations read so far if the config files have not changed them, so that none is loaded twice. */
    @Nullable
    DefinitionLoader reusableFor(CliSettings settings) {
        return definitionLoader != null && !settings.contextStage() && definitionLoader.holdsFor(settings)
                ? definitionLoader
                : null;
    }
}
