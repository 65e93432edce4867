package dev.cliparser.spring.internal.context;

import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.internal.beans.BeanDependencies;
import dev.cliparser.spring.internal.beans.OtherApplications;
import dev.cliparser.spring.internal.beans.RecordBeans;
import dev.cliparser.spring.internal.beans.UnavailableBeans;
import dev.cliparser.spring.internal.definition.DefinitionBeans;
import dev.cliparser.spring.internal.exit.StartupLogSuppressor;
import dev.cliparser.spring.internal.handler.HandlerFinder;
import dev.cliparser.spring.internal.handler.HandlerInvoker;
import dev.cliparser.spring.internal.jobs.BatchRunnerPostProcessor;
import dev.cliparser.spring.internal.jobs.FilteredArguments;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.result.CliValueResolver;
import dev.cliparser.spring.internal.startup.CliSession;
import dev.cliparser.spring.internal.support.StarterMessages;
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

/**
 * Brings a run into the context. A definition made of beans is parsed here: before the web server and the
 * application's singletons, or on first use by something that is made earlier still.
 */
public final class CliBeanFactoryPostProcessor
        implements BeanFactoryPostProcessor,
                BeanFactoryInitializer<ListableBeanFactory>,
                ApplicationListener<ApplicationStartedEvent> {
    private final DefaultListableBeanFactory factory;
    private final CliSession run;
    private final StartupLogSuppressor logs;
    private final Object context;
    private final UnavailableBeans unavailable;
    private final RecordBeans records;
    private List<BeanDependencies> applicationBeans = List.of();
    private @Nullable ConditionEvaluationReport conditions;
    private DefinitionBeans pending = DefinitionBeans.NONE;
    private boolean awaitsParse;
    private boolean parsing;
    private @Nullable CliValueResolver values;
    private @Nullable HandlerInvoker handlers;

    private CliBeanFactoryPostProcessor(
            DefaultListableBeanFactory factory, CliSession run, StartupLogSuppressor logs, Object context) {
        this.factory = factory;
        this.run = run;
        this.logs = logs;
        this.context = context;
        this.unavailable = new UnavailableBeans(factory);
        this.records = new RecordBeans(factory);
    }

    public static CliBeanFactoryPostProcessor install(
            DefaultListableBeanFactory factory, CliSession run, StartupLogSuppressor logs, Object context) {
        CliBeanFactoryPostProcessor stage = new CliBeanFactoryPostProcessor(factory, run, logs, context);
        // As a singleton it is the last post-processor, so it sees the final bean definitions.
        factory.registerSingleton(CliBeanFactoryPostProcessor.class.getName(), stage);
        CliExitCodeMapper.register(factory, run);
        BoundCommandLine result = run.result();
        if (result != null) {
            stage.records.register(result);
            run.setLogLevels();
        } else if (run.mayEndInHelp()) {
            logs.awaitParse();
        }
        return stage;
    }

    /** Only looks: a bean made this early would miss its post-processing for the whole run. */
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory ignored) {
        DefinitionBeans beans = DefinitionBeans.in(factory);
        BoundCommandLine early = run.result();
        if (early == null && beans.isEmpty() && !run.definitionLoader().hasRoot() && run.tool() == null) {
            logs.resume();
            run.withdraw();
            wireWithoutDefinition();
            return;
        }
        logs.holdRefreshWarning();
        if (early != null && !beans.isEmpty()) {
            throw StarterMessages.mistake(
                    "definition.late-beans",
                    beans.names(),
                    String.join(", ", run.definitionLoader().rootNames()));
        }
        factory.setAutowireCandidateResolver(
                new CliAutowireCandidateResolver(factory.getAutowireCandidateResolver(), this));
        if (early != null) {
            records.applySpies();
            wire(early);
        } else {
            pending = beans;
            awaitsParse = true;
            factory.addBeanPostProcessor(new BeforeWebServerPostProcessor(() -> initialize(factory)));
        }
    }

    @Override
    public void initialize(ListableBeanFactory ignored) {
        if (awaitsParse && !parsing) {
            parse();
        }
    }

    @Override
    public void onApplicationEvent(ApplicationStartedEvent event) {
        if (handlers != null && factory.equals(event.getApplicationContext().getBeanFactory())) {
            handlers.schedule(event.getApplicationContext());
        }
    }

    @Override
    public boolean supportsAsyncExecution() {
        return false;
    }

    /** Parses, if that is still to do and something of this type can only come from it. */
    void prepareFor(Class<?> type) {
        if (awaitsParse && (type == ParsedArguments.class || mayBeRecordOfLine(type))) {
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
        initialize(factory);
        BoundCommandLine result = run.result();
        ApplicationArguments all =
                factory.getBeanProvider(ApplicationArguments.class).getIfAvailable();
        return result == null || all == null
                ? null
                : FilteredArguments.withoutSecrets(all, result.outcome().analysis());
    }

    boolean isUnavailable(String beanName) {
        return unavailable.contains(beanName);
    }

    private boolean mayBeRecordOfLine(Class<?> type) {
        return !run.definitionLoader().records().isEmpty()
                && (type.isSealed() || RecordTypes.isRecord(type) || RecordTypes.isSealed(type))
                && factory.getBeanNamesForType(type, true, false).length == 0;
    }

    private void parse() {
        if (parsing) {
            throw StarterMessages.mistake("definition.needs-result", pending.names());
        }
        parsing = true;
        try {
            BoundCommandLine result = run.parse(pending);
            awaitsParse = false;
            logs.resume();
            run.setLogLevels();
            records.register(result);
            wire(result);
        } catch (CliExitException exit) {
            logs.silence();
            throw exit;
        } finally {
            parsing = false;
        }
    }

    private void wireWithoutDefinition() {
        factory.removeBeanDefinition(CliExitCodeMapper.NAME);
        applicationBeans = BeanDependencies.ofApplication(factory);
        OtherApplications others = new OtherApplications(factory, applicationBeans, run.definitionLoader());
        InjectionPointValidator.withoutDefinition(
                applicationBeans,
                new HandlerFinder(factory, applicationBeans, unavailable, others).methods(),
                others,
                run.definitionLoader());
        if (!others.isEmpty()) {
            factory.setAutowireCandidateResolver(
                    new CliAutowireCandidateResolver(factory.getAutowireCandidateResolver(), this));
            leaveOutBeans(null, others);
        }
    }

    private void wire(BoundCommandLine result) {
        values = new CliValueResolver(result);
        applicationBeans = BeanDependencies.ofApplication(factory);
        OtherApplications others = new OtherApplications(factory, applicationBeans, run.definitionLoader());
        InjectionPointValidator.check(applicationBeans, others, values);
        leaveOutBeans(result, others);
        factory.addBeanPostProcessor(
                new BatchRunnerPostProcessor(result.outcome().analysis()));
        handlers = new HandlerInvoker(
                factory, run, records, new HandlerFinder(factory, applicationBeans, unavailable, others));
    }

    private void leaveOutBeans(@Nullable BoundCommandLine result, OtherApplications others) {
        unavailable.disableAll(applicationBeans, result, others);
        List<BeanDependencies> missing = unavailable.beans();
        if (!missing.isEmpty()) {
            // A failed refresh destroys the report, along with all singletons.
            conditions = ConditionEvaluationReport.get(factory);
            run.missingGuards.addAll(WebGuards.among(missing, run.environment()));
        }
        boolean exempt = run.isTest() && (result == null || run.isWithoutCommandLine());
        if (!run.missingGuards.isEmpty() && !exempt && WebGuards.refuseRequests(context, factory, run.environment())) {
            String first = run.missingGuards.get(0);
            String reason = Objects.requireNonNullElse(
                    unavailable.reasonOf(first), StarterMessages.get("absent.in-parent", first));
            StarterMessages.warn(
                    run.definition(), "warning.missing-guards", reason, String.join(",", run.missingGuards));
        }
    }

    /** Adds its cause to a failure, if that lies in the command line. */
    public void diagnose(Throwable failure) {
        Command root = run.definition();
        FailureDiagnosis.Cause cause = root == null ? null : FailureDiagnosis.ofPlaceholder(failure, root);
        if (cause == null && conditions != null) {
            cause = FailureDiagnosis.ofMissingBean(failure, unavailable, conditions, applicationBeans);
        }
        if (cause != null) {
            failure.addSuppressed(cause);
        }
    }
}
