package dev.cliparser.spring;

import dev.cliparser.spring.internal.conditions.ConditionRecorder;
import dev.cliparser.spring.internal.context.CliBeanFactoryPostProcessor;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.definition.LaunchRequest;
import dev.cliparser.spring.internal.env.CommandLinePropertyFilter;
import dev.cliparser.spring.internal.exit.StartupLogSuppressor;
import dev.cliparser.spring.internal.startup.CliSession;
import dev.cliparser.spring.internal.startup.PreBootParserHolder;
import dev.cliparser.spring.internal.startup.PreConfigParser;
import dev.cliparser.spring.internal.startup.RunDetector;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.tool.FailureReport;
import dev.cliparser.spring.internal.tool.ToolDefaults;
import dev.cliparser.spring.internal.tool.ToolWork;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Leads a {@link CliSession} through Boot's startup. It listens to events because they, unlike environment
 * post-processors and run listeners, are the same types in Boot 3 and 4.
 */
final class CliStartupListener implements ApplicationListener<SpringApplicationEvent>, Ordered {
    private final Map<Integer, String> hidden = new HashMap<>();
    private @Nullable PreConfigParser preConfigParser;
    private boolean isBuildingTool;
    private @Nullable CliSession run;
    private @Nullable StartupLogSuppressor logs;
    private @Nullable CliBeanFactoryPostProcessor stage;

    /** After config files are loaded (+10), and before logging starts (+20). */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 15;
    }

    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (event instanceof ApplicationStartingEvent) {
            hideNamelessOptions(event.getArgs());
        } else if (event instanceof ApplicationEnvironmentPreparedEvent prepared && preConfigParser != null) {
            afterConfigFiles(prepared, preConfigParser);
        } else if (event instanceof ApplicationEnvironmentPreparedEvent prepared && isBuildingTool) {
            // The build must make the same kind of context as the runs will.
            ConfigurableEnvironment environment = prepared.getEnvironment();
            ToolDefaults.afterConfigFiles(
                    environment, prepared.getSpringApplication().getClassLoader(), RunDetector.isTest(environment));
        } else if (event instanceof ApplicationContextInitializedEvent initialized) {
            enter(initialized.getApplicationContext());
        } else if (event instanceof ApplicationStartedEvent && logs != null) {
            logs.restore();
        } else if (event instanceof ApplicationFailedEvent failed) {
            onFailure(failed.getException());
        }
    }

    private void enter(ConfigurableApplicationContext context) {
        if (run != null) {
            logs = new StartupLogSuppressor(context);
            run.startWork();
            context.getBeanFactory().registerSingleton(CliSession.class.getName(), run);
            run.moveTo(context.getEnvironment());
            stage = CliBeanFactoryPostProcessor.install(
                    (DefaultListableBeanFactory) context.getBeanFactory(), run, logs, context);
        } else if (RunDetector.isAotBuild() && !RunDetector.isTest(context.getEnvironment())) {
            ConditionRecorder.install(context);
        }
    }

    void beforeConfigFiles(ApplicationEnvironmentPreparedEvent event) {
        String[] args = event.getArgs();
        for (Map.Entry<Integer, String> entry : hidden.entrySet()) {
            args[entry.getKey()] = entry.getValue();
        }
        hidden.clear();
        run = null;
        logs = null;
        stage = null;
        preConfigParser = null;
        isBuildingTool = RunDetector.isAotBuild()
                && CliSettings.of(event.getEnvironment()).enabled()
                && DefinitionLoader.isTool(LaunchRequest.of(event.getSpringApplication(), args, false));
        if (isBuildingTool) {
            ToolDefaults.beforeConfigFiles(event.getEnvironment());
        }
        if (!RunDetector.isAotBuild() && !RunDetector.isCloudBootstrap(event.getSpringApplication())) {
            boolean test = RunDetector.isTest(event.getEnvironment());
            LaunchRequest launch = LaunchRequest.of(event.getSpringApplication(), args, test);
            preConfigParser = new PreConfigParser(
                    launch, event.getEnvironment(), PreBootParserHolder.of(event.getSpringApplication()), test);
            preConfigParser.read();
        }
    }

    /** Boot throws on {@code --=x} before any listener could reject it, so it is disguised until Boot has looked. */
    private void hideNamelessOptions(String[] args) {
        for (int i = 0; i < args.length && !"--".equals(args[i]); i++) {
            if (args[i].startsWith("--=")) {
                hidden.put(i, args[i]);
                args[i] = args[i].substring(1);
            }
        }
    }

    private void afterConfigFiles(ApplicationEnvironmentPreparedEvent event, PreConfigParser first) {
        ConfigurableEnvironment environment = event.getEnvironment();
        CommandLinePropertyFilter spring = first.springArguments;
        first.published.withdraw();
        // What the author has turned off, an argument must not turn on again.
        if (!spring.withoutArguments(() -> CliSettings.of(environment).springArguments())) {
            spring.expose(List.of());
        }
        CliSettings settings = CliSettings.of(environment);
        if (!settings.enabled() && first.preBootParser == null) {
            spring.exposeAll();
            preConfigParser = null;
            return;
        }
        run = new CliSession(first, settings, RunDetector.isWar(event.getSpringApplication()));
        preConfigParser = null;
        run.begin(RunDetector.ofParent(event.getSpringApplication()));
    }

    private void onFailure(Throwable failure) {
        ToolWork work = run == null ? null : run.work();
        if (work != null) {
            work.end();
        }
        // It is still there if Boot did not get past the config files.
        CliExitException early = preConfigParser == null ? null : preConfigParser.afterConfigFailure();
        if (early != null) {
            failure.addSuppressed(early);
        }
        boolean isExit = (run != null ? run.exitFor(failure) : early) != null;
        FailureReport report = null;
        if (!isExit) {
            report = run != null
                    ? run.reportFor(failure)
                    : preConfigParser != null ? preConfigParser.failureReport() : null;
            if (stage != null) {
                stage.diagnose(failure);
            }
        }
        if (report != null) {
            failure.addSuppressed(report);
        }
        if (logs != null && (isExit || report != null)) {
            logs.endQuietly();
        } else if (logs != null) {
            logs.endWith(failure);
        }
    }
}
