package dev.cliparser.spring.internal.properties;

import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.bind.BindConstructorProvider;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * A property that Boot can bind: a constructor's parameter, or a JavaBean's property.
 *
 * @param name in the dashed form
 * @param value its default, as an object or as the texts of {@code @DefaultValue}; or null
 * @param writable false for a getter alone, through which Boot fills only a collection, a map or a nested bean
 */
record BindableProperty(
        String name,
        ResolvableType type,
        List<Annotation> annotations,
        @Nullable Object value,
        boolean writable) {
    /** The properties of a class, in the order of the source. A JavaBean's defaults are read from an instance. */
    static List<BindableProperty> of(ResolvableType type, @Nullable Object instance, boolean nested) {
        Constructor<?> constructor = instance != null && !type.toClass().isRecord()
                ? null
                : BindConstructorProvider.DEFAULT.getBindConstructor(type.toClass(), nested);
        return constructor != null
                ? ofConstructor(type, constructor)
                : ofBean(type, instance != null ? instance : create(type.toClass()));
    }

    private static List<BindableProperty> ofConstructor(ResolvableType type, Constructor<?> constructor) {
        String[] names = new DefaultParameterNameDiscoverer().getParameterNames(constructor);
        List<BindableProperty> properties = new ArrayList<>();
        for (int i = 0; names != null && i < names.length; i++) {
            Parameter parameter = constructor.getParameters()[i];
            DefaultValue texts = parameter.getAnnotation(DefaultValue.class);
            properties.add(new BindableProperty(
                    nameOf(names[i], parameter.getAnnotation(Name.class)),
                    ResolvableType.forType(parameter.getParameterizedType(), type),
                    List.of(parameter.getAnnotations()),
                    texts == null ? null : List.of(texts.value()),
                    true));
        }
        return properties;
    }

    private static List<BindableProperty> ofBean(ResolvableType type, @Nullable Object instance) {
        List<String> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(type.toClass(), field -> fields.add(field.getName()));
        List<PropertyDescriptor> descriptors =
                new ArrayList<>(List.of(BeanUtils.getPropertyDescriptors(type.toClass())));
        descriptors.sort(Comparator.comparingInt(descriptor -> fields.indexOf(descriptor.getName())));
        List<BindableProperty> properties = new ArrayList<>();
        for (PropertyDescriptor descriptor : descriptors) {
            Method getter = descriptor.getReadMethod();
            Method setter = descriptor.getWriteMethod();
            Field field = ReflectionUtils.findField(type.toClass(), descriptor.getName());
            // A getter with neither a setter nor a field computes something. Boot passes over a name with "$", which
            // is how Kotlin compiles an internal property.
            if ((setter != null || (getter != null && field != null))
                    && !descriptor.getName().contains("$")) {
                properties.add(new BindableProperty(
                        nameOf(descriptor.getName(), field == null ? null : field.getAnnotation(Name.class)),
                        ResolvableType.forType(
                                setter != null
                                        ? setter.getGenericParameterTypes()[0]
                                        : Objects.requireNonNull(getter).getGenericReturnType(),
                                type),
                        field == null ? List.of() : List.of(field.getAnnotations()),
                        valueOf(getter, instance),
                        setter != null));
            }
        }
        return properties;
    }

    private static String nameOf(String javaName, @Nullable Name renamed) {
        return DataObjectPropertyName.toDashedForm(renamed != null ? renamed.value() : javaName);
    }

    private static @Nullable Object create(Class<?> type) {
        try {
            return BeanUtils.instantiateClass(type.getDeclaredConstructor());
        } catch (NoSuchMethodException | BeanInstantiationException needsBeans) {
            return null;
        }
    }

    private static @Nullable Object valueOf(@Nullable Method getter, @Nullable Object instance) {
        if (getter == null || instance == null) {
            return null;
        }
        try {
            ReflectionUtils.makeAccessible(getter);
            return getter.invoke(instance);
        } catch (ReflectiveOperationException needsOtherProperties) {
            return null;
        }
    }
}
