package dev.cliparser.spring.internal.tool;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.joran.spi.ConsoleTarget;
import org.slf4j.LoggerFactory;

/** Changes Boot's own console appender, which is quicker than a file and keeps all of Boot's logging properties. */
final class LogbackConsole {
    private LogbackConsole() {}

    static void useStandardError() {
        if (LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root
                && root.getAppender("CONSOLE") instanceof ConsoleAppender<?> console) {
            console.setOutputStream(ConsoleTarget.SystemErr.getStream());
        }
    }
}
