package dev.cliparser.spring.internal.definition;

import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.util.ReflectionUtils;

/** The customizers and listeners of an application, from all places that can name one, in {@code @Order}. */
final class ExtensionLoader {
    private ExtensionLoader() {}

    /** Spring's own loader starts the logging system, which takes longer than all of help. */
    static List<CommandCustomizer> ofLibraries(LaunchRequest launch) {
        ClassLoader loader = launch.classLoader();
        return !launch.beforeSpring() || isNamedInFactories(loader)
                ? SpringFactoriesLoader.loadFactories(CommandCustomizer.class, loader)
                : List.of();
    }

    private static boolean isNamedInFactories(ClassLoader loader) {
        try {
            for (URL file : Collections.list(loader.getResources(SpringFactoriesLoader.FACTORIES_RESOURCE_LOCATION))) {
                try (InputStream in = file.openStream()) {
                    if (new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                            .contains(CommandCustomizer.class.getName())) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where no order is given, libraries come first, so that the application can change what they add. */
    static <T> List<T> load(Class<T> kind, List<T> ofLibraries, Set<Class<?>> named, DefinitionBeans beans) {
        List<T> all = new ArrayList<>(ofLibraries);
        for (Class<?> type : named) {
            all.add(kind.cast(instantiate(type)));
        }
        if (all.size() > 1) {
            AnnotationAwareOrderComparator.sort(all);
        }
        all.addAll(beans.all(kind));
        return all;
    }

    private static <T> T instantiate(Class<T> type) {
        try {
            return ReflectionUtils.accessibleConstructor(type).newInstance();
        } catch (NoSuchMethodException | InstantiationException | IllegalAccessException e) {
            throw StarterMessages.error("extension.constructor", type.getName());
        } catch (ReflectiveOperationException e) {
            ReflectionUtils.handleReflectionException(e);
            throw new IllegalStateException(e);
        }
    }
}
