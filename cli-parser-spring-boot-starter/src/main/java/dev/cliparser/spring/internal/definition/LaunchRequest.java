package dev.cliparser.spring.internal.definition;

import dev.cliparser.spring.internal.support.RunMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;

/**
 * What is being started.
 *
 * @param springResources null before Spring has started, when as few of its classes as possible should be loaded
 * @param sources the application's own classes
 * @param profiles those that the application adds in code
 */
public record LaunchRequest(@Nullable ResourceLoader springResources, List<Class<?>> sources, Set<String> profiles) {
    public static LaunchRequest of(SpringApplication application, RunMode mode) {
        ResourceLoader resources = application.getResourceLoader();
        Set<Class<?>> sources = new LinkedHashSet<>();
        for (Object source : application.getAllSources()) {
            if (source instanceof Class<?> type) {
                sources.add(type);
            }
        }
        sources.addAll(
                ImportedSources.of(sources, mode.takesInputFromTest() ? application.getMainApplicationClass() : null));
        StackTraceElement caller = mode.callerOfChild();
        Class<?> child = caller == null ? null : ChildSources.namedBy(caller, application.getClassLoader());
        if (child != null) {
            sources.add(child);
        }
        return new LaunchRequest(
                resources != null ? resources : new DefaultResourceLoader(application.getClassLoader()),
                List.copyOf(sources),
                application.getAdditionalProfiles());
    }

    boolean beforeSpring() {
        return springResources == null;
    }

    ResourceLoader resources() {
        return springResources != null ? springResources : new DefaultResourceLoader(classLoader());
    }

    public ClassLoader classLoader() {
        ClassLoader loader = springResources != null
                ? springResources.getClassLoader()
                : Thread.currentThread().getContextClassLoader();
        return Objects.requireNonNullElse(loader, LaunchRequest.class.getClassLoader());
    }
}
