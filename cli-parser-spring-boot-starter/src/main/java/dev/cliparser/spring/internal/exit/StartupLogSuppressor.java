package dev.cliparser.spring.internal.exit;

import dev.cliparser.spring.internal.support.SpringNames;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Keeps log lines away from help and usage errors once the logging system is running. */
public final class StartupLogSuppressor {

    private static final String ROOT = LoggingSystem.ROOT_LOGGER_NAME;

    private final @Nullable LoggingSystem system;
    private final String contextLogger;
    private final Map<String, @Nullable LogLevel> levelsBefore = new HashMap<>();

    /** With null it leaves logging alone, for a context with no {@code SpringApplication} to restore it afterwards. */
    public StartupLogSuppressor(@Nullable ConfigurableApplicationContext context) {
        this.system = context == null ? null : LoggingSystem.get(context.getClassLoader());
        this.contextLogger = context == null ? ROOT : context.getClass().getName();
    }

    /** Turns off what Boot prints before there is a context, while help may be what this run is for. */
    public static void hideBanner(ConfigurableEnvironment environment) {
        Map<String, Object> quiet = Map.of("spring.main.banner-mode", "off", "spring.main.log-startup-info", "false");
        environment.getPropertySources().addFirst(new MapPropertySource("cliQuietStart", quiet));
    }

    /** Lets only errors through, while help may be what this run is for. */
    public void awaitParse() {
        raise(ROOT, LogLevel.ERROR);
    }

    /** Startup goes on. */
    public void resume() {
        restore(ROOT);
    }

    /** Startup is about to be given up, and Spring would log its unwinding. */
    public void silence() {
        raise(ROOT, LogLevel.OFF);
    }

    /**
     * Holds back the warning that a context logs when its refresh fails. No hook comes between a bean's throwing a
     * {@code UsageException} and that warning; {@link #endWith} logs it for every other failure.
     */
    public void holdRefreshWarning() {
        if (!LogFactory.getLog(contextLogger).isDebugEnabled()) {
            raise(contextLogger, LogLevel.ERROR);
        }
    }

    public void restore() {
        restore(ROOT);
        restore(contextLogger);
    }

    /** After a failure Boot sets logging up afresh for the next application, which undoes this. */
    public void endQuietly() {
        restore();
        if (system != null) {
            system.setLogLevel(SpringNames.CONDITION_REPORT_LOGGER, LogLevel.OFF);
        }
    }

    public void endWith(Throwable failure) {
        boolean held = levelsBefore.containsKey(contextLogger);
        restore();
        if (held) {
            LogFactory.getLog(contextLogger).warn(StarterMessages.get("log.refresh-failed", failure));
        }
    }

    private void raise(String logger, LogLevel level) {
        if (system == null) {
            return;
        }
        LoggerConfiguration now = system.getLoggerConfiguration(logger);
        if (now != null && now.getEffectiveLevel().compareTo(level) >= 0) {
            return;
        }
        if (!levelsBefore.containsKey(logger)) {
            levelsBefore.put(logger, now == null ? null : now.getConfiguredLevel());
        }
        system.setLogLevel(logger, level);
    }

    private void restore(String logger) {
        if (system != null && levelsBefore.containsKey(logger)) {
            system.setLogLevel(logger, levelsBefore.remove(logger));
        }
    }
}
