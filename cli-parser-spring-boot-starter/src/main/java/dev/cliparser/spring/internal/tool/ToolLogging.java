package dev.cliparser.spring.internal.tool;

import dev.cliparser.Analysis;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.support.SpringNames;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.env.Environment;

/** Sends a tool's log to standard error in a short form, and sets its levels from {@code -v} and {@code -q}. */
public final class ToolLogging {
    /** Marks an environment whose logging is the tool's and not from the author's file. */
    public static final String MARK = "cli.tool.default-logging";

    private static final List<String> LOGBACK_FILES = List.of("logback", "logback-test");
    private static final List<String> LOG4J_FILES = List.of("log4j2", "log4j2-test");
    private static final List<String> EXTENSIONS = List.of("xml", "groovy", "properties", "yaml", "yml", "json", "jsn");

    private ToolLogging() {}

    /** Whether stack traces are wanted. Before the command line is read, its arguments must tell. */
    public static boolean isVerbose(ToolOptions tool, @Nullable Analysis analysis, List<String> arguments) {
        return analysis != null
                ? tool.verbosity(analysis) > 0
                : arguments.stream().anyMatch(one -> one.matches("-v+|--verbose"));
    }

    /** None if the author has a logging file. Without traces, a logged exception shows only its messages. */
    static Map<String, Object> defaults(Environment environment, ClassLoader loader, boolean withTraces) {
        boolean log4j = SpringNames.isA(LoggingSystem.get(loader).getClass(), SpringNames.LOG4J_SYSTEM);
        if (environment.containsProperty("logging.config") || hasFile(log4j ? LOG4J_FILES : LOGBACK_FILES, loader)) {
            return Map.of();
        }
        String pattern = log4j
                ? "%level %logger{1}: %msg%n" + (withTraces ? "" : "%replace{%ex}{(?m)^\\t.*\\R}{}%ex{none}")
                : "%level %logger{0}: %msg%n" + (withTraces ? "" : "%ex{0}");
        return Map.of(
                "logging.level.root",
                "warn",
                "logging.pattern.console",
                pattern,
                log4j ? "logging.config" : MARK,
                log4j ? "classpath:dev/cliparser/spring/log4j2-tool.xml" : "true");
    }

    private static boolean hasFile(List<String> names, ClassLoader loader) {
        for (String name : names) {
            for (String extension : name.startsWith("logback") ? EXTENSIONS.subList(0, 2) : EXTENSIONS) {
                if (loader.getResource(name + "." + extension) != null
                        || loader.getResource(name + "-spring." + extension) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Call it as soon as Boot has set logging up. */
    public static void redirect(ClassLoader loader) {
        if (SpringNames.isA(LoggingSystem.get(loader).getClass(), SpringNames.LOGBACK_SYSTEM)) {
            LogbackConsole.useStandardError();
        }
    }

    public static void setLevels(int verbosity, Class<?> application) {
        if (verbosity == 0) {
            return;
        }
        LoggingSystem system = LoggingSystem.get(application.getClassLoader());
        String own = application.getPackageName().isEmpty() ? application.getName() : application.getPackageName();
        if (verbosity == ToolOptions.QUIET) {
            for (LoggerConfiguration logger : system.getLoggerConfigurations()) {
                LogLevel level = logger.getConfiguredLevel();
                if (level != null && level.compareTo(LogLevel.ERROR) < 0) {
                    system.setLogLevel(logger.getName(), LogLevel.ERROR);
                }
            }
            return;
        }
        lower(own, verbosity == 1 ? LogLevel.INFO : LogLevel.DEBUG, system);
        if (verbosity > 2) {
            lower(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.DEBUG, system);
        }
    }

    /** Asking for more never gives less than the author has configured. */
    private static void lower(String logger, LogLevel level, LoggingSystem system) {
        String name = logger;
        LoggerConfiguration now = system.getLoggerConfiguration(name);
        // A logger that nobody has used yet has no configuration.
        while (now == null && !name.equals(LoggingSystem.ROOT_LOGGER_NAME)) {
            name = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : LoggingSystem.ROOT_LOGGER_NAME;
            now = system.getLoggerConfiguration(name);
        }
        if (now == null || now.getEffectiveLevel().compareTo(level) > 0) {
            system.setLogLevel(logger, level);
        }
    }
}
