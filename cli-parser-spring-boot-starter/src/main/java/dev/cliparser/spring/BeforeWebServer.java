package dev.cliparser.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;

/**
 * Acts before a web server is created. That comes before a context's initializers, and makes every servlet and filter,
 * also those of a command that was not chosen.
 */
final class BeforeWebServer implements InstantiationAwareBeanPostProcessor {
    /** By name, since in Boot 4 it is on the class path of web applications only. */
    private static final String FACTORY = "org.springframework.boot.web.server.WebServerFactory";

    private final Runnable action;
    private boolean done;

    BeforeWebServer(Runnable action) {
        this.action = action;
    }

    @Override
    public @Nullable Object postProcessBeforeInstantiation(Class<?> type, String beanName) {
        if (!done && isWebServerFactory(type)) {
            done = true;
            action.run();
        }
        return null;
    }

    private static boolean isWebServerFactory(Class<?> type) {
        for (Class<?> contract : type.getInterfaces()) {
            if (isWebServerFactory(contract)) {
                return true;
            }
        }
        Class<?> parent = type.getSuperclass();
        return type.getName().equals(FACTORY) || (parent != null && isWebServerFactory(parent));
    }
}
