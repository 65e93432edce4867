package dev.cliparser.spring.internal.definition;

import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.util.ReflectionUtils;

/** The customizers and listeners of an application, from all places that can name one, in {@code @Order}. */
final class ExtensionLoader {
    private final LaunchRequest launch;
    private final Set<Class<? extends CommandCustomizer>> customizerTypes = new LinkedHashSet<>();
    private final Set<Class<? extends CliListener>> listenerTypes = new LinkedHashSet<>();

    ExtensionLoader(LaunchRequest launch) {
        this.launch = launch;
    }

    void addThoseOf(EnableCliAttributes enable) {
        customizerTypes.addAll(enable.customizers);
        listenerTypes.addAll(enable.listeners);
    }

    boolean namesListeners() {
        return !listenerTypes.isEmpty();
    }

    boolean namesCustomizers() {
        return !customizerTypes.isEmpty();
    }

    /** Where no order is given, libraries come first, so that the application can change what they add. */
    List<CommandCustomizer> customizers(DefinitionBeans beans) {
        List<CommandCustomizer> named = new ArrayList<>();
        ClassLoader loader = launch.classLoader();
        if (!launch.beforeSpring() || isNamedInFactories(loader)) {
            named.addAll(SpringFactoriesLoader.loadFactories(CommandCustomizer.class, loader));
        }
        return join(named, customizerTypes, beans.all(CommandCustomizer.class));
    }

    List<CliListener> listeners(DefinitionBeans beans) {
        return join(new ArrayList<>(), listenerTypes, beans.all(CliListener.class));
    }

    /** Spring's own loader starts the logging system, which takes longer than all of help. */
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

    private static <T> List<T> join(List<T> all, Set<Class<? extends T>> types, List<T> beans) {
        for (Class<? extends T> type : types) {
            all.add(instantiate(type));
        }
        if (all.size() > 1) {
            AnnotationAwareOrderComparator.sort(all);
        }
        all.addAll(beans);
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
