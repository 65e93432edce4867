package dev.cliparser.spring;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.Parameter;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Prompter;
import dev.cliparser.UsageException;
import dev.cliparser.annotation.RecordBinder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ResourceLoader;

/** One start of one application, from its raw arguments to the verdict on them. */
final class CliRun {
    private static final List<String> ASKING = List.of("-h", "--help", "-V", "--version");

    /** The commands that a {@code @ConditionalOnCommand} names. */
    final Set<Command> withConditionalBeans = new HashSet<>();

    /** The chosen commands that nothing in this context handles. */
    final List<Command> unhandled = new ArrayList<>();

    /** The names of the beans that would guard web requests, but cannot be made. A parent context's are included. */
    final List<String> missingGuards = new ArrayList<>();

    private final List<String> arguments;
    private final CliSettings settings;
    private final Declarations declarations;
    private final boolean test;
    private final boolean isParent;

    /** Whether it may start with no command line at all, as a test does. */
    private final boolean needsNoArguments;

    private final boolean seenBeforeConfigFiles;
    private final PublishedProperties published;
    private final CliInputs inputs;
    private ConfigurableEnvironment environment;
    private SpringArguments springArguments;
    private Verdict verdict;
    private boolean early = true;
    private boolean withoutCommandLine;
    private @Nullable CliRun parent;
    private List<Parameter<?>> setByTest = List.of();
    private @Nullable Command definition;
    private @Nullable CliResult result;

    /** Call once the config files are loaded. */
    CliRun(Preview preview, CliSettings settings, boolean isWar) {
        Launch launch = preview.launch;
        this.environment = preview.environment;
        Schema inline = InlineSchema.find(environment);
        if (preview.headStart != null) {
            HeadStart.checkSettings(settings, inline != null);
        }
        Declarations known = inline == null ? preview.reusableFor(settings) : null;
        this.arguments = launch.arguments();
        this.settings = settings;
        this.declarations = known != null ? known : new Declarations(launch, settings, inline);
        this.test = preview.test;
        this.isParent = launch.isParent();
        this.needsNoArguments = test || isWar || settings.startWithoutArguments() || RunKind.isTrainingRun();
        this.seenBeforeConfigFiles = preview.saw(settings);
        this.published = preview.published;
        this.inputs = preview.inputs;
        this.springArguments = preview.springArguments;
        this.verdict = new Verdict(List.of(), settings.usageExitCode());
    }

    /** A run for a context that no {@code SpringApplication} starts, as in a test; null if the starter is off. */
    static @Nullable CliRun forContext(
            ConfigurableEnvironment environment,
            ResourceLoader resources,
            Collection<Class<?>> sources,
            List<String> arguments) {
        Launch launch = new Launch(resources, List.copyOf(sources), arguments, false);
        Preview preview = new Preview(launch, environment, null, true);
        preview.read();
        preview.published.withdraw();
        CliSettings settings = CliSettings.of(environment);
        if (!settings.enabled()) {
            return null;
        }
        CliRun run = new CliRun(preview, settings, false);
        run.begin(null);
        return run;
    }

    /** Parses now if the definition needs no beans, unless a parent context has; otherwise prepares for the context stage. */
    void begin(@Nullable CliRun parent) {
        this.parent = parent;
        missingGuards.addAll(parent == null ? List.of() : parent.missingGuards);
        CliResult inherited = parent == null ? null : parent.result;
        if (parent != null && inherited != null) {
            withoutCommandLine = parent.withoutCommandLine;
            adopt(inherited.outcome());
        } else if (settings.contextStage()) {
            springArguments.expose(settings.springArguments() ? SpringArguments.properties(arguments) : List.of());
        } else if (declarations.hasRoot()) {
            parse(DefinitionBeans.NONE);
        } else if (settings.springArguments()) {
            springArguments.exposeAll();
        }
        early = result != null;
        if (mayEndInHelp()) {
            Map<String, Object> quiet =
                    Map.of("spring.main.banner-mode", "off", "spring.main.log-startup-info", "false");
            environment.getPropertySources().addFirst(new MapPropertySource("cliQuietStart", quiet));
        }
    }

    /** Follows Boot to the environment that the context really uses. */
    void moveTo(ConfigurableEnvironment next) {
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

    /** Whether the verdict is still to come, and the arguments look like a wish for help, the version or the like. */
    boolean mayEndInHelp() {
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        for (String argument : result == null ? arguments.subList(0, end) : List.<String>of()) {
            if (ASKING.contains(argument) || BuiltInNames.claims(argument)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Gives the verdict.
     *
     * @throws CliExitException unless startup goes on
     */
    CliResult parse(DefinitionBeans beans) {
        settings.check();
        Command declared = declarations.define(beans);
        StarterRules.check(declared, early, seenBeforeConfigFiles, !beans.isEmpty() && !settings.contextStage());
        Command root = CommandTree.withVersion(declared, environment);
        definition = root;
        List<RecordBinder<?>> binders = declarations.binders(root, beans);
        verdict = new Verdict(declarations.listeners(beans), settings.usageExitCode());
        verdict.announce(root);
        if (arguments.isEmpty() && !needsNoArguments && CallStack.mainHasArguments()) {
            Messages.warn(root, "warning.arguments-not-passed");
        }
        setByTest = test ? TestProperties.parametersSet(root, environment.getPropertySources()) : List.of();
        Inputs plain = CliInputs.claiming(inputs.variables(root, environment), settings, root, environment);
        CliExitException answer = BuiltInNames.mayBeAmong(arguments)
                ? BuiltIns.aboutDefinition(root, arguments, plain, settings.usageExitCode())
                : null;
        if (answer != null) {
            throw answer;
        }
        boolean publishes = early && CommandTree.publishAnything(root);
        if (publishes) {
            // A property must not come from an argument that turns out to be some option's value.
            Analysis line = root.analyze(arguments, plain);
            expose(line);
            published.publishCommands(line);
        }
        Inputs all = plain.withProperties(new PropertyReader(environment, root));
        boolean unattended = needsNoArguments && SpringArguments.claimsAll(arguments);
        Outcome outcome = root.parse(arguments, test || unattended ? all : all.withPrompter(Prompter.terminal()));
        withoutCommandLine = unattended && outcome.analysis().foreignArguments().size() == arguments.size();
        expose(outcome.analysis());
        List<UsageException> objections = publishes ? publishOptions(outcome.analysis()) : List.of();
        if (!objections.isEmpty() && outcome instanceof ParsedArguments parsed) {
            outcome = parsed.refuse(objections.toArray(new UsageException[0]));
        }
        CliResult judged = verdict.on(outcome, binders, withoutCommandLine);
        result = judged;
        return judged;
    }

    private List<UsageException> publishOptions(Analysis line) {
        List<LinkedValue> values = LinkedValue.in(line);
        List<UsageException> objections = published.publishOptions(values);
        if (AotDetector.useGeneratedArtifacts() && !test) {
            objections.addAll(FrozenConditions.objections(line, values, environment));
        }
        return objections;
    }

    private void adopt(Outcome outcome) {
        Command root = outcome.command().root();
        definition = root;
        expose(outcome.analysis());
        published.publishCommands(outcome.analysis());
        published.publishOptions(LinkedValue.in(outcome.analysis()));
        List<RecordBinder<?>> binders = declarations.binders(root, DefinitionBeans.NONE);
        CliResult own = outcome instanceof ParsedArguments parsed
                ? new CliResult(parsed, binders)
                : CliResult.partial(outcome, binders);
        Outcome refusal = own.refusal();
        if (refusal != null) {
            throw exit(refusal);
        }
        result = own;
    }

    private void expose(Analysis line) {
        List<String> springs = new ArrayList<>();
        for (String argument : line.foreignArguments()) {
            if (SpringArguments.claims(argument)) {
                springs.add(argument);
            }
        }
        springArguments.expose(springs);
    }

    /** Lets Boot have all arguments, as the application turned out to have no definition. */
    void withdraw() {
        springArguments.exposeAll();
    }

    CliExitException exit(Outcome outcome) {
        return Exits.exception(verdict.consult(outcome));
    }

    /** How a failure ends the run if it is help, a usage error or a handler's status; otherwise null. */
    @Nullable
    CliExitException exitFor(Throwable failure) {
        CliExitException exit = Exits.in(failure);
        UsageException objection = Causes.find(failure, UsageException.class);
        if (exit == null && objection != null && result != null && result.outcome() instanceof ParsedArguments parsed) {
            exit = exit(parsed.refuse(objection));
            // Boot rethrows the failure as it is, so the outcome can only travel beside it.
            failure.addSuppressed(exit);
        }
        return exit;
    }

    /** Null until startup is known to go on. */
    @Nullable
    CliResult result() {
        return result;
    }

    /** Null until the parse. */
    @Nullable
    Command definition() {
        return definition;
    }

    boolean isTest() {
        return test;
    }

    /** Whether this is a test, a WAR or the like, and has no arguments but Spring's own. */
    boolean isWithoutCommandLine() {
        return withoutCommandLine;
    }

    boolean isParent() {
        return isParent;
    }

    @Nullable
    CliRun parent() {
        return parent;
    }

    ConfigurableEnvironment environment() {
        return environment;
    }

    boolean parsedEarly() {
        return early && result != null;
    }

    Declarations declarations() {
        return declarations;
    }
}
