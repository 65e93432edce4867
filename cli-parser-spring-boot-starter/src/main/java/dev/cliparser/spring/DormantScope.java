package dev.cliparser.spring;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.Scope;

/** Makes no bean, and says why. A scope is the one place whose exception Spring does not wrap in words of its own. */
final class DormantScope implements Scope {
    static final String NAME = "cliDormant";

    private final UnaryOperator<String> reasonByBeanName;

    DormantScope(UnaryOperator<String> reasonByBeanName) {
        this.reasonByBeanName = reasonByBeanName;
    }

    @Override
    public Object get(String name, ObjectFactory<?> maker) {
        throw new AbsentValueException(reasonByBeanName.apply(name));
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
