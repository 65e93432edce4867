package dev.cliparser.spring.internal.beans;

import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.internal.support.SpringNames;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.InstanceSupplier;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * What a bean will ask for, read from its definition without making it.
 *
 * @param madeAfter the beans that it needs by name: its configuration class and its {@code @DependsOn}
 */
public record BeanDependencies(String name, Class<?> type, List<InjectionSite> sites, List<String> madeAfter) {
    private static final Set<String> INJECTING = Set.of(
            Autowired.class.getName(),
            CliValue.class.getName(),
            "jakarta.inject.Inject",
            "jakarta.annotation.Resource");

    /** The beans that can know of the command line, which leaves out the many that Boot brings. */
    public static List<BeanDependencies> ofApplication(DefaultListableBeanFactory factory) {
        return read(factory, false);
    }

    /** The beans that {@link #ofApplication} leaves out. */
    static List<BeanDependencies> ofFramework(DefaultListableBeanFactory factory) {
        return read(factory, true);
    }

    private static List<BeanDependencies> read(DefaultListableBeanFactory factory, boolean framework) {
        List<BeanDependencies> beans = new ArrayList<>();
        for (String name : factory.getBeanDefinitionNames()) {
            BeanDefinition definition = factory.getBeanDefinition(name);
            boolean synthetic = definition instanceof AbstractBeanDefinition detailed && detailed.isSynthetic();
            if (!definition.isAbstract() && !synthetic && isFrameworks(definition, factory) == framework) {
                try {
                    beans.add(of(name, factory));
                } catch (BeansException | IllegalStateException | LinkageError ignored) {
                    // Its class cannot be read, which Spring reports if the bean is ever made.
                }
            }
        }
        return beans;
    }

    private static boolean isFrameworks(BeanDefinition definition, DefaultListableBeanFactory factory) {
        String origin = definition instanceof AnnotatedBeanDefinition annotated
                ? annotated.getMetadata().getClassName()
                : definition.getBeanClassName();
        // After AOT processing a definition's class is the bean's type, such as ApplicationRunner, and not its origin.
        String maker = definition.getFactoryBeanName();
        if (maker != null && definition.getFactoryMethodName() == null && factory.containsBeanDefinition(maker)) {
            origin = factory.getBeanDefinition(maker).getBeanClassName();
        }
        return origin != null && SpringNames.isInfrastructure(origin);
    }

    private static BeanDependencies of(String name, DefaultListableBeanFactory factory) {
        // Asking for the type also resolves the definition's class or factory method.
        Class<?> type = ClassUtils.getUserClass(Objects.requireNonNullElse(factory.getType(name, false), Object.class));
        RootBeanDefinition definition = (RootBeanDefinition) factory.getMergedBeanDefinition(name);
        // After AOT processing the factory method has no name in the definition; only the supplier knows it.
        Method factoryMethod = definition.getResolvedFactoryMethod();
        boolean fromMethod = factoryMethod != null || definition.getFactoryMethodName() != null;
        Class<?> instance = factory.getType(BeanFactory.FACTORY_BEAN_PREFIX + name, false);
        // What is made, and injected into, is a FactoryBean itself and not its product.
        Class<?> made = !fromMethod && definition.hasBeanClass()
                ? ClassUtils.getUserClass(definition.getBeanClass())
                : instance != null && FactoryBean.class.isAssignableFrom(instance) ? instance : type;
        BeanDependencies bean = new BeanDependencies(name, type, new ArrayList<>(), new ArrayList<>());
        if (definition.getFactoryBeanName() != null) {
            bean.madeAfter.add(definition.getFactoryBeanName());
        }
        if (definition.getDependsOn() != null) {
            bean.madeAfter.addAll(Arrays.asList(definition.getDependsOn()));
        }
        Executable creator = fromMethod ? factoryMethod : callsConstructor(definition) ? constructorOf(made) : null;
        if (creator != null && !definition.hasConstructorArgumentValues()) {
            bean.addParameters(creator, creator instanceof Method ? creator.getDeclaringClass() : made);
        }
        bean.addMembers(made);
        return bean;
    }

    /** The suppliers that AOT processing writes stand for the constructor that Spring would have chosen. */
    private static boolean callsConstructor(RootBeanDefinition definition) {
        return definition.getInstanceSupplier() == null || definition.getInstanceSupplier() instanceof InstanceSupplier;
    }

    private static @Nullable Constructor<?> constructorOf(Class<?> type) {
        List<Constructor<?>> written = new ArrayList<>();
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isInjected(constructor)) {
                return constructor;
            }
            if (!constructor.isSynthetic()) {
                written.add(constructor);
            }
        }
        return written.size() == 1 ? written.get(0) : BeanUtils.findPrimaryConstructor(type);
    }

    private void addMembers(Class<?> made) {
        // A record's fields repeat its constructor's annotations, and the JDK's classes have none.
        for (Class<?> at = made; at != null && !at.isRecord() && at.getClassLoader() != null; at = at.getSuperclass()) {
            for (Field field : at.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && isInjected(field)) {
                    add(new DependencyDescriptor(field, true), made);
                }
            }
            for (Method method : ReflectionUtils.getDeclaredMethods(at)) {
                if (!Modifier.isStatic(method.getModifiers()) && !method.isBridge() && isInjected(method)) {
                    addParameters(method, made);
                }
            }
        }
    }

    private void addParameters(Executable executable, Class<?> owner) {
        for (int i = 0; i < executable.getParameterCount(); i++) {
            add(new DependencyDescriptor(MethodParameter.forExecutable(executable, i), true), owner);
        }
    }

    private void add(DependencyDescriptor point, Class<?> owner) {
        point.setContainingClass(owner);
        sites.add(new InjectionSite(point));
    }

    private static boolean isInjected(AnnotatedElement element) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            if (INJECTING.contains(annotation.annotationType().getName())) {
                return true;
            }
        }
        return false;
    }
}
