package dev.cliparser.spring;

import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Leads a {@link CliRun} through Boot's startup. It listens to events because they, unlike environment post-processors
 * and run listeners, are the same types in Boot 3 and 4.
 */
final class CliStartupListener implements ApplicationListener<SpringApplicationEvent>, Ordered {
    private final Map<Integer, String> hidden = new HashMap<>();
    private @Nullable Preview preview;
    private @Nullable CliRun run;
    private @Nullable QuietLogs logs;

    /** After config files are loaded (+10), and before logging starts (+20). */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 15;
    }

    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (event instanceof ApplicationStartingEvent) {
            hideNamelessOptions(event.getArgs());
        } else if (event instanceof ApplicationEnvironmentPreparedEvent prepared && preview != null) {
            afterConfigFiles(prepared, preview);
        } else if (event instanceof ApplicationContextInitializedEvent initialized && run != null) {
            logs = new QuietLogs(initialized.getApplicationContext());
            initialized.getApplicationContext().getBeanFactory().registerSingleton(CliRun.class.getName(), run);
            ContextStage.install(initialized.getApplicationContext(), run, logs);
        } else if (event instanceof ApplicationStartedEvent && logs != null) {
            logs.restore();
        } else if (event instanceof ApplicationFailedEvent failed && logs != null) {
            onFailure(failed.getException(), logs);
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
        preview = null;
        if (!RunKind.isAotBuild() && !RunKind.isCloudBootstrap(event.getSpringApplication())) {
            preview = new Preview(event.getEnvironment(), HeadStartCarrier.of(event.getSpringApplication()));
            preview.read(Launch.of(event.getSpringApplication(), args), event.getEnvironment());
        }
    }

    /** Boot throws on {@code --=x} before any listener could refuse it, so it is disguised until Boot has looked. */
    private void hideNamelessOptions(String[] args) {
        for (int i = 0; i < args.length && !"--".equals(args[i]); i++) {
            if (args[i].startsWith("--=")) {
                hidden.put(i, args[i]);
                args[i] = args[i].substring(1);
            }
        }
    }

    private void afterConfigFiles(ApplicationEnvironmentPreparedEvent event, Preview first) {
        ConfigurableEnvironment environment = event.getEnvironment();
        SpringArguments spring = first.springArguments;
        first.published.withdraw();
        // What the author has turned off, an argument must not turn on again.
        if (!spring.untyped(() -> CliSettings.allowsSpringArguments(environment))) {
            spring.expose(List.of());
        }
        CliSettings settings = CliSettings.of(environment);
        if (!settings.enabled() && first.headStart == null) {
            spring.exposeAll();
            return;
        }
        Launch launch = Launch.of(event.getSpringApplication(), event.getArgs());
        run = new CliRun(launch, environment, settings, first, RunKind.isTest(environment));
        run.begin(RunKind.ofParent(event.getSpringApplication()));
    }

    private void onFailure(Throwable failure, QuietLogs quiet) {
        UsageException objection = Causes.find(failure, UsageException.class);
        CliResult result = run == null ? null : run.result();
        if (objection != null && run != null && result != null && result.outcome() instanceof ParsedArguments parsed) {
            // Boot rethrows the failure as it is, so the outcome can only travel beside it.
            failure.addSuppressed(run.exit(parsed.refuse(objection)));
        }
        if (CliExitReporter.exitIn(failure) != null) {
            quiet.endQuietly();
        } else {
            quiet.endWith(failure);
        }
    }
}
