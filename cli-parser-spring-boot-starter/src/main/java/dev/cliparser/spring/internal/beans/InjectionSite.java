package dev.cliparser.spring.internal.beans;

import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.CliValue;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** One injection point of a bean: a field, or a parameter of its constructor, factory method or a setter. */
public record InjectionSite(DependencyDescriptor point) {
    /** The key, if this is a {@code @CliValue}. */
    public @Nullable String key() {
        CliValue value = point.getAnnotation(CliValue.class);
        return value == null ? null : value.value();
    }

    /** The type that is asked for, without an {@code Optional} or provider around it. */
    public ResolvableType type() {
        ResolvableType type = point.getResolvableType();
        if (type.toClass().isPrimitive() && hasDefaultArgument()) {
            // It can do without a value, as a boxed one can.
            return ResolvableType.forClass(ClassUtils.resolvePrimitiveIfNecessary(type.toClass()));
        }
        return isWrapped() ? type.getGeneric() : type;
    }

    private boolean hasDefaultArgument() {
        MethodParameter parameter = point.getMethodParameter();
        return parameter != null && RecordTypes.isKotlin(parameter.getDeclaringClass()) && parameter.isOptional();
    }

    /** Whether the bean cannot be made without it. */
    public boolean isRequired() {
        return point.isRequired()
                && !isWrapped()
                && !isNullable()
                && !isLazy(point.getAnnotation(Lazy.class))
                && point.getAnnotation(Value.class) == null
                && !isDeclaredOptional(point.getAnnotation(Autowired.class))
                && !(point.getMember() instanceof Executable executable
                        && isDeclaredOptional(executable.getAnnotation(Autowired.class)));
    }

    /** Spring Framework 6 overlooks annotations on the type, which JSpecify's is. */
    public boolean isNullable() {
        Field field = point.getField();
        MethodParameter parameter = point.getMethodParameter();
        AnnotatedType type = field != null
                ? field.getAnnotatedType()
                : Objects.requireNonNull(parameter).getParameter().getAnnotatedType();
        return type.isAnnotationPresent(Nullable.class);
    }

    /** Where it stands, for a message. */
    public String place() {
        String owner = point.getMember().getDeclaringClass().getName();
        return point.getMember() instanceof Constructor
                ? owner
                : owner + "." + point.getMember().getName();
    }

    private boolean isWrapped() {
        Class<?> type = point.getDependencyType();
        return type == Optional.class
                || ObjectFactory.class.isAssignableFrom(type)
                || type.getName().equals("jakarta.inject.Provider");
    }

    private static boolean isLazy(@Nullable Lazy lazy) {
        return lazy != null && lazy.value();
    }

    private static boolean isDeclaredOptional(@Nullable Autowired autowired) {
        return autowired != null && !autowired.required();
    }
}
