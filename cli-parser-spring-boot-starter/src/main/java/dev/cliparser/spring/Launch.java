package dev.cliparser.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;

/**
 * What is being started, and with which arguments.
 *
 * @param springResources null before Spring has started, when as few of its classes as possible should be loaded
 * @param sources the application's own classes
 */
record Launch(@Nullable ResourceLoader springResources, List<Class<?>> sources, List<String> arguments) {
    static Launch of(SpringApplication application, String[] arguments) {
        ResourceLoader resources = application.getResourceLoader();
        List<Class<?>> sources = new ArrayList<>();
        for (Object source : application.getAllSources()) {
            if (source instanceof Class<?> type) {
                sources.add(type);
            }
        }
        return new Launch(
                resources != null ? resources : new DefaultResourceLoader(application.getClassLoader()),
                sources,
                List.of(arguments));
    }

    boolean beforeSpring() {
        return springResources == null;
    }

    ResourceLoader resources() {
        return springResources != null ? springResources : new DefaultResourceLoader(classLoader());
    }

    ClassLoader classLoader() {
        ClassLoader loader = springResources != null
                ? springResources.getClassLoader()
                : Thread.currentThread().getContextClassLoader();
        return Objects.requireNonNullElse(loader, Launch.class.getClassLoader());
    }
}
