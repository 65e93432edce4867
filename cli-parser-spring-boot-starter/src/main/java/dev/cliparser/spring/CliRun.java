package dev.cliparser.spring;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Prompter;
import dev.cliparser.UsageException;
import dev.cliparser.annotation.RecordBinder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ResourceLoader;

/** One start of one application, from its raw arguments to the verdict on them. */
final class CliRun {
    private static final List<String> ASKING = List.of("-h", "--help", "-V", "--version");

    private final List<String> arguments;
    private final CliSettings settings;
    private final Declarations declarations;
    private final boolean test;
    private final boolean seenBeforeConfigFiles;
    private final PublishedProperties published;
    private final CliInputs inputs;
    private ConfigurableEnvironment environment;
    private SpringArguments springArguments;
    private Verdict verdict;
    private boolean early = true;
    private @Nullable Command definition;
    private @Nullable CliResult result;

    /** Call once the config files are loaded. */
    CliRun(Launch launch, ConfigurableEnvironment environment, CliSettings settings, Preview preview, boolean test) {
        Schema inline = InlineSchema.find(environment);
        if (preview.headStart != null) {
            HeadStart.checkSettings(settings, inline != null);
        }
        Declarations known = inline == null ? preview.reusableFor(settings) : null;
        this.arguments = launch.arguments();
        this.settings = settings;
        this.declarations = known != null ? known : new Declarations(launch, settings, inline);
        this.test = test;
        this.seenBeforeConfigFiles = preview.saw(settings);
        this.published = preview.published;
        this.inputs = preview.inputs;
        this.environment = environment;
        this.springArguments = preview.springArguments;
        this.verdict = new Verdict(List.of(), settings.usageExitCode());
    }

    /** A run for a context that no {@code SpringApplication} starts, as in a test; null if the starter is off. */
    static @Nullable CliRun forContext(
            ConfigurableEnvironment environment,
            ResourceLoader resources,
            Collection<Class<?>> sources,
            List<String> arguments) {
        Launch launch = new Launch(resources, List.copyOf(sources), arguments);
        Preview preview = new Preview(environment, null);
        preview.read(launch, environment);
        preview.published.withdraw();
        CliSettings settings = CliSettings.of(environment);
        if (!settings.enabled()) {
            return null;
        }
        CliRun run = new CliRun(launch, environment, settings, preview, true);
        run.begin(null);
        return run;
    }

    /** Parses now if the definition needs no beans, unless a parent context has; otherwise prepares for the context stage. */
    void begin(@Nullable CliRun parent) {
        CliResult inherited = parent == null ? null : parent.result;
        if (inherited != null) {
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
    }

    /** Whether the verdict is still to come, and the arguments look like a wish for help, the version or the like. */
    boolean mayEndInHelp() {
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        for (String argument : result == null ? arguments.subList(0, end) : List.<String>of()) {
            if (ASKING.contains(argument) || BuiltIns.claims(argument)) {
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
        Command declared = declarations.define(beans);
        StarterRules.check(declared, early, seenBeforeConfigFiles, !beans.isEmpty() && !settings.contextStage());
        Command root = Commands.withVersion(declared, environment);
        definition = root;
        List<RecordBinder<?>> binders = declarations.binders(root, beans);
        verdict = new Verdict(declarations.listeners(beans), settings.usageExitCode());
        verdict.announce(root);
        Inputs plain = inputs.withoutProperties(settings.springArguments());
        CliExitException answer = BuiltIns.mayBeAmong(arguments)
                ? BuiltIns.aboutDefinition(root, arguments, plain, settings.usageExitCode())
                : null;
        if (answer != null) {
            throw answer;
        }
        boolean publishes = early && Commands.publishAnything(root);
        if (publishes) {
            // A property must not come from an argument that turns out to be some option's value.
            Analysis line = root.analyze(arguments, plain);
            expose(line);
            published.publishCommands(line);
        }
        Inputs all = plain.withProperties(new PropertyReader(environment));
        Outcome outcome = root.parse(arguments, test ? all : all.withPrompter(Prompter.terminal()));
        expose(outcome.analysis());
        List<UsageException> objections = publishes ? published.publishOptions(outcome.analysis()) : List.of();
        if (!objections.isEmpty() && outcome instanceof ParsedArguments parsed) {
            outcome = parsed.refuse(objections.toArray(new UsageException[0]));
        }
        CliResult judged = verdict.on(outcome, binders, test && arguments.isEmpty());
        result = judged;
        return judged;
    }

    private void adopt(Outcome outcome) {
        Command root = outcome.command().root();
        definition = root;
        expose(outcome.analysis());
        published.publishCommands(outcome.analysis());
        published.publishOptions(outcome.analysis());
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
        return CliExitException.of(verdict.consult(outcome));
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

    boolean parsedEarly() {
        return early && result != null;
    }

    Declarations declarations() {
        return declarations;
    }
}
