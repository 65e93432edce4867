package dev.cliparser.spring;

import dev.cliparser.spring.internal.tool.ToolLogging;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;

/** Moves a tool's log to standard error, right after Boot has set logging up. */
final class AfterLoggingListener implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        if (event.getEnvironment().containsProperty(ToolLogging.MARK)) {
            ToolLogging.redirect(event.getSpringApplication().getClassLoader());
        }
    }

    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER + 1;
    }
}
