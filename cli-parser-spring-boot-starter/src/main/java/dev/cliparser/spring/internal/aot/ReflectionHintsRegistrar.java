package dev.cliparser.spring.internal.aot;

import dev.cliparser.internal.model.RecordTypes;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Registers for reflection the classes that an annotation names, and all that their reading as a command line reaches.
 */
final class ReflectionHintsRegistrar {
    private final ReflectionHints reflection;
    private final Set<Class<?>> seen = new HashSet<>();

    ReflectionHintsRegistrar(ReflectionHints reflection) {
        this.reflection = reflection;
    }

    /** The sealed interfaces among the classes so far. */
    List<Class<?>> sealedInterfaces() {
        return seen.stream().filter(RecordTypes::isSealed).toList();
    }

    /** Follows every attribute that holds classes: records, converters, predicates, customizers and listeners. */
    void addAnnotation(Annotation annotation) {
        if (!annotation.annotationType().getName().startsWith("dev.cliparser.")) {
            return;
        }
        addMethods(annotation.annotationType());
        for (Object value : AnnotationUtils.getAnnotationAttributes(annotation).values()) {
            for (Object item : value instanceof Object[] items ? items : new Object[] {value}) {
                if (item instanceof Class<?> type) {
                    addClass(type);
                } else if (item instanceof Annotation nested) {
                    addAnnotation(nested);
                }
            }
        }
    }

    /** The public ones include those that it inherits. */
    void addMethods(Class<?> type) {
        reflection.registerType(type, MemberCategory.INVOKE_DECLARED_METHODS, MemberCategory.INVOKE_PUBLIC_METHODS);
    }

    private void addType(Type type) {
        if (type instanceof Class<?> raw) {
            addClass(raw);
        } else if (type instanceof ParameterizedType generic) {
            addType(generic.getRawType());
            Arrays.stream(generic.getActualTypeArguments()).forEach(this::addType);
        } else if (type instanceof GenericArrayType array) {
            addType(array.getGenericComponentType());
        } else if (type instanceof WildcardType wildcard) {
            Arrays.stream(wildcard.getUpperBounds()).forEach(this::addType);
        }
    }

    private void addClass(Class<?> type) {
        if (type.isPrimitive() || !seen.add(type)) {
            return;
        }
        if (type.isArray()) {
            reflection.registerType(type);
            addClass(type.getComponentType());
            return;
        }
        // A record's accessors, a value type's factory, a converter's constructor.
        reflection.registerType(type, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
        addMethods(type);
        Arrays.stream(type.getDeclaredAnnotations()).forEach(this::addAnnotation);
        if (RecordTypes.isSealed(type)) {
            RecordTypes.subtypesOf(type).forEach(this::addClass);
        }
        Field companion = RecordTypes.companionOf(type);
        if (companion != null) {
            reflection.registerField(companion);
            addMethods(companion.getType());
        }
        if (type.isEnum()) {
            ReflectionUtils.doWithLocalFields(type, field -> {
                reflection.registerField(field);
                Arrays.stream(field.getDeclaredAnnotations()).forEach(this::addAnnotation);
            });
        }
        if (RecordTypes.isRecord(type)) {
            ReflectionUtils.doWithLocalFields(type, reflection::registerField);
            RecordTypes.fieldsOf(type).forEach(field -> addType(field.getGenericType()));
            // Kotlin has the annotations on the constructor.
            Stream.of(type.getDeclaredConstructors())
                    .flatMap(constructor -> Stream.of(constructor.getParameterAnnotations()))
                    .flatMap(Stream::of)
                    .forEach(this::addAnnotation);
            for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
                Arrays.stream(component.getDeclaredAnnotations()).forEach(this::addAnnotation);
            }
        }
    }
}
