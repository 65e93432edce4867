package dev.cliparser.annotation.internal.model;

import dev.cliparser.Converter;
import dev.cliparser.internal.model.RecordTypes;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts with a type's own static factory method or constructor that takes one string. */
final class FactoryMethodConverter implements Converter<Object> {
    private static final List<String> METHOD_NAMES = List.of("of", "from", "parse", "valueOf");

    private final Executable maker;

    /** The Kotlin companion object whose method it is; null for a static method or a constructor. */
    private final @Nullable Field companion;

    private FactoryMethodConverter(Executable maker, @Nullable Field companion) {
        this.maker = maker;
        this.companion = companion;
    }

    static @Nullable FactoryMethodConverter of(Class<?> type) {
        FactoryMethodConverter factory = ofMethod(type, null);
        if (factory != null) {
            return factory;
        }
        // A converter may run more than once, and new FileWriter(text) would empty a file each time.
        if (Modifier.isAbstract(type.getModifiers()) || AutoCloseable.class.isAssignableFrom(type)) {
            return null;
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (takesText(constructor)) {
                factory = ofCompanion(type);
                return factory != null ? factory : new FactoryMethodConverter(constructor, null);
            }
        }
        return null;
    }

    /** Such a factory alone does not make a data class one value, since that is a set of options without it. */
    static @Nullable FactoryMethodConverter ofCompanion(Class<?> type) {
        Field companion = RecordTypes.companionOf(type);
        return companion != null && companion.trySetAccessible() ? ofMethod(type, companion) : null;
    }

    private static @Nullable FactoryMethodConverter ofMethod(Class<?> type, @Nullable Field companion) {
        Method[] methods = (companion == null ? type : companion.getType()).getDeclaredMethods();
        for (String name : METHOD_NAMES) {
            for (Method method : methods) {
                // Kotlin adds "$" and the module to the name of an internal function.
                if ((method.getName().equals(name)
                                || (companion != null && method.getName().startsWith(name + "$")))
                        && (companion != null || Modifier.isStatic(method.getModifiers()))
                        && type.isAssignableFrom(method.getReturnType())
                        && takesText(method)) {
                    return new FactoryMethodConverter(method, companion);
                }
            }
        }
        return null;
    }

    @Override
    public Object convert(String text) throws Exception {
        try {
            return maker instanceof Method method
                    ? method.invoke(companion == null ? null : companion.get(null), text)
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
