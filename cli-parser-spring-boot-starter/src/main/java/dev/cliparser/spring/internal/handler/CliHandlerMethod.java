package dev.cliparser.spring.internal.handler;

import dev.cliparser.internal.model.KotlinMembers;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.internal.beans.BeanDependencies;
import dev.cliparser.spring.internal.beans.InjectionSite;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.core.MethodParameter;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.util.ReflectionUtils;

/** A bean's method with {@link CliHandler}, as it was written. */
public record CliHandlerMethod(String beanName, Class<?> beanType, Method method) {
    /** The annotation's default. No command has this name, whereas the empty name is the root's. */
    private static final String UNNAMED = "\n";

    static List<CliHandlerMethod> of(List<BeanDependencies> beans) {
        Set<String> seen = new HashSet<>();
        List<CliHandlerMethod> handlers = new ArrayList<>();
        for (BeanDependencies bean : beans) {
            String name = ScopedProxyUtils.isScopedTarget(bean.name())
                    ? ScopedProxyUtils.getOriginalBeanName(bean.name())
                    : bean.name();
            List<CliHandlerMethod> own = of(name, bean.type());
            if (!own.isEmpty() && seen.add(name)) {
                handlers.addAll(own);
            }
        }
        return handlers;
    }

    /** The handlers with {@code context = false} among those of the classes that were passed to {@code run}. */
    public static List<CliHandlerMethod> withoutContext(List<Class<?>> sources) {
        List<CliHandlerMethod> handlers = new ArrayList<>();
        for (Class<?> source : sources) {
            for (CliHandlerMethod handler : of(source.getSimpleName(), source)) {
                if (!handler.needsContext()) {
                    handlers.add(handler);
                }
            }
        }
        return handlers;
    }

    public static List<CliHandlerMethod> of(String beanName, Class<?> type) {
        Map<Method, CliHandlerMethod> byImplementation = new LinkedHashMap<>();
        collect(beanName, type, type, byImplementation);
        return List.copyOf(byImplementation.values());
    }

    private static void collect(
            String beanName, Class<?> type, @Nullable Class<?> at, Map<Method, CliHandlerMethod> found) {
        if (at == null || at.getClassLoader() == null || at.getName().startsWith("org.springframework.")) {
            return;
        }
        for (Method method : methodsOf(at)) {
            if (!method.isBridge() && method.isAnnotationPresent(CliHandler.class) && !isKotlinsOverload(method)) {
                found.putIfAbsent(
                        AopUtils.getMostSpecificMethod(method, type), new CliHandlerMethod(beanName, type, method));
            }
        }
        collect(beanName, type, at.getSuperclass(), found);
        for (Class<?> contract : at.getInterfaces()) {
            collect(beanName, type, contract, found);
        }
    }

    private static boolean isKotlinsOverload(Method method) {
        Class<?> owner = method.getDeclaringClass();
        return RecordTypes.isKotlin(owner)
                && Stream.of(methodsOf(owner))
                        .anyMatch(other -> other.getName().equals(method.getName())
                                && other.getParameterCount() > method.getParameterCount())
                && RecordTypes.canReadKotlin()
                && KotlinMembers.isGenerated(method);
    }

    private static Method[] methodsOf(Class<?> type) {
        try {
            return ReflectionUtils.getDeclaredMethods(type);
        } catch (IllegalStateException e) {
            // A library's class may mention an optional dependency that is not there.
            return new Method[0];
        }
    }

    /** The path of the command that the annotation names, if it names one. */
    @Nullable
    String commandName() {
        String name =
                Objects.requireNonNull(method.getAnnotation(CliHandler.class)).value();
        return name.equals(UNNAMED) ? null : name;
    }

    boolean needsContext() {
        return Objects.requireNonNull(method.getAnnotation(CliHandler.class)).context();
    }

    /** Whether it returns something to print. */
    public boolean hasResult() {
        return method.getReturnType() != void.class && method.getReturnType() != int.class;
    }

    /** Whether this parameter gets Spring's {@code Environment}, which other handlers' beans can inject. */
    boolean takesEnvironment(InjectionSite parameter) {
        return !needsContext()
                && parameter.key() == null
                && Environment.class.isAssignableFrom(parameter.type().toClass())
                && parameter.type().toClass().isAssignableFrom(ConfigurableEnvironment.class);
    }

    List<InjectionSite> parameters() {
        List<InjectionSite> parameters = new ArrayList<>();
        for (int i = 0; i < method.getParameterCount(); i++) {
            MethodParameter parameter = new MethodParameter(method, i).withContainingClass(beanType);
            parameters.add(new InjectionSite(new DependencyDescriptor(parameter, true)));
        }
        return parameters;
    }

    public String place() {
        return beanType.getName() + "." + method.getName();
    }

    /**
     * Calls it on the bean, which may be a proxy, and is null for a static method.
     *
     * @param absent the indexes of the arguments that no source has given, for which Kotlin may have a default
     */
    @Nullable
    Object call(@Nullable Object bean, @Nullable Object[] arguments, Set<Integer> absent) {
        Method invocable = bean == null ? method : invocableOn(bean);
        ReflectionUtils.makeAccessible(invocable);
        try {
            boolean mayNeedKotlin = !absent.isEmpty()
                    || Stream.of(arguments).anyMatch(one -> one instanceof List || one instanceof Map);
            boolean isKotlin =
                    mayNeedKotlin && RecordTypes.isKotlin(invocable.getDeclaringClass()) && RecordTypes.canReadKotlin();
            return isKotlin
                    ? KotlinMembers.call(invocable, bean, arguments, absent)
                    : invocable.invoke(bean, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure
                    ? failure
                    : new IllegalStateException(StarterMessages.get("handler.failed", place()), e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private Method invocableOn(Object bean) {
        if (AopUtils.isCglibProxy(bean) && Modifier.isFinal(method.getModifiers())) {
            throw StarterMessages.errorAt(place(), "handler.final");
        }
        if (method.getDeclaringClass().isInstance(bean)) {
            return method;
        }
        // A JDK proxy has only the methods of its interfaces, where the parameters may be generic.
        for (Class<?> contract : bean.getClass().getInterfaces()) {
            for (Method declared : contract.getMethods()) {
                if (declared.getName().equals(method.getName())
                        && AopUtils.getMostSpecificMethod(declared, beanType)
                                .equals(AopUtils.getMostSpecificMethod(method, beanType))) {
                    return declared;
                }
            }
        }
        throw StarterMessages.errorAt(place(), "handler.not-on-proxy");
    }
}
