package dev.cliparser.spring.internal.beans;

import dev.cliparser.spring.internal.support.AbsentValueException;
import dev.cliparser.spring.internal.support.CallStack;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.Scope;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Makes no bean, and says why. A scope is the one place whose exception Spring does not wrap in words of its own. */
record UnavailableBeanScope(UnaryOperator<String> reasonByBeanName) implements Scope {
    static final String NAME = "cliUnavailable";

    @Override
    public Object get(String name, ObjectFactory<?> maker) {
        if (CallStack.isOptionalLookup()) {
            return noBean();
        }
        throw new AbsentValueException(reasonByBeanName.apply(name));
    }

    /** Spring's marker for a bean that is null, which those methods leave out. Its class is not public. */
    private static Object noBean() {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        factory.registerBeanDefinition(NAME, new RootBeanDefinition(Object.class, () -> null));
        return factory.getBean(NAME);
    }

    @Override
    public @Nullable Object remove(String name) {
        return null;
    }

    @Override
    public void registerDestructionCallback(String name, Runnable callback) {}

    @Override
    public @Nullable Object resolveContextualObject(String key) {
        return null;
    }

    @Override
    public @Nullable String getConversationId() {
        return null;
    }
}
