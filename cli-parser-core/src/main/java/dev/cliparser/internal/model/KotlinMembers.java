package dev.cliparser.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.KProperty;
import kotlin.reflect.KType;
import kotlin.reflect.KTypeProjection;
import kotlin.reflect.jvm.KCallablesJvm;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;

/** What only kotlin-reflect knows of a method or a field. Ask {@link RecordTypes#canReadKotlin} before using it. */
public final class KotlinMembers {
    private KotlinMembers() {}

    /** Calls a method, and leaves the parameters at these indexes to their default arguments, where they have one. */
    public static @Nullable Object call(
            Method method, @Nullable Object receiver, @Nullable Object[] arguments, Set<Integer> absent)
            throws InvocationTargetException, IllegalAccessException {
        KFunction<?> function = ReflectJvmMapping.getKotlinFunction(method);
        if (function == null) {
            return method.invoke(receiver, arguments);
        }
        Map<KParameter, @Nullable Object> given = new HashMap<>();
        for (KParameter parameter : function.getParameters()) {
            int index = parameter.getIndex() - 1;
            if (index < 0) {
                // A method that is static for Java belongs to an object in Kotlin.
                KClass<?> owner =
                        (KClass<?>) Objects.requireNonNull(parameter.getType().getClassifier());
                given.put(parameter, receiver != null ? receiver : owner.getObjectInstance());
            } else if (!parameter.isOptional() || !absent.contains(index)) {
                given.put(
                        parameter,
                        KotlinCollections.fit(
                                arguments[index], parameter.getType().toString()));
            }
        }
        KCallablesJvm.setAccessible(function, true);
        return function.callBy(given);
    }

    /** Whether the compiler has added a method, as it does for {@code @JvmOverloads}. */
    public static boolean isGenerated(Method method) {
        return ReflectJvmMapping.getKotlinFunction(method) == null;
    }

    /** The annotations inside a property's type, as in {@code List<@Min(1) Int>}. Java may not see them. */
    public static List<Annotation> typeAnnotationsOf(Field field) {
        KProperty<?> property = ReflectJvmMapping.getKotlinProperty(field);
        List<Annotation> found = new ArrayList<>();
        if (property != null) {
            collect(property.getReturnType(), found);
        }
        return found;
    }

    private static void collect(KType type, List<Annotation> found) {
        found.addAll(type.getAnnotations());
        for (KTypeProjection argument : type.getArguments()) {
            if (argument.getType() != null) {
                collect(Objects.requireNonNull(argument.getType()), found);
            }
        }
    }
}
