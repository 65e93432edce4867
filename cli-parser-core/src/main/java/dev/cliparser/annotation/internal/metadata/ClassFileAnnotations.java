package dev.cliparser.annotation.internal.metadata;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The annotations in one class file (The Java Virtual Machine Specification, 4.7.16, 4.7.18, 4.7.20, 4.7.30). It gives the same
 * answers as {@link ReflectionAnnotations}.
 */
final class ClassFileAnnotations {
    private static final String OURS = "L" + AnnotationAttributes.CLASS_PREFIX.replace('.', '/');
    private static final int INTO_INNER_CLASS = 1;

    private final Class<?> type;
    private final RecordComponent[] components;
    private final ClassFileCursor file;
    private final List<AnnotationAttributes> onType = new ArrayList<>();
    private final Map<String, List<AnnotationAttributes>> onComponents = new HashMap<>();
    /** Each library's {@code Nullable} has other targets, and so ends up on the type, the field or the accessor. */
    private final Set<String> nullable = new HashSet<>();

    /** Where the annotations of the canonical constructor's parameters start, or 0 if it has none. */
    private int parameterAnnotations;

    private boolean kotlin;

    ClassFileAnnotations(Class<?> type, byte[] bytes) throws IOException, ClassNotFoundException {
        this.type = type;
        this.components = type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
        this.file = new ClassFileCursor(bytes, type.getClassLoader());
        file.skip(6); // flags, this class, its superclass
        file.skip(2 * file.u2()); // interfaces
        readMembers(); // fields
        readMembers(); // methods
        readAttributes(null, null, onType);
        if (onComponents.size() != components.length) {
            throw new IOException("Not the file of " + type);
        }
        if (parameterAnnotations > 0) {
            readParameters();
        }
    }

    List<AnnotationAttributes> onType() {
        return onType;
    }

    boolean isKotlin() {
        return kotlin;
    }

    List<AnnotationAttributes> read(RecordComponent component) {
        return Objects.requireNonNull(onComponents.get(component.getName()));
    }

    boolean isNullable(RecordComponent component) {
        return !component.getType().isPrimitive() && nullable.contains(component.getName());
    }

    private void readMembers() throws IOException, ClassNotFoundException {
        for (int left = file.u2(); left > 0; left--) {
            file.skip(2); // flags
            String name = file.text();
            String descriptor = file.text();
            if (name.equals("<init>") && isCanonical(descriptor)) {
                findParameterAnnotations();
                continue;
            }
            boolean hasParameters = descriptor.startsWith("(") && !descriptor.startsWith("()");
            readAttributes(hasParameters ? null : name, null, new ArrayList<>());
        }
    }

    private boolean isCanonical(String descriptor) {
        StringBuilder canonical = new StringBuilder("(");
        for (RecordComponent component : components) {
            canonical.append(component.getType().descriptorString());
        }
        return descriptor.equals(canonical.append(")V").toString());
    }

    private void findParameterAnnotations() throws IOException {
        for (int left = file.u2(); left > 0; left--) {
            String kind = file.text();
            int length = file.u4();
            if (kind.equals("RuntimeVisibleParameterAnnotations")) {
                parameterAnnotations = file.position;
            }
            file.skip(length);
        }
    }

    /** Gives each component without an annotation those of its parameter. */
    private void readParameters() throws IOException, ClassNotFoundException {
        file.position = parameterAnnotations;
        if (file.u1() != components.length) {
            throw new IOException("Not every parameter is listed in " + type);
        }
        for (RecordComponent component : components) {
            List<AnnotationAttributes> found = read(component);
            boolean annotated = !found.isEmpty();
            for (int count = file.u2(); count > 0; count--) {
                if (annotated) {
                    file.skip(2); // type
                    file.skipValues();
                } else {
                    readAnnotation(null, found);
                }
            }
        }
    }

    private void readComponents() throws IOException, ClassNotFoundException {
        int count = file.u2();
        for (int i = 0; i < count; i++) {
            String name = file.text();
            String descriptor = file.text();
            Class<?> declared = components[i].getType();
            if (!name.equals(components[i].getName()) || !descriptor.equals(declared.descriptorString())) {
                throw new IOException("Not the file of " + type);
            }
            List<AnnotationAttributes> found = new ArrayList<>(1);
            readAttributes(name, declared, found);
            onComponents.put(name, found);
        }
    }

    /**
     * Reads the attributes of the class, a field, a method or a component.
     *
     * @param name what a {@code Nullable} here would be about, if anything
     * @param declared a component's class; null for the others, whose type annotations say nothing new
     */
    private void readAttributes(@Nullable String name, @Nullable Class<?> declared, List<AnnotationAttributes> found)
            throws IOException, ClassNotFoundException {
        for (int left = file.u2(); left > 0; left--) {
            String kind = file.text();
            int length = file.u4();
            int end = file.position + length;
            if (kind.equals("Record")) {
                readComponents();
            } else if (kind.equals("RuntimeVisibleAnnotations")) {
                for (int count = file.u2(); count > 0; count--) {
                    readAnnotation(name, found);
                }
            } else if (kind.equals("RuntimeVisibleTypeAnnotations") && declared != null) {
                for (int count = file.u2(); count > 0; count--) {
                    readAnnotation(isOnWholeType(declared) ? name : null, found);
                }
            }
            file.position = end;
        }
    }

    /** Reads a type annotation's target, which may be only a type argument, an array's element or an outer class. */
    private boolean isOnWholeType(Class<?> declared) {
        file.skip(1); // the kind of target, which for a component has no details
        int steps = file.u1();
        boolean inward = true;
        for (int i = 0; i < steps; i++) {
            inward &= file.u1() == INTO_INNER_CLASS;
            file.skip(1);
        }
        return inward && steps == innerDepth(declared);
    }

    private static int innerDepth(Class<?> type) {
        Class<?> outer = Modifier.isStatic(type.getModifiers()) ? null : type.getEnclosingClass();
        return outer == null ? 0 : 1 + innerDepth(outer);
    }

    private void readAnnotation(@Nullable String name, List<AnnotationAttributes> found)
            throws IOException, ClassNotFoundException {
        String descriptor = file.text();
        if (descriptor.startsWith(OURS)) {
            found.add(file.readValues(descriptor));
        } else {
            file.skipValues();
            kotlin |= descriptor.equals("Lkotlin/Metadata;");
            if (name != null && descriptor.endsWith("Nullable;") && isNullableAnnotation(descriptor)) {
                nullable.add(name);
            }
        }
    }

    /** Reflection does not see an annotation whose class is missing, and a record must mean the same both ways. */
    private boolean isNullableAnnotation(String descriptor) {
        try {
            return file.load(descriptor).getSimpleName().equals("Nullable");
        } catch (ClassNotFoundException missing) {
            return false;
        }
    }
}
