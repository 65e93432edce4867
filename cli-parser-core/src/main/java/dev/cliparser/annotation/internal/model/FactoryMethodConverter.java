package dev.cliparser.annotation.internal.model;

import dev.cliparser.Converter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts with a type's own static factory method or constructor that takes one string. */
final class FactoryMethodConverter implements Converter<Object> {
    private static final List<String> METHOD_NAMES = List.of("of", "from", "parse", "valueOf");

    private final Executable maker;

    private FactoryMethodConverter(Executable maker) {
        this.maker = maker;
    }

    static @Nullable FactoryMethodConverter of(Class<?> type) {
        Method[] methods = type.getDeclaredMethods();
        for (String name : METHOD_NAMES) {
            for (Method method : methods) {
                if (method.getName().equals(name)
                        && Modifier.isStatic(method.getModifiers())
                        && type.isAssignableFrom(method.getReturnType())
                        && takesText(method)) {
                    return new FactoryMethodConverter(method);
                }
            }
        }
        // A converter may run more than once, and new FileWriter(text) would empty a file each time.
        if (Modifier.isAbstract(type.getModifiers()) || AutoCloseable.class.isAssignableFrom(type)) {
            return null;
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (takesText(constructor)) {
                return new FactoryMethodConverter(constructor);
            }
        }
        return null;
    }

    @Override
    public Object convert(String text) throws Exception {
        try {
            return maker instanceof Method method
                    ? method.invoke(null, text)
                    : ((Constructor<?>) maker).newInstance(text);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    private static boolean takesText(Executable maker) {
        if (maker.getParameterCount() != 1) {
            return false;
        }
        Class<?> parameter = maker.getParameterTypes()[0];
        // The implicit constructor of a private record is private too, which does not mean that it must not be used.
        boolean withheld = Modifier.isPrivate(maker.getModifiers())
                && !Modifier.isPrivate(maker.getDeclaringClass().getModifiers());
        return (parameter == String.class || parameter == CharSequence.class) && !withheld && maker.trySetAccessible();
    }
}
