package dev.cliparser.spring;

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
final class HandlerFinder {
    private final DefaultListableBeanFactory factory;
    private final List<BeanNeeds> beans;
    private final DormantBeans dormant;
    private final OtherApplications others;
    private final List<HandlerMethod> methods;

    /** The beans that were made to look for handlers, so that a prototype is not made twice. */
    private final Map<String, Object> made = new HashMap<>();

    HandlerFinder(
            DefaultListableBeanFactory factory, List<BeanNeeds> beans, DormantBeans dormant, OtherApplications others) {
        this.factory = factory;
        this.beans = beans;
        this.dormant = dormant;
        this.others = others;
        this.methods = ownOf(HandlerMethod.of(beans));
    }

    /** The handlers that are not another application's. */
    private List<HandlerMethod> ownOf(List<HandlerMethod> handlers) {
        List<HandlerMethod> own = new ArrayList<>();
        for (HandlerMethod handler : handlers) {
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

    List<HandlerMethod> methods() {
        return methods;
    }

    /** The application's beans that this run can make. */
    List<BeanNeeds> availableBeans() {
        return beans.stream().filter(bean -> !dormant.contains(bean.name())).toList();
    }

    /** Why a handler's bean cannot be made, or null. */
    @Nullable
    String whyUnavailable(HandlerMethod handler) {
        return dormant.reasonOf(handler.beanName());
    }

    Object beanOf(HandlerMethod handler) {
        Object bean = made.remove(handler.beanName());
        return bean != null ? bean : factory.getBean(handler.beanName());
    }

    /** A {@code @Bean} method's return type may hide the class that has the handlers. Returns whether one did. */
    boolean lookInSingletons() {
        boolean added = false;
        for (BeanNeeds bean : beans) {
            added |= lookIn(bean, factory.getSingleton(bean.name()));
        }
        return added;
    }

    /** The same for prototypes and lazy beans, which must be made for it. So it is a last resort. */
    boolean lookInUnmadeBeans() {
        boolean added = false;
        for (BeanNeeds bean : availableBeans()) {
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

    private boolean lookIn(BeanNeeds bean, @Nullable Object instance) {
        if (instance == null
                || instance.getClass() == bean.type()
                || !bean.type().isInstance(instance)) {
            return false;
        }
        Class<?> type = ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(instance));
        List<HandlerMethod> actual = ownOf(HandlerMethod.of(bean.name(), type));
        if (actual.isEmpty()
                || actual.size() <= HandlerMethod.of(bean.name(), bean.type()).size()) {
            return false;
        }
        methods.removeIf(known -> known.beanName().equals(bean.name()));
        methods.addAll(actual);
        return true;
    }
}
