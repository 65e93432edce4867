package dev.cliparser.spring.internal.beans;

import dev.cliparser.ParsedArguments;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.support.SpringNames;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Registers the result of a parse as singletons, and lets a test's {@code @TestBean} or spy take a record's place. */
public final class RecordBeans {
    private final DefaultListableBeanFactory factory;
    private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();

    public RecordBeans(DefaultListableBeanFactory factory) {
        this.factory = factory;
    }

    /**
     * Spring does not make or post-process them: records are final, so an aspect that matched one would fail to proxy
     * it.
     */
    public void register(BoundCommandLine result) {
        if (result.outcome() instanceof ParsedArguments parsed) {
            register(parsed);
        }
        for (Object record : result.records()) {
            register(record);
        }
    }

    private void register(Object record) {
        // In the context stage, a test has put its own in place by now.
        for (String name :
                hasOverrides() ? factory.getBeanNamesForType(record.getClass(), false, false) : new String[0]) {
            if (factory.containsBeanDefinition(name) && factory.containsSingleton(name) && !names.containsValue(name)) {
                names.put(record, name);
                return;
            }
        }
        String name = record.getClass().getName();
        for (int i = 2; factory.containsLocalBean(name); i++) {
            name = record.getClass().getName() + "#" + i;
        }
        if (hasOverrides()) {
            // A spy needs a definition, although the singleton leaves nothing to make from it.
            RootBeanDefinition definition = new RootBeanDefinition(record.getClass());
            definition.setSynthetic(true);
            factory.registerBeanDefinition(name, definition);
        }
        factory.registerSingleton(name, record);
        names.put(record, name);
    }

    /** Spring wraps a spy around a bean as it makes it, which it never does for a singleton that is handed to it. */
    public void applySpies() {
        if (!hasOverrides()) {
            return;
        }
        BeanPostProcessor spies = factory.getBean(SpringNames.SPY_POST_PROCESSOR_BEAN, BeanPostProcessor.class);
        for (String name : names.values()) {
            Object record = factory.getBean(name);
            Object spy = Objects.requireNonNull(spies.postProcessAfterInitialization(record, name));
            factory.destroySingleton(name);
            factory.registerSingleton(name, spy);
        }
    }

    /** A handler's argument, or what a test has put in its place. */
    public @Nullable Object current(@Nullable Object argument) {
        if (argument instanceof Optional<?> optional) {
            return optional.map(this::current);
        }
        String name = names.get(argument);
        return name == null ? argument : factory.getSingleton(name);
    }

    private boolean hasOverrides() {
        return factory.containsSingleton(SpringNames.SPY_POST_PROCESSOR_BEAN);
    }
}
