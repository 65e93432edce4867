package dev.cliparser.spring.internal.beans;

import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.result.CliValueResolver;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.Aware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The beans that this run cannot make, because they need an absent record or value, directly or through others. They
 * are lazy, are left out of optional and collection injection, and say why when they are asked for.
 */
public final class UnavailableBeans {
    private final DefaultListableBeanFactory factory;
    private final DependencyResolver graph;
    private Map<String, Unavailable> unavailable = Map.of();

    /**
     * It is formatted only if the bean is used.
     *
     * @param origin the name of the bean that needs it directly, which may be this one
     * @param lack names the absent record or value
     * @param result null if that belongs to another application
     */
    private record Unavailable(
            BeanDependencies bean,
            String origin,
            String lack,
            @Nullable BoundCommandLine result) {
        String reason() {
            String why = result == null
                    ? StarterMessages.get("absent.other-application", lack)
                    : result.explainAbsence(lack);
            return origin.equals(bean.name())
                    ? StarterMessages.get("absent.bean", origin, why)
                    : StarterMessages.get("absent.bean-through", bean.name(), origin, why);
        }
    }

    public UnavailableBeans(DefaultListableBeanFactory factory) {
        this.factory = factory;
        this.graph = new DependencyResolver(factory);
    }

    public boolean contains(String name) {
        return unavailable.containsKey(name);
    }

    public List<BeanDependencies> beans() {
        List<BeanDependencies> beans = new ArrayList<>();
        for (Unavailable one : unavailable.values()) {
            beans.add(one.bean());
        }
        return beans;
    }

    /** Why a bean cannot be made, if it is unavailable. */
    public @Nullable String reasonOf(String name) {
        Unavailable one = unavailable.getOrDefault(name, unavailable.get(ScopedProxyUtils.getTargetBeanName(name)));
        return one == null ? null : one.reason();
    }

    /** The bean that directly needs what an unavailable one lacks. */
    public String originOf(String name) {
        return Objects.requireNonNull(unavailable.get(name)).origin();
    }

    /** Why there is no bean of a type, if one is unavailable. */
    public @Nullable String whyNo(Class<?> type) {
        return unavailable.values().stream()
                .filter(one -> type.isAssignableFrom(one.bean().type()))
                .findFirst()
                .map(Unavailable::reason)
                .orElse(null);
    }

    /** The result is null in an application that has no command line of its own. */
    public void disableAll(
            List<BeanDependencies> applicationBeans, @Nullable BoundCommandLine result, OtherApplications others) {
        Map<String, Unavailable> found = new LinkedHashMap<>();
        for (BeanDependencies bean : applicationBeans) {
            Unavailable one = factory.containsSingleton(bean.name()) ? null : directLack(bean, result, others);
            if (one != null) {
                found.put(bean.name(), one);
            }
        }
        if (found.isEmpty()) {
            return;
        }
        List<BeanDependencies> all = new ArrayList<>(applicationBeans);
        all.addAll(BeanDependencies.ofFramework(factory));
        spread(all, found);
        for (Unavailable one : found.values()) {
            if (one.result() != null) {
                UnreachableRunnerCheck.rejectIfNeverRun(one.bean(), one.lack(), all, graph, one.result());
            }
        }
        unavailable = found;
        factory.registerScope(
                UnavailableBeanScope.NAME,
                new UnavailableBeanScope(
                        name -> Objects.requireNonNull(found.get(name)).reason()));
        Set<String> removed = new HashSet<>();
        for (Unavailable one : found.values()) {
            disable(one, removed);
        }
        breakTies(
                beans().stream().filter(bean -> !removed.contains(bean.name())).toList());
        factory.clearMetadataCache();
    }

    /** If all beans of a type are unavailable, a look-up must pick one to learn that, instead of finding too many. */
    private void breakTies(List<BeanDependencies> disabled) {
        Set<Class<?>> withPrimary = new HashSet<>();
        for (BeanDependencies bean : disabled) {
            Set<Class<?>> types = new HashSet<>(ClassUtils.getAllInterfacesForClassAsSet(bean.type()));
            for (Class<?> at = bean.type();
                    at != null && at != Object.class && at != Record.class;
                    at = at.getSuperclass()) {
                types.add(at);
            }
            types.removeIf(UnavailableBeans::isOnlyAboutItself);
            // Two primary beans of one type would be too many again.
            if (Collections.disjoint(types, withPrimary)) {
                factory.getBeanDefinition(bean.name()).setPrimary(true);
                withPrimary.addAll(types);
            }
        }
    }

    private @Nullable Unavailable directLack(
            BeanDependencies bean, @Nullable BoundCommandLine result, OtherApplications others) {
        for (InjectionSite site : bean.sites()) {
            String key = site.key();
            Class<?> type = site.type().toClass();
            if (key == null) {
                boolean ofOther = others.hasRecord(type);
                boolean absent = ofOther || (result != null && result.lacks(type));
                // The application may have a bean of its own of a record's type.
                if (absent && site.isRequired() && graph.suppliers(bean, site).isEmpty()) {
                    return new Unavailable(bean, bean.name(), type.getName(), ofOther ? null : result);
                }
            } else if (result == null || others.declares(bean.name(), bean.type())) {
                return new Unavailable(bean, bean.name(), CliValueResolver.nameOf(key), null);
            } else if (new CliValueResolver(result).lacks(key, site.type()) && site.isRequired()) {
                return new Unavailable(bean, bean.name(), CliValueResolver.nameOf(key), result);
            }
        }
        return null;
    }

    private void spread(List<BeanDependencies> all, Map<String, Unavailable> found) {
        for (int known = 0; known < found.size(); ) {
            known = found.size();
            for (BeanDependencies bean : all) {
                if (!found.containsKey(bean.name()) && !factory.containsSingleton(bean.name())) {
                    Unavailable cause = unavailableSupplier(bean, found);
                    if (cause != null) {
                        found.put(bean.name(), new Unavailable(bean, cause.origin(), cause.lack(), cause.result()));
                    }
                }
            }
        }
    }

    private @Nullable Unavailable unavailableSupplier(BeanDependencies bean, Map<String, Unavailable> found) {
        for (String name : bean.madeAfter()) {
            Unavailable cause = found.get(factory.canonicalName(name));
            if (cause != null) {
                return cause;
            }
        }
        for (InjectionSite site : bean.sites()) {
            // Finding suppliers goes through all beans, so it is done only if one could be unavailable.
            Class<?> type = DependencyResolver.beanTypeOf(site).toClass();
            if (found.values().stream()
                    .anyMatch(one -> type.isAssignableFrom(one.bean().type()))) {
                List<String> suppliers = graph.suppliers(bean, site);
                if (!suppliers.isEmpty() && found.keySet().containsAll(suppliers)) {
                    return found.get(suppliers.get(0));
                }
            }
        }
        return null;
    }

    private void disable(Unavailable one, Set<String> removed) {
        String name = one.bean().name();
        BeanDefinition definition = factory.getBeanDefinition(name);
        if (isCalledByFramework(one.bean().type()) || removed.contains(definition.getFactoryBeanName())) {
            removed.add(name);
            factory.removeBeanDefinition(name);
            return;
        }
        // Spring would otherwise make a FactoryBean just to ask it for its product's type.
        definition.setAttribute(FactoryBean.OBJECT_TYPE_ATTRIBUTE, one.bean().type());
        definition.setAutowireCandidate(false);
        definition.setPrimary(false);
        definition.setLazyInit(true);
        definition.setScope(UnavailableBeanScope.NAME);
    }

    /** Spring makes runners, listeners, lifecycles, filters and their like even if they are lazy. */
    private static boolean isCalledByFramework(Class<?> type) {
        return Stream.of(ClassUtils.getAllInterfacesForClass(type)).anyMatch(UnavailableBeans::isFrameworkContract)
                || Stream.of(ReflectionUtils.getAllDeclaredMethods(type))
                        .filter(method -> method.getDeclaredAnnotations().length > 0)
                        .anyMatch(method -> AnnotatedElementUtils.hasAnnotation(method, EventListener.class));
    }

    private static boolean isFrameworkContract(Class<?> contract) {
        String name = contract.getName();
        return Stream.of(contract.getInterfaces()).anyMatch(UnavailableBeans::isFrameworkContract)
                || (!isOnlyAboutItself(contract)
                        && (name.startsWith("org.springframework.") || name.startsWith("jakarta.")));
    }

    private static boolean isOnlyAboutItself(Class<?> type) {
        return type.getName().startsWith("org.springframework.beans.")
                || (type.isInterface() && Aware.class.isAssignableFrom(type))
                || type == Ordered.class;
    }
}
