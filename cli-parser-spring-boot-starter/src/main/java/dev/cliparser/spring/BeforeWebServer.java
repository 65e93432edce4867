package dev.cliparser.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;

/**
 * Acts before a web server is created. That comes before a context's initializers, and makes every servlet and filter,
 * also those of a command that was not chosen.
 */
final class BeforeWebServer implements InstantiationAwareBeanPostProcessor {

    private final Runnable action;
    private boolean done;

    BeforeWebServer(Runnable action) {
        this.action = action;
    }

    @Override
    public @Nullable Object postProcessBeforeInstantiation(Class<?> type, String beanName) {
        if (!done && SpringNames.isA(type, SpringNames.WEB_SERVER_FACTORY)) {
            done = true;
            action.run();
        }
        return null;
    }
}
