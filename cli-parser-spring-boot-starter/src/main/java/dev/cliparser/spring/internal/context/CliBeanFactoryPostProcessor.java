package dev.cliparser.spring.internal.context;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.ParsedArguments;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.internal.beans.BeanDependencies;
import dev.cliparser.spring.internal.beans.OtherApplications;
import dev.cliparser.spring.internal.beans.RecordBeans;
import dev.cliparser.spring.internal.beans.UnavailableBeans;
import dev.cliparser.spring.internal.completion.DatabaseGuard;
import dev.cliparser.spring.internal.conditions.ConditionRecorder;
import dev.cliparser.spring.internal.definition.DefinitionBeans;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.exit.Endings;
import dev.cliparser.spring.internal.exit.FailureExplanation;
import dev.cliparser.spring.internal.exit.StartupLogSuppressor;
import dev.cliparser.spring.internal.handler.HandlerFinder;
import dev.cliparser.spring.internal.handler.HandlerInvoker;
import dev.cliparser.spring.internal.jobs.BatchRunnerPostProcessor;
import dev.cliparser.spring.internal.jobs.FilteredArguments;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.result.CliValueResolver;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.StarterMessages;
import dev.cliparser.spring.internal.tool.ToolLogging;
import dev.cliparser.spring.internal.tool.ToolWork;
import dev.cliparser.spring.internal.web.WebGuards;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Brings a run into the context. A definition made of beans is parsed here: before the web server and the
 * application's singletons, or on first use by something that is made earlier still.
 */
public final class CliBeanFactoryPostProcessor
        implements BeanFactoryPostProcessor,
                BeanFactoryInitializer<ListableBeanFactory>,
                ApplicationListener<ApplicationStartedEvent> {
    private final DefaultListableBeanFactory factory;
    private final CliRun run;
    private final StartupLogSuppressor logs;
    private final Object context;
    private final UnavailableBeans unavailable;
    private final RecordBeans records;
    private final ContextBinder binder = new ContextBinder();
    private final @Nullable ToolWork work;
    private List<BeanDependencies> applicationBeans = List.of();
    private @Nullable ConditionEvaluationReport conditions;
    private DefinitionBeans pending = DefinitionBeans.NONE;
    private boolean awaitsParse;
    private boolean parsing;
    private @Nullable CliValueResolver values;
    private @Nullable HandlerInvoker handlers;

    private CliBeanFactoryPostProcessor(
            DefaultListableBeanFactory factory, CliRun run, StartupLogSuppressor logs, Object context) {
        this.factory = factory;
        this.run = run;
        this.logs = logs;
        this.context = context;
        this.unavailable = new UnavailableBeans(factory);
        this.records = new RecordBeans(factory);
        this.work = run.tool() != null && run.mode().ownsProcess() && !run.isCompletionRequest()
                ? new ToolWork(run.mode(), run.environment(), run::endProcess)
                : null;
        if (work != null) {
            factory.addBeanPostProcessor(work.background);
        }
    }

    /** For the context of a {@code SpringApplication}. Returns null if no command line is read. */
    public static @Nullable CliBeanFactoryPostProcessor install(CliRun run, ConfigurableApplicationContext context) {
        if (run.mode().recordsConditions()) {
            ConditionRecorder.install(context);
        }
        if (!run.mode().readsCommandLine()) {
            return null;
        }
        DefaultListableBeanFactory factory = (DefaultListableBeanFactory) context.getBeanFactory();
        factory.registerSingleton(CliRun.class.getName(), run);
        run.inContext(context.getEnvironment());
        if (!run.isOn()) {
            return null;
        }
        new CliExitCodeMapper(run, context).register(factory);
        return install(run, factory, new StartupLogSuppressor(context), context);
    }

    static CliBeanFactoryPostProcessor install(
            CliRun run, DefaultListableBeanFactory factory, StartupLogSuppressor logs, Object context) {
        CliBeanFactoryPostProcessor stage = new CliBeanFactoryPostProcessor(factory, run, logs, context);
        // As a singleton it is the last post-processor, so it sees the final bean definitions.
        factory.registerSingleton(CliBeanFactoryPostProcessor.class.getName(), stage);
        BoundCommandLine result = run.result();
        if (result != null) {
            stage.accept(result);
        } else if (run.mayEndInText()) {
            logs.awaitParse();
        }
        return stage;
    }

    private void accept(BoundCommandLine result) {
        records.register(result);
        if (work != null) {
            work.accept(result.outcome().analysis());
        }
        ToolOptions tool = run.tool();
        if (tool != null) {
            ToolLogging.setLevels(tool.verbosity(result.outcome().analysis()), tool.application());
        }
    }

    /** Only looks: a bean made this early would miss its post-processing for the whole run. */
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory ignored) {
        DefinitionBeans beans = DefinitionBeans.in(factory);
        BoundCommandLine early = run.result();
        if (early == null && beans.isEmpty() && !run.declarations().hasRoot() && run.tool() == null) {
            logs.resume();
            run.withoutDefinition();
            if (factory.containsBeanDefinition(Endings.MAPPER_BEAN)) {
                factory.removeBeanDefinition(Endings.MAPPER_BEAN);
            }
            wire(null);
            return;
        }
        logs.holdRefreshWarning();
        if (run.root() != null && !beans.isEmpty()) {
            throw StarterMessages.error(
                    "definition.late-beans",
                    beans.names(),
                    String.join(", ", run.declarations().rootNames()));
        }
        factory.setAutowireCandidateResolver(
                new CliAutowireCandidateResolver(factory.getAutowireCandidateResolver(), this));
        if (run.isCompletionRequest()) {
            DatabaseGuard.install(factory, run.environment());
        }
        if (early == null || run.isCompletionRequest()) {
            factory.addBeanPostProcessor(new BeforeWebServerPostProcessor(() -> initialize(factory)));
        }
        if (early != null) {
            records.applySpies();
            wire(early);
        } else {
            pending = beans;
            awaitsParse = true;
            if (run.declarations().hasPropertyClasses()) {
                binder.register(factory);
            }
        }
    }

    @Override
    public void initialize(ListableBeanFactory ignored) {
        parseIfDue();
        try {
            run.complete(factory);
        } catch (CliExitException exit) {
            logs.silence();
            throw exit;
        }
    }

    @Override
    public void onApplicationEvent(ApplicationStartedEvent event) {
        if (factory.equals(event.getApplicationContext().getBeanFactory())) {
            logs.restore();
            if (handlers != null) {
                handlers.schedule(event.getApplicationContext());
            }
        }
    }

    @Override
    public boolean supportsAsyncExecution() {
        return false;
    }

    /** Parses, if that is still to do and something of this type can only come from it. */
    void prepareFor(Class<?> type) {
        if (awaitsParse && (type == ParsedArguments.class || mayBeParsedRecord(type))) {
            parse();
        }
    }

    CliValueResolver values() {
        if (awaitsParse) {
            parse();
        }
        return Objects.requireNonNull(values);
    }

    /** Why this run has nothing of a type, if the command line is the reason. */
    @Nullable
    String whyAbsent(Class<?> type) {
        BoundCommandLine result = run.result();
        return result != null && result.lacks(type) ? result.explainAbsence(type.getName()) : unavailable.whyNo(type);
    }

    /** The arguments for Spring Cloud Task, which stores them in its database. Null if there is no command line. */
    @Nullable
    ApplicationArguments argumentsWithoutSecrets() {
        parseIfDue();
        BoundCommandLine result = run.result();
        ApplicationArguments all =
                factory.getBeanProvider(ApplicationArguments.class).getIfAvailable();
        return result == null || all == null
                ? null
                : FilteredArguments.withoutSecrets(all, result.outcome().analysis());
    }

    private boolean mayBeParsedRecord(Class<?> type) {
        return !run.declarations().records().isEmpty()
                && (type.isSealed() || RecordTypes.isRecord(type) || RecordTypes.isSealed(type))
                && factory.getBeanNamesForType(type, true, false).length == 0;
    }

    private void parseIfDue() {
        if (awaitsParse && !parsing) {
            parse();
        }
    }

    private void parse() {
        if (parsing) {
            throw StarterMessages.error("definition.needs-result", pending.names());
        }
        parsing = true;
        try {
            BoundCommandLine result = run.withBeans(pending, () -> binder.find(factory, run.environment()));
            awaitsParse = false;
            logs.resume();
            accept(result);
            wire(result);
        } catch (CliExitException exit) {
            logs.silence();
            throw exit;
        } finally {
            parsing = false;
        }
    }

    /** The result is null in an application that has no definition. */
    private void wire(@Nullable BoundCommandLine result) {
        values = result == null ? null : new CliValueResolver(result);
        applicationBeans = BeanDependencies.ofApplication(factory);
        OtherApplications others = new OtherApplications(factory, applicationBeans, run.declarations());
        HandlerFinder finder = new HandlerFinder(factory, applicationBeans, unavailable, others);
        InjectionPointValidator.check(applicationBeans, others, values, finder, run.declarations());
        if (result != null) {
            leaveOutBeans(result, others);
            factory.addBeanPostProcessor(
                    new BatchRunnerPostProcessor(result.outcome().analysis()));
            handlers = new HandlerInvoker(factory, run, work, records, finder);
        } else if (!others.isEmpty()) {
            factory.setAutowireCandidateResolver(
                    new CliAutowireCandidateResolver(factory.getAutowireCandidateResolver(), this));
            leaveOutBeans(null, others);
        }
    }

    private void leaveOutBeans(@Nullable BoundCommandLine result, OtherApplications others) {
        unavailable.disableAll(applicationBeans, result, others);
        List<BeanDependencies> missing = unavailable.beans();
        List<String> guards = run.missingGuards;
        if (!missing.isEmpty()) {
            // A failed refresh destroys the report, along with all singletons.
            conditions = ConditionEvaluationReport.get(factory);
            guards.addAll(WebGuards.among(missing, run.environment()));
        }
        boolean exempt = !run.mode().servesUser() && (result == null || run.isWithoutCommandLine());
        if (!guards.isEmpty() && !exempt && WebGuards.rejectRequests(context, factory, run.environment())) {
            String first = guards.get(0);
            String reason = Objects.requireNonNullElse(
                    unavailable.reasonOf(first), StarterMessages.get("absent.in-parent", first));
            StarterMessages.warn(
                    run.root(), StarterMessages.get("warning.missing-guards", reason, String.join(",", guards)));
        }
    }

    /** Ends the run after anything has been thrown, and keeps Spring's log away from an ending that says it all. */
    public void end(Throwable failure, @Nullable ConfigurableApplicationContext failed) {
        if (work != null) {
            work.fail(failure);
        }
        diagnose(failure);
        if (run.result() == null
                && Ending.in(failure) == null
                && Causes.find(failure, DefinitionException.class) == null
                && !ContextBinder.mayHaveConverters(factory)) {
            run.blameDoubts();
        }
        if (run.end(failure, failed).replacesReport()) {
            logs.endQuietly();
        } else {
            logs.endWith(failure);
        }
    }

    /** Adds its cause to a failure, if that lies in the command line. */
    private void diagnose(Throwable failure) {
        Command root = run.root();
        FailureExplanation.Cause cause = root == null ? null : FailureDiagnosis.ofPlaceholder(failure, root);
        if (cause == null && conditions != null) {
            cause = FailureDiagnosis.ofMissingBean(failure, unavailable, conditions, applicationBeans);
        }
        if (cause != null) {
            failure.addSuppressed(cause);
        }
    }
}
