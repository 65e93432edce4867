package dev.cliparser.spring.internal.startup;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Help;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.Parameter;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Prompter;
import dev.cliparser.UsageException;
import dev.cliparser.Version;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.internal.conditions.FrozenConditionCheck;
import dev.cliparser.spring.internal.definition.DefinitionBeans;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.definition.InlineSchemaLocator;
import dev.cliparser.spring.internal.definition.LaunchRequest;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.definition.YamlSchemaSource;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.CliPropertySources;
import dev.cliparser.spring.internal.env.CommandLinePropertyFilter;
import dev.cliparser.spring.internal.env.InputsFactory;
import dev.cliparser.spring.internal.env.LinkedValue;
import dev.cliparser.spring.internal.env.PropertyValueReader;
import dev.cliparser.spring.internal.env.TestProperties;
import dev.cliparser.spring.internal.env.TrialBinding;
import dev.cliparser.spring.internal.env.UserSettings;
import dev.cliparser.spring.internal.exit.Exits;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.support.CallStack;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.CommandTree;
import dev.cliparser.spring.internal.support.StarterMessages;
import dev.cliparser.spring.internal.tool.FailureReport;
import dev.cliparser.spring.internal.tool.ToolDefaults;
import dev.cliparser.spring.internal.tool.ToolLogging;
import dev.cliparser.spring.internal.tool.ToolWork;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ResourceLoader;

/** One start of one application, from its raw arguments to the parse result. */
public final class CliSession {
    private static final List<String> ASKING = List.of("-h", "--help", "-V", "--version");

    /** The commands that a {@code @ConditionalOnCommand} names. */
    public final Set<Command> withConditionalBeans = new HashSet<>();

    /** The chosen commands that nothing in this context handles. */
    public final List<Command> unhandled = new ArrayList<>();

    /** The names of the beans that would guard web requests, but cannot be made. A parent context's are included. */
    public final List<String> missingGuards = new ArrayList<>();

    private final List<String> arguments;
    private final CliSettings settings;
    private final DefinitionLoader definitionLoader;
    private final boolean test;
    private final boolean isParent;
    private final boolean isWar;
    private final ClassLoader loader;

    /** Whether it may start with no command line at all, as a test does. */
    private final boolean needsNoArguments;

    private final boolean seenBeforeConfigFiles;
    private final CliPropertySources published;
    private final InputsFactory inputs;
    private ConfigurableEnvironment environment;
    private CommandLinePropertyFilter springArguments;
    private OutcomeHandler outcomeHandler;
    private boolean early = true;
    private UserSettings userSettings = UserSettings.NONE;
    private @Nullable ToolWork work;
    private boolean withoutCommandLine;
    private @Nullable CliSession parent;
    private List<Parameter<?>> setByTest = List.of();
    private @Nullable Command definition;
    private @Nullable BoundCommandLine result;

    /** Call once the config files are loaded. */
    public CliSession(PreConfigParser preConfigParser, CliSettings settings, boolean isWar) {
        LaunchRequest launch = preConfigParser.launch;
        this.environment = preConfigParser.environment;
        YamlSchemaSource inline = InlineSchemaLocator.find(environment);
        if (preConfigParser.preBootParser != null) {
            PreBootParser.checkSettings(settings, inline != null);
        }
        DefinitionLoader known = inline == null ? preConfigParser.reusableFor(settings) : null;
        this.arguments = launch.arguments();
        this.settings = settings;
        this.definitionLoader = known != null ? known : new DefinitionLoader(launch, settings, inline);
        this.test = preConfigParser.test;
        this.isParent = launch.isParent();
        this.isWar = isWar;
        this.loader = launch.classLoader();
        this.needsNoArguments = test || isWar || settings.startWithoutArguments() || RunDetector.isTrainingRun();
        this.seenBeforeConfigFiles = preConfigParser.saw(settings);
        this.published = preConfigParser.published;
        this.inputs = preConfigParser.inputs;
        this.springArguments = preConfigParser.springArguments;
        this.outcomeHandler = new OutcomeHandler(List.of(), settings.usageExitCode());
    }

    /** A run for a context that no {@code SpringApplication} starts, as in a test; null if the starter is off. */
    public static @Nullable CliSession forContext(
            ConfigurableEnvironment environment,
            ResourceLoader resources,
            Collection<Class<?>> sources,
            List<String> arguments) {
        LaunchRequest launch = new LaunchRequest(resources, List.copyOf(sources), arguments, false);
        PreConfigParser preConfigParser = new PreConfigParser(launch, environment, null, true);
        preConfigParser.read();
        preConfigParser.published.withdraw();
        CliSettings settings = CliSettings.of(environment);
        if (!settings.enabled()) {
            return null;
        }
        CliSession run = new CliSession(preConfigParser, settings, false);
        run.begin(null);
        return run;
    }

    /**
     * Parses now if the definition needs no beans, unless a parent context has; otherwise prepares for the context
     * stage.
     */
    public void begin(@Nullable CliSession parent) {
        this.parent = parent;
        missingGuards.addAll(parent == null ? List.of() : parent.missingGuards);
        BoundCommandLine inherited = parent == null ? null : parent.result;
        if (parent != null && inherited != null) {
            withoutCommandLine = parent.withoutCommandLine;
            userSettings = parent.userSettings;
            adopt(inherited.outcome());
        } else if (settings.contextStage()) {
            springArguments.expose(
                    settings.springArguments() ? CommandLinePropertyFilter.properties(arguments) : List.of());
        } else if (definitionLoader.hasRoot()) {
            parse(DefinitionBeans.NONE);
        } else if (settings.springArguments()) {
            springArguments.exposeAll();
        }
        early = result != null;
        if (tool() != null) {
            ToolDefaults.afterConfigFiles(environment, loader, test || isWar);
        }
        if (mayEndInHelp()) {
            Map<String, Object> quiet =
                    Map.of("spring.main.banner-mode", "off", "spring.main.log-startup-info", "false");
            environment.getPropertySources().addFirst(new MapPropertySource("cliQuietStart", quiet));
        }
    }

    /** Follows Boot to the environment that the context really uses. */
    public void moveTo(ConfigurableEnvironment next) {
        environment = next;
        springArguments = springArguments.in(next);
        published.moveTo(next);
        // A test's dynamic properties and initializers come only now.
        if (test
                && parent == null
                && definition != null
                && !setByTest.equals(TestProperties.parametersSet(definition, next.getPropertySources()))) {
            published.withdraw();
            parse(DefinitionBeans.NONE);
        }
    }

    /** Whether the parse is still to come, and the arguments look like a request for help, the version or the like. */
    public boolean mayEndInHelp() {
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        for (String argument : result == null ? arguments.subList(0, end) : List.<String>of()) {
            if (ASKING.contains(argument) || BuiltInNames.claims(argument)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Parses the command line.
     *
     * @throws CliExitException unless startup goes on
     */
    public BoundCommandLine parse(DefinitionBeans beans) {
        settings.check();
        Command declared = definitionLoader.define(beans);
        DefinitionValidator.check(
                declared, definitionLoader, early, seenBeforeConfigFiles, !beans.isEmpty() && !settings.contextStage());
        Command root = CommandTree.withVersion(
                tool() == null ? declared : ToolDefaults.withBuildInfo(declared, loader), environment);
        definition = root;
        List<RecordBinder<?>> binders = definitionLoader.binders(root, beans);
        outcomeHandler = new OutcomeHandler(definitionLoader.listeners(beans), settings.usageExitCode());
        outcomeHandler.announce(root);
        if (arguments.isEmpty() && !needsNoArguments && CallStack.mainHasArguments()) {
            StarterMessages.warn(root, "warning.arguments-not-passed");
        }
        setByTest = test ? TestProperties.parametersSet(root, environment.getPropertySources()) : List.of();
        Inputs plain = InputsFactory.claiming(inputs.variables(root, environment), settings, root, environment);
        ToolOptions tool = tool();
        CliExitException answer = BuiltInNames.mayBeAmong(arguments)
                ? BuiltInOptionHandler.aboutDefinition(root, arguments, plain, settings.usageExitCode())
                : null;
        if (answer == null && tool != null && BuiltInNames.mayInstall(arguments)) {
            answer = BuiltInOptionHandler.aboutInstalling(root, tool, arguments, plain, settings.usageExitCode());
        }
        if (answer != null) {
            throw answer;
        }
        boolean publishes = (early || definitionLoader.hasPropertyClasses()) && CommandTree.publishAnything(root);
        if (publishes || tool != null) {
            // A property must not come from an argument that turns out to be some option's value.
            Analysis line = root.analyze(arguments, plain);
            expose(line);
            published.publishCommands(line);
            userSettings = tool == null ? UserSettings.NONE : UserSettings.load(tool, line, inputs, environment);
            rejectWrongSettings(line, plain);
        }
        Inputs all = userSettings.addTo(plain, new PropertyValueReader(environment, root));
        boolean unattended = needsNoArguments && CommandLinePropertyFilter.claimsAll(arguments);
        Outcome outcome = root.parse(arguments, test || unattended ? all : all.withPrompter(Prompter.terminal()));
        withoutCommandLine = unattended && outcome.analysis().foreignArguments().size() == arguments.size();
        expose(outcome.analysis());
        for (String warning : isRequest(outcome) ? List.<String>of() : userSettings.warnings()) {
            StarterMessages.warn(root, "warning.plain", warning);
        }
        List<UsageException> objections = publishes ? publishOptions(outcome.analysis()) : List.of();
        if (!objections.isEmpty() && outcome instanceof ParsedArguments parsed) {
            outcome = parsed.refuse(objections.toArray(new UsageException[0]));
        }
        BoundCommandLine judged = outcomeHandler.on(outcome, binders, withoutCommandLine);
        result = judged;
        return judged;
    }

    /** Help works whatever the settings file holds. */
    private void rejectWrongSettings(Analysis line, Inputs plain) {
        UsageException error = userSettings.error();
        if (error != null
                && (line.isGood()
                        || !isRequest(Objects.requireNonNull(definition).parse(arguments, plain)))) {
            throw exit(line.refuse(error));
        }
    }

    private static boolean isRequest(Outcome outcome) {
        return outcome instanceof Help || outcome instanceof Version;
    }

    private List<UsageException> publishOptions(Analysis line) {
        List<LinkedValue> values = LinkedValue.in(line, userSettings, definitionLoader);
        List<UsageException> objections = published.publishOptions(values);
        if (line.isGood() && definitionLoader.hasPropertyClasses()) {
            objections.addAll(TrialBinding.objections(
                    definitionLoader.propertyMaps(), line.commands().get(0), environment));
        }
        if (AotDetector.useGeneratedArtifacts() && !test) {
            objections.addAll(FrozenConditionCheck.objections(line, values, environment));
        }
        return objections;
    }

    private void adopt(Outcome outcome) {
        Command root = outcome.command().root();
        definition = root;
        expose(outcome.analysis());
        published.publishCommands(outcome.analysis());
        published.publishOptions(
                LinkedValue.in(outcome.analysis(), userSettings, Objects.requireNonNull(parent).definitionLoader));
        List<RecordBinder<?>> binders = definitionLoader.binders(root, DefinitionBeans.NONE);
        BoundCommandLine own = outcome instanceof ParsedArguments parsed
                ? new BoundCommandLine(parsed, binders)
                : BoundCommandLine.partial(outcome, binders);
        Outcome refusal = own.refusal();
        if (refusal != null) {
            throw exit(refusal);
        }
        result = own;
    }

    private void expose(Analysis line) {
        List<String> springs = new ArrayList<>();
        for (String argument : line.foreignArguments()) {
            if (CommandLinePropertyFilter.claims(argument)) {
                springs.add(argument);
            }
        }
        springArguments.expose(springs);
    }

    /** Lets Boot have all arguments, as the application turned out to have no definition. */
    public void withdraw() {
        springArguments.exposeAll();
    }

    public CliExitException exit(Outcome outcome) {
        return Exits.exception(outcomeHandler.consult(outcome));
    }

    /** How a failure ends the run if it is help, a usage error or a handler's status; otherwise null. */
    public @Nullable CliExitException exitFor(Throwable failure) {
        CliExitException exit = Exits.in(failure);
        UsageException objection = Causes.find(failure, UsageException.class);
        if (exit == null && objection != null && result != null && result.outcome() instanceof ParsedArguments parsed) {
            exit = exit(parsed.refuse(objection));
            // Boot rethrows the failure as it is, so the outcome can only travel beside it.
            failure.addSuppressed(exit);
        }
        return exit;
    }

    /** Null unless the application is a {@code @CliTool}. A child context has the options that its parent parsed. */
    public @Nullable ToolOptions tool() {
        ToolOptions inherited = parent == null ? null : parent.tool();
        return inherited != null ? inherited : definitionLoader.tool();
    }

    /** Takes over standard output, if this is a tool that has the process to itself. */
    public void startWork() {
        work = tool() != null && !test && !isWar && !isParent ? new ToolWork() : null;
    }

    /** Null unless {@link #startWork} has found a tool. */
    public @Nullable ToolWork work() {
        return work;
    }

    /** Applies {@code -v} and {@code -q}. Call it once logging is set up and the command line is parsed. */
    public void setLogLevels() {
        ToolOptions tool = tool();
        if (tool != null && result != null) {
            ToolLogging.setLevels(tool.verbosity(result.outcome().analysis()), tool.application());
        }
    }

    /** Null if the failure is left to Boot. */
    public @Nullable FailureReport reportFor(Throwable failure) {
        ToolOptions tool = tool();
        if (tool == null && Causes.find(failure, CliFailureException.class) == null) {
            return null;
        }
        String program = definition != null ? definition.name() : settings.applicationName();
        return new FailureReport(
                program, tool, result == null ? null : result.outcome().analysis(), arguments);
    }

    /** Null until startup is known to go on. */
    public @Nullable BoundCommandLine result() {
        return result;
    }

    /** Null until the parse. */
    public @Nullable Command definition() {
        return definition;
    }

    public boolean isTest() {
        return test;
    }

    /** Whether this is a test, a WAR or the like, and has no arguments but Spring's own. */
    public boolean isWithoutCommandLine() {
        return withoutCommandLine;
    }

    public boolean isParent() {
        return isParent;
    }

    public @Nullable CliSession parent() {
        return parent;
    }

    public ConfigurableEnvironment environment() {
        return environment;
    }

    public boolean parsedEarly() {
        return early && result != null;
    }

    public DefinitionLoader definitionLoader() {
        return definitionLoader;
    }
}
