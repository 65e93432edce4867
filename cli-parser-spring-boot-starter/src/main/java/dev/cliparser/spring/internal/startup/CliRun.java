package dev.cliparser.spring.internal.startup;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.internal.completion.BeanCompletion;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.definition.DefinitionBeans;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.definition.LaunchRequest;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.CommandLineProperties;
import dev.cliparser.spring.internal.env.ProcessProperties;
import dev.cliparser.spring.internal.env.SpringArguments;
import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.exit.Endings;
import dev.cliparser.spring.internal.exit.StartupLogSuppressor;
import dev.cliparser.spring.internal.reading.CommandLineReader;
import dev.cliparser.spring.internal.reading.ConfigFiles;
import dev.cliparser.spring.internal.reading.Reading;
import dev.cliparser.spring.internal.reading.ValueSources;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.support.CallStack;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.PropertyNames;
import dev.cliparser.spring.internal.support.RunMode;
import dev.cliparser.spring.internal.support.StarterMessages;
import dev.cliparser.spring.internal.tool.ToolDefaults;
import dev.cliparser.spring.internal.tool.ToolLogging;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * One start of one application, in the order in which it happens. Each moment of startup adds a source of values, and
 * the first reading that no later source could change is the one that counts.
 */
public final class CliRun {
    /** The commands that a {@code @ConditionalOnCommand} names. */
    public final Set<Command> withConditionalBeans = new HashSet<>();

    /** The chosen commands that nothing in this context handles. A child context may yet do so. */
    public final List<Command> unhandled = new ArrayList<>();

    /** The names of the beans that would guard web requests but cannot be made, a parent context's too. */
    public final List<String> missingGuards = new ArrayList<>();

    private final CommandLineReader reader;
    private final DefinitionTracker definitions = new DefinitionTracker();
    private final ValueSources sources;
    private @Nullable CliRun parent;
    private @Nullable Definition definition;
    private @Nullable Reading reading;
    private @Nullable BoundCommandLine result;
    private @Nullable Ending ending;
    private @Nullable BeanCompletion completion;
    private boolean definedInContext;

    public CliRun(List<String> arguments, RunMode mode) {
        this.reader = new CommandLineReader(arguments);
        this.sources = new ValueSources(mode);
    }

    /** Only {@code CliApplication} calls this. Returns how the run ends, or null if Boot must start. */
    public @Nullable Ending beforeBoot(Class<?> application) {
        if (!RunMode.isProcess() || ProcessProperties.haveOwnSettings(reader.arguments()) || hasLostArguments()) {
            return null;
        }
        definition = definitions.beforeBoot(application);
        return definition == null ? null : endEarly(definition);
    }

    /** Lets options choose profiles and config files, and keeps all other arguments from doing so. */
    public void beforeConfigFiles(ConfigurableEnvironment environment, RunMode mode, LaunchRequest launch) {
        sources.addEnvironment(environment, mode);
        definition = definitions.beforeConfigFiles(launch, mode, sources.settings(), environment);
        List<String> springArguments = SpringArguments.properties(reader.arguments());
        if (definition != null && (definition.publishesAnything() || !springArguments.isEmpty())) {
            Reading early = reader.read(definition, sources);
            publishEarly(early.properties());
            publishEarly(reader.confirm(early, definition, sources, launch.profiles())
                    .properties());
        } else {
            publishEarly(definition != null ? CommandLineProperties.of(springArguments) : withoutDefinitionYet());
        }
    }

    private void publishEarly(CommandLineProperties properties) {
        sources.properties().publish(properties);
        if (tool() != null) {
            ToolDefaults.beforeConfigFiles(environment());
        }
    }

    /** Reads the command line, unless a parent context has done so or the definition needs beans. */
    public void afterConfigFiles(@Nullable CliRun parentRun, ClassLoader loader) {
        if (mode().readsCommandLine()) {
            CliSettings settings = sources.properties().withdrawForSettings();
            definitions.afterConfigFiles(settings, environment());
            sources.addConfigFiles(settings);
            definition = null;
            parent = isOn() ? parentRun : null;
            missingGuards.addAll(parent == null ? List.of() : parent.missingGuards);
            if (parent != null && parent.result != null) {
                inherit(parent, parent.result.outcome());
            } else if (isOn() && !settings.contextStage() && declarations().hasRoot()) {
                define(DefinitionBeans.NONE, true);
            } else {
                sources.properties().publish(withoutDefinitionYet());
            }
        }
        // An AOT build must make the same kind of context as the runs will.
        ToolOptions tool = tool();
        if (tool != null) {
            boolean verbose =
                    ToolLogging.isVerbose(tool, reading == null ? null : reading.analysis(), reader.arguments());
            ToolDefaults.afterConfigFiles(environment(), loader, mode().isHosted(), verbose);
        }
        if (mayEndInText()) {
            StartupLogSuppressor.hideBanner(environment());
        }
    }

    /** Spring sees all arguments, unless a setting says that beans will define a command line or that it gets none. */
    private CommandLineProperties withoutDefinitionYet() {
        if (isOn() && !sources.lackConfigFiles() && !sources.settings().springArguments()) {
            return CommandLineProperties.of(List.of());
        }
        boolean filters = isOn() && sources.settings().contextStage();
        return CommandLineProperties.of(filters ? SpringArguments.properties(reader.arguments()) : null);
    }

    /** The context is there, and with it a test's last properties, but no bean is defined yet. */
    public void inContext(ConfigurableEnvironment environment) {
        sources.addContext(environment);
        if (definition != null && result == null) {
            read(definition, DefinitionBeans.NONE);
        }
    }

    /**
     * Reads the command line for a definition that needs beans, or for a value that only the context's binder can judge.
     *
     * @throws CliExitException unless startup goes on
     */
    public BoundCommandLine withBeans(DefinitionBeans beans, Supplier<Binder> binder) {
        if (definition == null) {
            definedInContext = true;
            define(beans, false);
        }
        if (result == null) {
            sources.addBinder(binder.get());
            read(Objects.requireNonNull(definition), beans);
        }
        return Objects.requireNonNull(result);
    }

    /** Reads the command line as Boot would without converter beans, for a run that will have no context. */
    public void withoutBeans() {
        withBeans(DefinitionBeans.NONE, () -> Binder.get(environment()));
    }

    /** The complete records and the defaults of the latest reading, which may have errors. No handler runs for it. */
    public BoundCommandLine provisionalResult() {
        return provisionalResult(
                Objects.requireNonNull(reading).analysis(),
                declarations().binders(Objects.requireNonNull(root()), DefinitionBeans.NONE));
    }

    private static BoundCommandLine provisionalResult(Analysis analysis, List<RecordBinder<?>> binders) {
        return new BoundCommandLine(analysis.refuse(new UsageException("")), binders);
    }

    /** Ends a Tab whose completer has waited for the beans. It returns only in any other run. */
    public void complete(DefaultListableBeanFactory factory) {
        if (completion != null && definition != null) {
            String candidates = completion.inTime(reader.complete(definition, sources, factory));
            throw endings()
                    .answer(new BuiltInOptions(definition.root(), endings(), sources).helpRequest(), candidates)
                    .toException();
        }
    }

    /** Lets Boot have all arguments, as the application has turned out to have no definition. */
    public void withoutDefinition() {
        sources.properties().publish(CommandLineProperties.of(null));
    }

    /** How the run ends after anything has been thrown. The context is null if there is none yet. */
    public Ending end(Throwable failure, @Nullable ConfigurableApplicationContext context) {
        if (completion != null) {
            completion.end();
        }
        if (ending == null && definition != null && sources.await(ValueSources.Awaited.CONFIG_FILES)) {
            // Boot could not load them. Help needs none, and an option may be at fault.
            ending = endEarly(definition);
        }
        if (ending == null) {
            Analysis analysis = result != null ? result.outcome().analysis() : reader.analysis();
            if (definition != null
                    && !definition.propertyOptions().isEmpty()
                    && Causes.find(failure, BindException.class) != null) {
                // The value, or a secret that the failure quotes, may be from a source that came with the context.
                analysis = reader.reanalyze(definition, sources);
            }
            ending = endings().ofFailure(failure, parsed(), analysis, reader.arguments(), context);
        }
        ending.attachTo(failure);
        return ending;
    }

    /** Reports a failure and exits, for work that does not stop by itself. */
    public void endProcess(Throwable failure) {
        Ending last = end(failure, null);
        last.print();
        System.exit(last.status());
    }

    /** The context has failed before it could judge the doubtful values, and has no converter: they are the cause. */
    public void blameDoubts() {
        if (ending == null
                && result == null
                && definition != null
                && !reader.doubts().isEmpty()) {
            sources.addBinder(Binder.get(environment()));
            Analysis analysis = reader.reanalyze(definition, sources);
            if (!analysis.isGood() && analysis.toOutcome() instanceof UsageError error) {
                ending = endings().of(error);
            }
        }
    }

    private @Nullable Ending endEarly(Definition early) {
        Ending answer = answer(early);
        if (answer != null || reading == null) {
            return answer;
        }
        Outcome outcome = sources.await(ValueSources.Awaited.BOOT)
                ? reading.outcome()
                : ConfigFiles.outcomeOfFailure(reading, early, sources.properties());
        return outcome == null ? null : endings().of(outcome);
    }

    private void define(DefinitionBeans beans, boolean early) {
        Definition checked = definitions.define(beans, sources.settings(), environment(), early);
        definition = checked;
        for (CliListener listener : checked.listeners()) {
            listener.beforeParse(checked.root());
        }
        if (hasLostArguments()) {
            StarterMessages.warn(checked.root(), StarterMessages.get("warning.arguments-not-passed"));
        }
        read(checked, beans);
    }

    private void read(Definition checked, DefinitionBeans beans) {
        List<RecordBinder<?>> binders = declarations().binders(checked.root(), beans);
        Ending answer = answer(checked);
        if (answer != null) {
            throw answer.toException();
        }
        if (isCompletionRequest()) {
            // Only a completer that needs beans is left. Spring gets the values before the cursor.
            completion = BeanCompletion.begin(checked.root(), mode(), environment());
            reading = reader.readBeforeCursor(checked, sources);
            sources.properties().publish(reading.properties());
            result = provisionalResult(reader.analyzeThroughCursor(checked, sources), binders);
            return;
        }
        Reading found = Objects.requireNonNull(reading);
        sources.properties().publish(found.properties());
        if (found.outcome() != null) {
            result = new OutcomeHandler(checked, endings(), sources).handle(found, binders);
        }
    }

    /** Reads the command line, and answers a built-in option if it has one. */
    private @Nullable Ending answer(Definition current) {
        BuiltInOptions builtIns = new BuiltInOptions(current.root(), endings(), sources);
        if (isCompletionRequest()) {
            String candidates = reader.complete(current, sources, null);
            return candidates == null ? null : endings().answer(builtIns.helpRequest(), candidates);
        }
        reading = reader.read(current, sources);
        return builtIns.answer(reader, current, reading.analysis());
    }

    /** A child context has the command line that its parent has read, and records of its own. */
    private void inherit(CliRun from, Outcome outcome) {
        definition = from.definition;
        reading = from.reading;
        sources.properties().publish(Objects.requireNonNull(reading).properties());
        List<RecordBinder<?>> binders = declarations().binders(outcome.command().root(), DefinitionBeans.NONE);
        result = new BoundCommandLine(outcome, binders);
        if (result.rejection() != null) {
            throw endings().of(result.rejection()).toException();
        }
    }

    /** Whether {@code main} was given arguments, and has kept them to itself. */
    private boolean hasLostArguments() {
        return reader.arguments().isEmpty() && !sources.mayStartWithoutArguments() && CallStack.mainHasArguments();
    }

    /** Whether the outcome is still to come, and the arguments look like a request for help, or hold a doubtful value. */
    public boolean mayEndInText() {
        return isOn() && result == null && (BuiltInNames.mayAskForText(reader.arguments()) || hasDoubtfulArgument());
    }

    private boolean hasDoubtfulArgument() {
        for (String property : reader.doubts()) {
            for (String argument : reader.arguments()) {
                if (PropertyNames.isWithin(Texts.stem(SpringArguments.nameOf(argument)), property)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Null until the config files and the definition are there. A doubtful value does not change the commands. */
    public @Nullable Analysis analysis() {
        return result != null ? result.outcome().analysis() : definition == null ? null : reader.analysis();
    }

    public boolean isCompletionRequest() {
        return BuiltInNames.isCompletionRequest(reader.arguments());
    }

    /** Whether handlers with {@code context = false} could do all of this run's work. */
    public boolean maySkipContext() {
        return isOn() && mode().maySkipContext() && parent == null && !isCompletionRequest();
    }

    /** Whether the definition has had to wait for the context. */
    public boolean isDefinedInContext() {
        return definedInContext;
    }

    /** False if {@code cli.enabled} is, and in an AOT build. */
    public boolean isOn() {
        return definitions.loader != null;
    }

    public RunMode mode() {
        return sources.mode();
    }

    public ConfigurableEnvironment environment() {
        return sources.properties().environment();
    }

    public DefinitionLoader declarations() {
        return Objects.requireNonNull(definitions.loader);
    }

    /** Null unless the application, or its parent, is a {@code @CliTool}. */
    public @Nullable ToolOptions tool() {
        ToolOptions inherited = parent == null ? null : parent.tool();
        return inherited != null ? inherited : definitions.tool;
    }

    /** Null until it is defined. */
    public @Nullable Command root() {
        return definition == null ? null : definition.root();
    }

    /** Null until startup is known to go on. */
    public @Nullable BoundCommandLine result() {
        return result;
    }

    /** Null unless the command line has been accepted. */
    public @Nullable ParsedArguments parsed() {
        return result != null && result.outcome() instanceof ParsedArguments parsed ? parsed : null;
    }

    /** Whether this is a test, a WAR or the like, and has no arguments but Spring's own. */
    public boolean isWithoutCommandLine() {
        return reading != null && reading.isWithoutCommandLine();
    }

    public Endings endings() {
        return new Endings(sources.settings(), definition, tool());
    }

    public @Nullable CliRun parent() {
        return parent;
    }
}
