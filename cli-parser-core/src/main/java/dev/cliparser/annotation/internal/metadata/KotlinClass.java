package dev.cliparser.annotation.internal.metadata;

import dev.cliparser.internal.model.KotlinCollections;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.KCallablesJvm;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;

/** A data class or an object, read through kotlin-reflect. */
final class KotlinClass extends RecordClass {
    /** Null for an object. */
    private final @Nullable KFunction<?> primary;

    private KotlinClass(Constructor<?> constructor, @Nullable KFunction<?> primary) {
        super(constructor);
        this.primary = primary;
    }

    static RecordClass of(Class<?> type, ReflectionAnnotations annotations) {
        KFunction<?> primary = KClasses.getPrimaryConstructor(JvmClassMappingKt.getKotlinClass(type));
        if (primary == null) {
            return new KotlinClass(type.getDeclaredConstructors()[0], null);
        }
        KotlinClass record =
                new KotlinClass(Objects.requireNonNull(ReflectJvmMapping.getJavaConstructor(primary)), primary);
        Map<Integer, Object> defaults = KotlinDefaults.of(record.constructor);
        for (KParameter parameter : primary.getParameters()) {
            String name = Objects.requireNonNull(parameter.getName());
            if (parameter.getType().getClassifier() instanceof KClass<?> declared && declared.isValue()) {
                record.valueClasses.add(name);
            }
            record.components.add(new Component(
                    name,
                    GenericType.of(ReflectJvmMapping.getJavaType(parameter.getType())),
                    parameter.getType().isMarkedNullable(),
                    annotations.among(parameter.getAnnotations()),
                    parameter.isOptional()
                            ? defaults.getOrDefault(parameter.getIndex(), ConstantExpression.UNKNOWN)
                            : null,
                    false));
        }
        return record;
    }

    @Override
    public Object newInstance(@Nullable Object[] arguments) throws ReflectiveOperationException {
        if (primary == null) {
            Field instance = constructor.getDeclaringClass().getField("INSTANCE");
            instance.setAccessible(true);
            return instance.get(null);
        }
        Map<KParameter, @Nullable Object> given = new HashMap<>();
        for (KParameter parameter : primary.getParameters()) {
            if (!Component.OMITTED.equals(arguments[parameter.getIndex()])) {
                given.put(
                        parameter,
                        KotlinCollections.fit(
                                arguments[parameter.getIndex()],
                                parameter.getType().toString()));
            }
        }
        KCallablesJvm.setAccessible(primary, true);
        return primary.callBy(given);
    }
}
