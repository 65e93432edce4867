package dev.cliparser.annotation.internal.metadata;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class with its type arguments. A wildcard counts as its upper bound, and a type variable as {@code Object}. */
public record GenericType(Class<?> raw, List<GenericType> arguments) {
    public GenericType(Class<?> raw) {
        this(raw, List.of());
    }

    public static GenericType of(RecordComponent component) {
        String signature = component.getGenericSignature();
        if (signature == null) {
            return new GenericType(component.getType());
        }
        GenericType simple = ofSimple(signature, component);
        return simple != null ? simple : of(component.getGenericType());
    }

    static GenericType of(Type type) {
        if (type instanceof Class<?> plain) {
            return new GenericType(plain);
        } else if (type instanceof ParameterizedType generic) {
            List<GenericType> arguments = new ArrayList<>();
            for (Type argument : generic.getActualTypeArguments()) {
                arguments.add(of(argument));
            }
            return new GenericType((Class<?>) generic.getRawType(), arguments);
        } else if (type instanceof GenericArrayType array) {
            return new GenericType(of(array.getGenericComponentType()).raw.arrayType());
        }
        return type instanceof WildcardType wildcard ? of(wildcard.getUpperBounds()[0]) : new GenericType(Object.class);
    }

    /** {@code Object} if the type is raw. */
    public GenericType argument(int index) {
        return arguments.isEmpty() ? new GenericType(Object.class) : arguments.get(index);
    }

    /**
     * Parses the common kind of signature, whose type arguments are plain classes:
     * {@code Ljava/util/List<Ljava/io/File;>;}. This avoids loading the JDK's signature parser, which has about thirty
     * classes. Returns null for any other signature.
     */
    private static @Nullable GenericType ofSimple(String signature, RecordComponent component) {
        int open = signature.indexOf('<');
        if (!signature.startsWith("L") || !signature.endsWith(";>;") || open != signature.lastIndexOf('<')) {
            return null;
        }
        List<GenericType> arguments = new ArrayList<>();
        for (String argument :
                signature.substring(open + 1, signature.length() - 2).split(";", 0)) {
            if (!argument.startsWith("L")) {
                return null;
            }
            try {
                String name = argument.substring(1).replace('/', '.');
                ClassLoader loader = component.getDeclaringRecord().getClassLoader();
                arguments.add(new GenericType(Class.forName(name, false, loader)));
            } catch (ClassNotFoundException reportedByReflection) {
                return null;
            }
        }
        return new GenericType(component.getType(), arguments);
    }
}
