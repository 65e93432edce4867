package dev.cliparser.spring.internal.definition;

import dev.cliparser.spring.internal.support.CallStack;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;

/**
 * What is being started, and with which arguments.
 *
 * @param springResources null before Spring has started, when as few of its classes as possible should be loaded
 * @param sources the application's own classes
 * @param isParent whether this is the parent of a context that starts next
 */
public record LaunchRequest(
        @Nullable ResourceLoader springResources, List<Class<?>> sources, List<String> arguments, boolean isParent) {
    public static LaunchRequest of(SpringApplication application, String[] arguments, boolean test) {
        ResourceLoader resources = application.getResourceLoader();
        Set<Class<?>> sources = new LinkedHashSet<>();
        for (Object source : application.getAllSources()) {
            if (source instanceof Class<?> type) {
                sources.add(type);
            }
        }
        sources.addAll(ImportedSources.of(sources, test ? application.getMainApplicationClass() : null));
        StackTraceElement caller = CallStack.callerOfChild();
        Class<?> child = caller == null ? null : ChildSources.namedBy(caller, application.getClassLoader());
        if (child != null) {
            sources.add(child);
        }
        return new LaunchRequest(
                resources != null ? resources : new DefaultResourceLoader(application.getClassLoader()),
                List.copyOf(sources),
                List.of(arguments),
                caller != null);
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
