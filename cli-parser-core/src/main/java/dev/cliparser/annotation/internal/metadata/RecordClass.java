package dev.cliparser.annotation.internal.metadata;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record's components, and how to make an instance. {@link KotlinClass} is the same for Kotlin. */
public sealed class RecordClass permits KotlinClass {
    private static final List<String> CHECKS = List.of("choices", "min", "max", "pattern", "exists", "match");

    public final List<Component> components = new ArrayList<>();

    /** The names of the components that are of a Kotlin value class, which reflection shows as what it wraps. */
    public final List<String> valueClasses = new ArrayList<>();

    final Constructor<?> constructor;

    RecordClass(Constructor<?> constructor) {
        this.constructor = constructor;
    }

    static RecordClass ofJava(Class<?> type, AnnotationReader annotations) {
        RecordComponent[] components = type.getRecordComponents();
        RecordClass record = new RecordClass(canonicalConstructor(type, components));
        for (RecordComponent component : components) {
            record.components.add(new Component(
                    component.getName(),
                    GenericType.of(component),
                    annotations.isNullable(component),
                    annotations.read(component),
                    null,
                    false));
        }
        return record;
    }

    static Constructor<?> canonicalConstructor(Class<?> type, RecordComponent[] components) {
        Class<?>[] parameters = new Class<?>[components.length];
        for (int i = 0; i < components.length; i++) {
            parameters[i] = components[i].getType();
        }
        try {
            return type.getDeclaredConstructor(parameters);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Its components as a set of options, where the default argument of the holder may have values for them. */
    public List<Component> componentsIn(@Nullable Component holder) {
        Object expression = holder == null ? null : holder.defaultArgument();
        if (holder != null && holder.nullable() && !(expression instanceof ConstantExpression.Construction)) {
            // It may be null, and then has nothing to pass on.
            return components;
        }
        List<Component> all = new ArrayList<>(components);
        for (int i = 0; expression != null && i < all.size(); i++) {
            Object passed = KotlinDefaults.argumentOf(expression, constructor, i);
            Component own = all.get(i);
            AnnotationAttributes attributes = own.annotations().isEmpty()
                    ? AnnotationAttributes.NONE
                    : own.annotations().get(0);
            if (passed != null
                    && own.defaultArgument() == null
                    && !Collections.disjoint(attributes.nonDefaultNames(), CHECKS)) {
                // The holder had to pass something, so it may be a stand-in that the checks would refuse.
                passed = ConstantExpression.UNKNOWN;
            }
            if (passed != null && !Boolean.TRUE.equals(attributes.single("required"))) {
                all.set(i, new Component(own.name(), own.type(), own.nullable(), own.annotations(), passed, true));
            }
        }
        return all;
    }

    public @Nullable Object componentOf(Object instance, int index) {
        try {
            Field field = constructor
                    .getDeclaringClass()
                    .getDeclaredField(components.get(index).name());
            field.setAccessible(true);
            return field.get(instance);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** False if its module does not let this library in. */
    public boolean tryToOpen() {
        return constructor.trySetAccessible();
    }

    public Object newInstance(@Nullable Object[] arguments) throws ReflectiveOperationException {
        return constructor.newInstance(arguments);
    }
}
