package dev.cliparser.annotation.internal.metadata;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out a default argument from its bytecode (The Java Virtual Machine Specification, 6.5), if that holds only
 * literals, enum constants, and durations, paths and lists of them. The result's {@code toString} is what a user would
 * type. Another class's constructor gives a {@link Construction}, and anything else {@link #UNKNOWN}.
 */
final class ConstantExpression {
    static final Object UNKNOWN = new Object();
    static final Object NULL = new Object();

    record Construction(String owner, String descriptor, List<Object> arguments) {}

    private final ClassFileCursor file;
    private final ArrayDeque<Object> stack = new ArrayDeque<>();
    private final Map<Integer, Object> variables = new HashMap<>();

    ConstantExpression(ClassFileCursor file) {
        this.file = file;
    }

    /** Reads one instruction that pushes a literal. */
    @Nullable
    Object readPush() throws IOException {
        return literal(file.u1());
    }

    /** Reads up to a position, and returns what the last instruction stores. */
    Object readAssignment(int end) throws IOException {
        stack.clear();
        variables.clear();
        while (file.position < end) {
            int code = file.u1();
            if (code >= 0x36 && code <= 0x4e) { // the stores
                int variable = code <= 0x3a ? file.u1() : (code - 0x3b) % 4;
                if (file.position == end) {
                    return stack.pop();
                }
                variables.put(variable, stack.pop());
            } else if (!execute(code)) {
                break;
            }
        }
        return UNKNOWN;
    }

    private boolean execute(int code) throws IOException {
        if (code >= 0x15 && code <= 0x2d) { // the loads
            return push(variables.getOrDefault(code <= 0x19 ? file.u1() : (code - 0x1a) % 4, UNKNOWN));
        }
        return switch (code) {
            case 0x01 -> push(NULL); // aconst_null
            case 0x53 -> { // aastore
                Object item = stack.pop();
                int index = (Integer) stack.pop();
                ((Object[]) stack.pop())[index] = item;
                yield true;
            }
            case 0x59 -> push(stack.peek()); // dup
            case 0xb2 -> push(enumConstant(file.member())); // getstatic
            case 0xb6, 0xb7, 0xb8 -> call(file.member(), code != 0xb8); // invokevirtual, invokespecial, invokestatic
            case 0xbb -> file.u2() > 0 && push(UNKNOWN); // new, until its constructor is called
            case 0xbd -> file.u2() > 0 && push(new Object[(Integer) stack.pop()]); // anewarray
            case 0xc0 -> file.u2() > 0; // checkcast
            default -> push(literal(code));
        };
    }

    private @Nullable Object literal(int code) throws IOException {
        return switch (code) {
            case 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08 -> Integer.valueOf(code - 0x03); // iconst
            case 0x09, 0x0a -> Long.valueOf(code - 0x09);
            case 0x0b, 0x0c, 0x0d -> Float.valueOf((float) (code - 0x0b));
            case 0x0e, 0x0f -> Double.valueOf(code - 0x0e);
            case 0x10 -> Integer.valueOf((byte) file.u1()); // bipush
            case 0x11 -> Integer.valueOf((short) file.u2()); // sipush
            case 0x12 -> file.constant(file.u1()); // ldc
            case 0x13, 0x14 -> file.constant(file.u2());
            default -> null;
        };
    }

    private Object enumConstant(List<String> field) {
        try {
            Class<?> owner = file.load("L" + field.get(0) + ";");
            return owner.getField(field.get(1)).isEnumConstant() ? field.get(1) : UNKNOWN;
        } catch (ReflectiveOperationException e) {
            return UNKNOWN;
        }
    }

    private boolean call(List<String> method, boolean hasReceiver) {
        String owner = method.get(0);
        String descriptor = method.get(2);
        int count = descriptor
                .substring(1, descriptor.indexOf(')'))
                .replaceAll("\\[*(L[^;]*;|.)", "x")
                .length();
        List<Object> arguments = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            arguments.add(0, stack.pop());
        }
        if (hasReceiver) {
            stack.pop();
        }
        boolean isLibrary = owner.startsWith("java/") || owner.startsWith("kotlin/");
        String name = isLibrary ? owner.substring(owner.lastIndexOf('/') + 1) + "." + method.get(1) : "";
        if (method.get(1).equals("<init>")) {
            stack.pop();
            return push(
                    name.equals("File.<init>") && count == 1
                            ? arguments.get(0)
                            : new Construction(owner, descriptor, arguments));
        } else if (descriptor.endsWith("V")) {
            // Any other may change what is on the stack, as a setter does.
            return name.startsWith("Intrinsics.check");
        }
        return push(
                count == 0 || arguments.contains(UNKNOWN) || arguments.contains(NULL)
                        ? UNKNOWN
                        : resultOf(name, arguments));
    }

    private static Object resultOf(String method, List<Object> arguments) {
        Object first = arguments.get(0);
        return switch (method) {
            case "Integer.valueOf",
                    "Long.valueOf",
                    "Short.valueOf",
                    "Byte.valueOf",
                    "Float.valueOf",
                    "Double.valueOf" -> first instanceof Number ? first : UNKNOWN;
            case "Boolean.valueOf" -> first instanceof Integer bit ? (Object) (bit != 0) : UNKNOWN;
            case "Character.valueOf" -> first instanceof Integer unit ? Character.toString(unit) : UNKNOWN;
            case "URI.create" -> first;
            case "Duration.ofMillis",
                    "Duration.ofSeconds",
                    "Duration.ofMinutes",
                    "Duration.ofHours",
                    "Duration.ofDays" ->
                arguments.size() == 1 ? duration((Long) first, method.substring("Duration.of".length())) : UNKNOWN;
            case "Path.of", "Paths.get" ->
                arguments.get(arguments.size() - 1) instanceof Object[] more && more.length == 0 ? first : UNKNOWN;
            case "CollectionsKt.listOf", "CollectionsKt.mutableListOf", "SetsKt.setOf", "SetsKt.mutableSetOf" ->
                first instanceof Object[] array ? Arrays.asList(array) : List.of(first);
            default -> UNKNOWN;
        };
    }

    private static String duration(long amount, String unit) {
        return amount + (unit.equals("Millis") ? "ms" : unit.substring(0, 1).toLowerCase(Locale.ROOT));
    }

    private boolean push(@Nullable Object value) {
        if (value != null) {
            stack.push(value);
        }
        return value != null;
    }
}
