package dev.cliparser.annotation.internal.metadata;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the default arguments that are constants, for help. It reads the class file: making an instance would run the
 * author's code, and could show a value that only holds now or is a secret.
 *
 * <p>Kotlin compiles default arguments into a second constructor, as {@code if ((mask & bit) != 0) parameter = ...}.
 */
final class KotlinDefaults {
    private static final int ILOAD = 0x15;
    private static final int IAND = 0x7e;
    private static final int IFEQ = 0x99;

    private final ClassFileCursor file;
    private final Class<?>[] types;
    private final Map<Integer, Object> found = new HashMap<>();

    private KotlinDefaults(ClassFileCursor file, Class<?>[] types) {
        this.file = file;
        this.types = types;
    }

    /** The defaults as {@link ConstantExpression} gives them, by the parameter's index. */
    static Map<Integer, Object> of(Constructor<?> primary) {
        Class<?> type = primary.getDeclaringClass();
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            if (in == null) {
                return Map.of();
            }
            ClassFileCursor file =
                    new ClassFileCursor(in.readAllBytes(), Objects.requireNonNull(type.getClassLoader()));
            KotlinDefaults defaults = new KotlinDefaults(file, primary.getParameterTypes());
            defaults.readClass();
            return defaults.found;
        } catch (IOException | RuntimeException unreadable) {
            // The defaults still hold. Help just cannot show them.
            return Map.of();
        }
    }

    private void readClass() throws IOException {
        String wanted = descriptorOf(types, true);
        file.skip(6); // flags, this class, its superclass
        file.skip(2 * file.u2()); // interfaces
        for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
            for (int members = file.u2(); members > 0; members--) {
                file.skip(2); // flags
                String signature = file.text() + file.text();
                for (int attributes = file.u2(); attributes > 0; attributes--) {
                    boolean code = file.text().equals("Code");
                    int end = file.u4() + file.position;
                    if (code && signature.equals("<init>" + wanted)) {
                        file.skip(8); // the sizes of the stack, the variables and the code
                        readCode();
                    }
                    file.position = end;
                }
            }
        }
    }

    private void readCode() throws IOException {
        int firstMask = 1;
        for (Class<?> type : types) {
            firstMask += type == long.class || type == double.class ? 2 : 1;
        }
        ConstantExpression expression = new ConstantExpression(file);
        for (int code = file.u1(); code == ILOAD || (code >= 0x1a && code <= 0x1d); code = file.u1()) {
            int mask = (code == ILOAD ? file.u1() : code - 0x1a) - firstMask;
            if (mask < 0 || !(expression.readPush() instanceof Integer bit) || file.u1() != IAND || file.u1() != IFEQ) {
                return;
            }
            int end = file.position - 1 + file.u2();
            int index = mask * Integer.SIZE + Integer.numberOfTrailingZeros(bit);
            found.put(index, expression.readAssignment(end));
            file.position = end;
        }
    }

    private static String descriptorOf(Class<?>[] types, boolean withMasks) {
        String plain = MethodType.methodType(void.class, types).descriptorString();
        String masks = "I".repeat((types.length + Integer.SIZE - 1) / Integer.SIZE);
        return withMasks ? plain.replace(")", masks + "Lkotlin/jvm/internal/DefaultConstructorMarker;)") : plain;
    }

    /** What a default argument passes for a parameter of a constructor; null if it leaves that to its own default. */
    static @Nullable Object argumentOf(Object expression, Constructor<?> primary, int index) {
        Class<?>[] types = primary.getParameterTypes();
        if (expression instanceof ConstantExpression.Construction call
                && call.owner().equals(primary.getDeclaringClass().getName().replace('.', '/'))) {
            if (call.descriptor().equals(descriptorOf(types, false))) {
                return call.arguments().get(index);
            } else if (call.descriptor().equals(descriptorOf(types, true))
                    && call.arguments().get(types.length + index / Integer.SIZE) instanceof Integer omitted) {
                return (omitted >>> (index % Integer.SIZE) & 1) == 0
                        ? call.arguments().get(index)
                        : null;
            }
        }
        return ConstantExpression.UNKNOWN;
    }

    /** None where they cannot be known. */
    static List<String> textsOf(Object expression, Class<?> type) {
        List<String> texts = new ArrayList<>();
        return addTexts(expression, type, texts) ? texts : List.of();
    }

    private static boolean addTexts(@Nullable Object value, Class<?> type, List<String> texts) {
        if (value instanceof List<?> items) {
            return items.stream().allMatch(item -> addTexts(item, Object.class, texts));
        }
        if (value instanceof Integer number && (type == boolean.class || type == char.class)) {
            return texts.add(type == char.class ? Character.toString(number) : String.valueOf(number != 0));
        }
        return (value instanceof String || value instanceof Number || value instanceof Boolean)
                && texts.add(value.toString());
    }
}
