package dev.cliparser.spring;

import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;

/**
 * What is being started, and with which arguments.
 *
 * @param sources the application's own classes
 * @param beforeSpring whether Spring's logging, which is slow to start, must be left alone
 */
record Launch(ResourceLoader resources, List<Class<?>> sources, List<String> arguments, boolean beforeSpring) {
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
                List.of(arguments),
                false);
    }
}
