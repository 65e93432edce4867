package dev.cliparser.annotation.internal.metadata;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads annotations by reflection, which works for every class but is slow to start. */
final class ReflectionAnnotations {
    private record Member(Method method, @Nullable Object fallback) {}

    private final Map<Class<?>, List<Member>> members = new HashMap<>();

    /** For each record, the annotations of its canonical constructor's parameters, by the component's name. */
    private final Map<Class<?>, Map<String, List<Annotation>>> onParameters = new HashMap<>();

    List<AnnotationAttributes> read(Class<?> type) {
        return among(List.of(type.getDeclaredAnnotations()));
    }

    /** Returns this library's annotations on a component, or else on its parameter of the canonical constructor. */
    List<AnnotationAttributes> read(RecordComponent component) {
        List<AnnotationAttributes> found = among(List.of(component.getDeclaredAnnotations()));
        return found.isEmpty()
                ? among(onParameters(component.getDeclaringRecord()).getOrDefault(component.getName(), List.of()))
                : found;
    }

    private Map<String, List<Annotation>> onParameters(Class<?> record) {
        Map<String, List<Annotation>> byName = onParameters.get(record);
        if (byName == null) {
            byName = new HashMap<>();
            RecordComponent[] components = record.getRecordComponents();
            Annotation[][] annotations =
                    RecordClass.canonicalConstructor(record, components).getParameterAnnotations();
            for (int i = 0; i < components.length; i++) {
                byName.put(components[i].getName(), List.of(annotations[i]));
            }
            onParameters.put(record, byName);
        }
        return byName;
    }

    List<AnnotationAttributes> among(List<Annotation> annotations) {
        List<AnnotationAttributes> found = new ArrayList<>(1);
        for (Annotation annotation : annotations) {
            if (annotation.annotationType().getName().startsWith(AnnotationAttributes.CLASS_PREFIX)) {
                found.add(attributesOf(annotation));
            }
        }
        return found;
    }

    /** Each library's {@code Nullable} has other targets, and so ends up on the type, the field or the accessor. */
    boolean isNullable(RecordComponent component) {
        try {
            return !component.getType().isPrimitive()
                    && (hasNullable(component)
                            || hasNullable(component.getAnnotatedType())
                            || hasNullable(component.getAccessor())
                            || hasNullable(component.getDeclaringRecord().getDeclaredField(component.getName())));
        } catch (NoSuchFieldException hiddenFromReflection) {
            return false;
        }
    }

    private static boolean hasNullable(AnnotatedElement element) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            if (annotation.annotationType().getSimpleName().equals("Nullable")) {
                return true;
            }
        }
        return false;
    }

    private AnnotationAttributes attributesOf(Annotation annotation) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Member member : membersOf(annotation.annotationType())) {
            Object value = valueOf(annotation, member.method);
            if (!Objects.deepEquals(value, member.fallback)) {
                values.put(member.method.getName(), withoutProxies(value));
            }
        }
        return new AnnotationAttributes(annotation.annotationType().getSimpleName(), values);
    }

    private Object withoutProxies(Object value) {
        List<Object> items = new ArrayList<>();
        if (value instanceof Annotation[] nested) {
            for (Annotation annotation : nested) {
                items.add(attributesOf(annotation));
            }
        } else if (value instanceof boolean[] flags) {
            for (boolean flag : flags) {
                items.add(flag);
            }
        }
        return items.isEmpty() ? value : items.toArray();
    }

    private List<Member> membersOf(Class<?> annotationType) {
        List<Member> known = members.get(annotationType);
        if (known == null) {
            known = new ArrayList<>();
            for (Method method : annotationType.getDeclaredMethods()) {
                known.add(new Member(method, method.getDefaultValue()));
            }
            members.put(annotationType, known);
        }
        return known;
    }

    /** Asks the proxy's handler, since {@code Method.invoke} would generate a class for each attribute. */
    @SuppressWarnings("GetClassOnAnnotation") // The proxy class is what is asked about.
    private static Object valueOf(Annotation annotation, Method method) {
        try {
            return Proxy.isProxyClass(annotation.getClass())
                    ? Proxy.getInvocationHandler(annotation).invoke(annotation, method, null)
                    : method.invoke(annotation);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new UndeclaredThrowableException(e);
        }
    }
}
