package dev.cliparser.spring.internal.handler;

import dev.cliparser.spring.internal.beans.BeanDependencies;
import dev.cliparser.spring.internal.beans.OtherApplications;
import dev.cliparser.spring.internal.beans.UnavailableBeans;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Finds the handlers: first in the bean definitions, and later in the beans whose declared type hid them. */
public final class HandlerFinder {
    private final DefaultListableBeanFactory factory;
    private final List<BeanDependencies> beans;
    private final UnavailableBeans unavailable;
    private final OtherApplications others;
    private final List<CliHandlerMethod> methods;

    /** The beans that were made to look for handlers, so that a prototype is not made twice. */
    private final Map<String, Object> made = new HashMap<>();

    public HandlerFinder(
            DefaultListableBeanFactory factory,
            List<BeanDependencies> beans,
            UnavailableBeans unavailable,
            OtherApplications others) {
        this.factory = factory;
        this.beans = beans;
        this.unavailable = unavailable;
        this.others = others;
        this.methods = ownOf(CliHandlerMethod.of(beans));
    }

    /** The handlers that are not another application's. */
    private List<CliHandlerMethod> ownOf(List<CliHandlerMethod> handlers) {
        List<CliHandlerMethod> own = new ArrayList<>();
        for (CliHandlerMethod handler : handlers) {
            boolean ofOther = others.declares(handler.beanName(), handler.beanType());
            for (Class<?> type : handler.method().getParameterTypes()) {
                ofOther |= others.hasRecord(type);
            }
            if (!ofOther) {
                own.add(handler);
            }
        }
        return own;
    }

    public List<CliHandlerMethod> methods() {
        return methods;
    }

    /** The application's beans that this run can make. */
    List<BeanDependencies> availableBeans() {
        return beans.stream().filter(bean -> !unavailable.contains(bean.name())).toList();
    }

    /** Why a handler's bean cannot be made, or null. */
    @Nullable
    String whyUnavailable(CliHandlerMethod handler) {
        return unavailable.reasonOf(handler.beanName());
    }

    Object beanOf(CliHandlerMethod handler) {
        Object bean = made.remove(handler.beanName());
        return bean != null ? bean : factory.getBean(handler.beanName());
    }

    /** A {@code @Bean} method's return type may hide the class that has the handlers. Returns whether one did. */
    boolean lookInSingletons() {
        boolean added = false;
        for (BeanDependencies bean : beans) {
            added |= lookIn(bean, factory.getSingleton(bean.name()));
        }
        return added;
    }

    /** The same for prototypes and lazy beans, which must be made for it. So it is a last resort. */
    boolean lookInUnmadeBeans() {
        boolean added = false;
        for (BeanDependencies bean : availableBeans()) {
            BeanDefinition definition = factory.getMergedBeanDefinition(bean.name());
            boolean hidesClass = bean.type() == Object.class
                    || Modifier.isAbstract(bean.type().getModifiers());
            boolean unmade =
                    definition.isPrototype() || (definition.isSingleton() && !factory.containsSingleton(bean.name()));
            if (hidesClass && unmade) {
                try {
                    Object instance = factory.getBean(bean.name());
                    made.put(bean.name(), instance);
                    added |= lookIn(bean, instance);
                } catch (UnsatisfiedDependencyException ignored) {
                    // It is made with arguments, so no handler of it could be called.
                }
            }
        }
        return added;
    }

    private boolean lookIn(BeanDependencies bean, @Nullable Object instance) {
        if (instance == null
                || instance.getClass() == bean.type()
                || !bean.type().isInstance(instance)) {
            return false;
        }
        Class<?> type = ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(instance));
        List<CliHandlerMethod> actual = ownOf(CliHandlerMethod.of(bean.name(), type));
        if (actual.isEmpty()
                || actual.size()
                        <= CliHandlerMethod.of(bean.name(), bean.type()).size()) {
            return false;
        }
        methods.removeIf(known -> known.beanName().equals(bean.name()));
        methods.addAll(actual);
        return true;
    }
}
