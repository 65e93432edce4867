package dev.cliparser.spring.internal.validation;

import dev.cliparser.UsageException;
import dev.cliparser.annotation.Bound;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.internal.model.KotlinMembers;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Finds Bean Validation's constraints on records by name, so that a validator is loaded only where there are some. */
public final class ConstraintDetector {
    private static final String CONSTRAINT = "jakarta.validation.Constraint";
    private static final String VALID = "jakarta.validation.Valid";
    private static final String PROVIDERS = "META-INF/services/jakarta.validation.spi.ValidationProvider";

    private ConstraintDetector() {}

    /** What the constraints of a binder's records object to, by record. Empty if all is well. */
    public static Map<Object, List<UsageException>> violations(RecordBinder<?> binder, Bound bound) {
        ClassLoader loader =
                Objects.requireNonNullElse(binder.type().getClassLoader(), ClassLoader.getSystemClassLoader());
        if (!ClassUtils.isPresent(CONSTRAINT, loader)) {
            return Map.of();
        }
        Set<Class<?>> constrained = RecordTypes.reachableFrom(binder.types());
        constrained.removeIf(type -> !RecordTypes.isRecord(type) || !isConstrained(type));
        if (!constrained.isEmpty() && loader.getResource(PROVIDERS) == null) {
            throw StarterMessages.errorAt(constrained.iterator().next().getName(), "validation.no-provider");
        }
        List<Object> records = new ArrayList<>();
        for (Object record : bound.records()) {
            if (constrained.contains(record.getClass())) {
                records.add(record);
            }
        }
        return records.isEmpty() ? Map.of() : RecordValidator.validate(records, bound);
    }

    private static boolean isConstrained(Class<?> type) {
        if (RecordTypes.isKotlinRecord(type)) {
            rejectConstraintsOnParameters(type);
            warnOfHiddenConstraints(type);
        }
        boolean any = declaresConstraint(type);
        for (Class<?> contract : ClassUtils.getAllInterfacesForClassAsSet(type)) {
            any |= declaresConstraint(contract);
        }
        for (Field field : RecordTypes.fieldsOf(type)) {
            any |= hasConstraint(field) || isConstrained(field.getAnnotatedType());
        }
        return any;
    }

    /** Kotlin may put an annotation on a constructor's parameter, and not on its property's field too. */
    private static void rejectConstraintsOnParameters(Class<?> type) {
        Constructor<?> primary = BeanUtils.findPrimaryConstructor(type);
        List<Field> fields = RecordTypes.fieldsOf(type);
        for (int i = 0; primary != null && i < Math.min(primary.getParameterCount(), fields.size()); i++) {
            if (hasConstraint(primary.getParameters()[i]) && !hasConstraint(fields.get(i))) {
                throw StarterMessages.errorAt(
                        type.getName() + "." + fields.get(i).getName(), "validation.kotlin-target");
            }
        }
    }

    private static void warnOfHiddenConstraints(Class<?> type) {
        for (Field field : RecordTypes.canReadKotlin() ? RecordTypes.fieldsOf(type) : List.<Field>of()) {
            if (field.getGenericType() instanceof ParameterizedType
                    && !isConstrained(field.getAnnotatedType())
                    && KotlinMembers.typeAnnotationsOf(field).stream()
                            .anyMatch(one -> isConstraint(one.annotationType()))) {
                StarterMessages.warn(
                        null, StarterMessages.get("validation.kotlin-type", type.getName() + "." + field.getName()));
            }
        }
    }

    /** Whether the type or one of its arguments has a constraint, as in {@code List<@Min(1) Integer>}. */
    private static boolean isConstrained(AnnotatedType type) {
        boolean any = hasConstraint(type);
        if (type instanceof AnnotatedParameterizedType generic) {
            for (AnnotatedType argument : generic.getAnnotatedActualTypeArguments()) {
                any |= isConstrained(argument);
            }
        } else if (type instanceof AnnotatedWildcardType wildcard) {
            any |= isConstrained(wildcard.getAnnotatedUpperBounds()[0]);
        }
        return any;
    }

    private static boolean declaresConstraint(Class<?> type) {
        boolean any = hasConstraint(type);
        for (Method method : type.getDeclaredMethods()) {
            any |= hasConstraint(method);
        }
        return any;
    }

    private static boolean hasConstraint(AnnotatedElement element) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            Class<?> type = annotation.annotationType();
            // A repeated constraint stands in its nested List annotation.
            Class<?> outer = type.getDeclaringClass();
            if (type.getName().equals(VALID) || isConstraint(type) || (outer != null && isConstraint(outer))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isConstraint(Class<?> type) {
        return Stream.of(type.getDeclaredAnnotations())
                .anyMatch(meta -> meta.annotationType().getName().equals(CONSTRAINT));
    }
}
