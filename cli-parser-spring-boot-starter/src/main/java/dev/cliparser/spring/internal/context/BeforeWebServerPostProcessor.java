package dev.cliparser.spring.internal.context;

import dev.cliparser.spring.internal.support.SpringNames;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;

/**
 * Acts before a web server is created. That comes before a context's initializers, and makes every servlet and filter,
 * also those of a command that was not chosen.
 */
final class BeforeWebServerPostProcessor implements InstantiationAwareBeanPostProcessor {

    private final Runnable action;

    BeforeWebServerPostProcessor(Runnable action) {
        this.action = action;
    }

    @Override
    public @Nullable Object postProcessBeforeInstantiation(Class<?> type, String beanName) {
        if (SpringNames.isA(type, SpringNames.WEB_SERVER_FACTORY)) {
            action.run();
        }
        return null;
    }
}
