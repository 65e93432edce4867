package dev.cliparser.spring.internal.support;

import dev.cliparser.Completer;
import dev.cliparser.Values;
import dev.cliparser.internal.model.PendingValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Stands in a definition for a completer that Spring makes. Until there is a context, it puts the answer off. */
public record BeanCompleter(Class<? extends Completer> type) implements Completer {
    /** A definition is immutable and may be shared, so the beans come beside it, for one call. */
    private static final ThreadLocal<Optional<DefaultListableBeanFactory>> BEANS = new ThreadLocal<>();

    /** Lets such completers use these beans, which are null if there are none yet. */
    public static @Nullable String during(@Nullable DefaultListableBeanFactory beans, Supplier<@Nullable String> work) {
        BEANS.set(Optional.ofNullable(beans));
        try {
            return work.get();
        } finally {
            BEANS.remove();
        }
    }

    @Override
    public List<String> complete(String start, Values line) {
        Optional<DefaultListableBeanFactory> beans = BEANS.get();
        if (beans == null) {
            throw new IllegalStateException(StarterMessages.get("completer.no-application", type.getName()));
        }
        DefaultListableBeanFactory factory = beans.orElseThrow(() -> new PendingValue(true));
        if (factory.getBeanNamesForType(type, true, false).length == 0) {
            RootBeanDefinition definition = new RootBeanDefinition(type);
            // After AOT processing there is no post-processor to find the constructor.
            definition.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR);
            factory.registerBeanDefinition(type.getName(), definition);
        }
        return factory.getBean(type).complete(start, line);
    }
}
