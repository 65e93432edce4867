package dev.cliparser.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;

/** Asks Kotlin for a sealed type's subtypes, which a class file for an older JVM does not list. */
final class KotlinSealedTypes {
    private KotlinSealedTypes() {}

    /** Kotlin lists them by name. Those that are nested in one class are put in the order of the source. */
    static List<Class<?>> subtypesOf(Class<?> type) {
        if (!RecordTypes.canReadKotlin()) {
            return type.isSealed() ? List.of(type.getPermittedSubclasses()) : List.of();
        }
        List<Class<?>> subtypes = new ArrayList<>();
        for (KClass<?> subtype : JvmClassMappingKt.getKotlinClass(type).getSealedSubclasses()) {
            subtypes.add(JvmClassMappingKt.getJavaClass(subtype));
        }
        subtypes.sort(Comparator.comparingInt(KotlinSealedTypes::placeAmongSiblings));
        return subtypes;
    }

    private static int placeAmongSiblings(Class<?> type) {
        Class<?> outer = type.getDeclaringClass();
        return outer == null
                ? Integer.MAX_VALUE
                : List.copyOf(JvmClassMappingKt.getKotlinClass(outer).getNestedClasses())
                        .indexOf(JvmClassMappingKt.getKotlinClass(type));
    }
}
