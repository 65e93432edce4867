package dev.cliparser.spring.internal.beans;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.ResolvableType;

/** Tells which beans Spring would inject where, without making any. */
record DependencyResolver(DefaultListableBeanFactory factory) {

    /** The class of the beans that an injection site is satisfied by: a collection's elements, or else its own type. */
    static ResolvableType beanTypeOf(InjectionSite site) {
        ResolvableType type = site.type();
        if (type.isArray()) {
            return type.getComponentType();
        }
        if (type.toClass() == Map.class) {
            return type.getGeneric(1);
        }
        return type.toClass().isInterface() && Collection.class.isAssignableFrom(type.toClass())
                ? type.asCollection().getGeneric()
                : type;
    }

    /** The beans of which a bean must get at least one for an injection site. None if it can do without. */
    List<String> suppliers(BeanDependencies bean, InjectionSite site) {
        if (site.key() != null || !site.isRequired()) {
            return List.of();
        }
        ResolvableType type = beanTypeOf(site);
        boolean many = !type.equals(site.type());
        if (many && takesEmptyCollection(site)) {
            return List.of();
        }
        DependencyDescriptor point = new DependencyDescriptor(site.point()) {
            private static final long serialVersionUID = 1;

            @Override
            public ResolvableType getResolvableType() {
                return type;
            }
        };
        List<String> candidates = new ArrayList<>();
        for (String name : factory.getBeanNamesForType(type.toClass(), true, false)) {
            if (!name.equals(bean.name()) && factory.isAutowireCandidate(name, point)) {
                candidates.add(name);
            }
        }
        return many || candidates.size() < 2 ? candidates : preferred(candidates, site);
    }

    /** Where the author has said which bean is meant, no other may stand in for it. */
    private List<String> preferred(List<String> candidates, InjectionSite site) {
        for (String name : candidates) {
            if (factory.containsBeanDefinition(name)
                    && factory.getBeanDefinition(name).isPrimary()) {
                return List.of(name);
            }
        }
        site.point().initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        String wanted = site.point().getDependencyName();
        return wanted != null && candidates.contains(wanted) ? List.of(wanted) : candidates;
    }

    private static boolean takesEmptyCollection(InjectionSite site) {
        return site.point().getMember() instanceof Constructor
                || (site.point().getMember() instanceof Method method && method.isAnnotationPresent(Bean.class));
    }
}
