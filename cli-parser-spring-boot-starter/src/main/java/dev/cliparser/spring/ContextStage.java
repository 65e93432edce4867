package dev.cliparser.spring;

import dev.cliparser.ParsedArguments;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Brings a run into the context. A definition made of beans is parsed here: before the web server and the
 * application's singletons, or on first use by something that is made earlier still.
 */
final class ContextStage
        implements BeanFactoryPostProcessor,
                BeanFactoryInitializer<ListableBeanFactory>,
                ApplicationListener<ApplicationStartedEvent> {
    private final DefaultListableBeanFactory factory;
    private final CliRun run;
    private final QuietLogs logs;
    private final DormantBeans dormant;
    private DefinitionBeans pending = DefinitionBeans.NONE;
    private boolean awaitsParse;
    private boolean parsing;
    private @Nullable ValueLookup values;
    private @Nullable HandlerRunner handlers;

    private ContextStage(DefaultListableBeanFactory factory, CliRun run, QuietLogs logs) {
        this.factory = factory;
        this.run = run;
        this.logs = logs;
        this.dormant = new DormantBeans(factory);
    }

    static void install(ConfigurableApplicationContext context, CliRun run, QuietLogs logs) {
        run.moveTo(context.getEnvironment());
        install((DefaultListableBeanFactory) context.getBeanFactory(), run, logs);
    }

    static void install(DefaultListableBeanFactory factory, CliRun run, QuietLogs logs) {
        ContextStage stage = new ContextStage(factory, run, logs);
        // As a singleton it is the last post-processor, so it sees the final bean definitions.
        stage.factory.registerSingleton(ContextStage.class.getName(), stage);
        CliResult result = run.result();
        if (result != null) {
            stage.register(result);
        } else if (run.mayEndInHelp()) {
            logs.awaitVerdict();
        }
    }

    /** Only looks: a bean made this early would miss its post-processing for the whole run. */
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory ignored) {
        DefinitionBeans beans = DefinitionBeans.in(factory);
        CliResult early = run.result();
        if (early == null && beans.isEmpty() && !run.declarations().hasRoot()) {
            logs.resume();
            run.withdraw();
            UsageChecks.withoutDefinition(BeanNeeds.ofApplication(factory), run.declarations());
            return;
        }
        logs.holdRefreshWarning();
        if (early != null && !beans.isEmpty()) {
            throw Messages.mistake("definition.late-beans", beans.names());
        }
        factory.setAutowireCandidateResolver(new CliCandidateResolver(factory.getAutowireCandidateResolver(), this));
        if (early != null) {
            wire(early);
        } else {
            pending = beans;
            awaitsParse = true;
            factory.addBeanPostProcessor(new BeforeWebServer(() -> initialize(factory)));
        }
    }

    @Override
    public void initialize(ListableBeanFactory ignored) {
        if (awaitsParse && !parsing) {
            parse();
        }
    }

    /** The handlers join the listeners this late so as to come after all others. */
    @Override
    public void onApplicationEvent(ApplicationStartedEvent event) {
        if (handlers != null && factory.equals(event.getApplicationContext().getBeanFactory())) {
            event.getApplicationContext().addApplicationListener(handlers);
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

    ValueLookup values() {
        if (awaitsParse) {
            parse();
        }
        return Objects.requireNonNull(values);
    }

    /** Why this run has nothing of a type, if the command line is the reason. */
    @Nullable
    String whyAbsent(Class<?> type) {
        CliResult result = run.result();
        return result != null && result.lacks(type) ? result.explainAbsence(type.getName()) : dormant.whyNo(type);
    }

    boolean isDormant(String beanName) {
        return dormant.contains(beanName);
    }

    private boolean mayBeRecordOfLine(Class<?> type) {
        return (type.isRecord() || type.isSealed())
                && !run.declarations().records().isEmpty()
                && factory.getBeanNamesForType(type, true, false).length == 0;
    }

    private void parse() {
        if (parsing) {
            throw Messages.mistake("definition.needs-result", pending.names());
        }
        parsing = true;
        try {
            CliResult result = run.parse(pending);
            awaitsParse = false;
            logs.resume();
            register(result);
            wire(result);
        } catch (CliExitException exit) {
            logs.silence();
            throw exit;
        } finally {
            parsing = false;
        }
    }

    private void register(CliResult result) {
        if (result.outcome() instanceof ParsedArguments parsed) {
            factory.registerSingleton(ParsedArguments.class.getName(), parsed);
        }
        for (Object record : result.records()) {
            String name = record.getClass().getName();
            for (int i = 2; factory.containsLocalBean(name); i++) {
                name = record.getClass().getName() + "#" + i;
            }
            factory.registerSingleton(name, record);
        }
    }

    private void wire(CliResult result) {
        values = new ValueLookup(result);
        List<BeanNeeds> beans = BeanNeeds.ofApplication(factory);
        UsageChecks.check(beans, run.declarations(), values);
        dormant.putToSleep(beans, result, values);
        handlers = new HandlerRunner(factory, run, result, beans, dormant);
    }
}
