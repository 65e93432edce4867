package dev.cliparser.annotation.internal.metadata;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out a default argument from its bytecode (The Java Virtual Machine Specification, 6.5), if that holds only
 * literals, enum constants, and durations, paths and lists of them. The result's {@code toString} is what a user would
 * type. Anything else gives null.
 */
final class ConstantExpression {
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
    @Nullable
    Object readAssignment(int end) throws IOException {
        stack.clear();
        variables.clear();
        while (file.position < end) {
            int code = file.u1();
            if (code >= 0x36 && code <= 0x4e) { // the stores
                int variable = code <= 0x3a ? file.u1() : (code - 0x3b) % 4;
                if (file.position == end) {
                    return stack.peek();
                }
                variables.put(variable, stack.pop());
            } else if (!execute(code)) {
                return null;
            }
        }
        return null;
    }

    private boolean execute(int code) throws IOException {
        return switch (code) {
            case 0x19 -> push(variables.get(file.u1())); // aload
            case 0x2a, 0x2b, 0x2c, 0x2d -> push(variables.get(code - 0x2a));
            case 0x53 -> { // aastore
                Object item = stack.pop();
                int index = (Integer) stack.pop();
                ((Object[]) stack.pop())[index] = item;
                yield true;
            }
            case 0x59 -> push(stack.peek()); // dup
            case 0xb2 -> push(enumConstant(file.member())); // getstatic
            case 0xb7, 0xb8 -> call(file.member()); // invokespecial, invokestatic
            case 0xbb -> file.u2() > 0 && push(new Object[0]); // new, until its constructor is called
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

    private @Nullable Object enumConstant(List<String> field) {
        try {
            Class<?> owner = file.load("L" + field.get(0) + ";");
            return owner.getField(field.get(1)).isEnumConstant() ? field.get(1) : null;
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    private boolean call(List<String> method) {
        String name = method.get(0).substring(method.get(0).lastIndexOf('/') + 1) + "." + method.get(1);
        if (!method.get(0).startsWith("java/") && !method.get(0).startsWith("kotlin/")) {
            return false;
        }
        return switch (name) {
            case "Intrinsics.checkNotNullExpressionValue" -> stack.pop() instanceof String && stack.pop() != null;
            case "Integer.valueOf",
                    "Long.valueOf",
                    "Short.valueOf",
                    "Byte.valueOf",
                    "Float.valueOf",
                    "Double.valueOf" -> stack.peek() instanceof Number;
            case "Boolean.valueOf" -> stack.pop() instanceof Integer bit && push(bit != 0);
            case "Character.valueOf" -> stack.pop() instanceof Integer unit && push(Character.toString(unit));
            case "URI.create" -> true;
            case "Duration.ofMillis",
                    "Duration.ofSeconds",
                    "Duration.ofMinutes",
                    "Duration.ofHours",
                    "Duration.ofDays" ->
                method.get(2).startsWith("(J)")
                        && push(duration((Long) stack.pop(), method.get(1).substring(2)));
            case "Path.of", "Paths.get" -> stack.pop() instanceof Object[] more && more.length == 0;
            case "File.<init>" -> method.get(2).equals("(Ljava/lang/String;)V") && replace(3);
            case "CollectionsKt.listOf", "SetsKt.setOf" -> {
                Object items = stack.pop();
                yield push(items instanceof Object[] array ? Arrays.asList(array) : List.of(items));
            }
            default -> false;
        };
    }

    private static String duration(long amount, String unit) {
        return amount + (unit.equals("Millis") ? "ms" : unit.substring(0, 1).toLowerCase(Locale.ROOT));
    }

    /** Puts the top of the stack in the place of so many entries. */
    private boolean replace(int count) {
        Object top = stack.peek();
        for (int i = 0; i < count; i++) {
            stack.pop();
        }
        return push(top);
    }

    private boolean push(@Nullable Object value) {
        if (value != null) {
            stack.push(value);
        }
        return value != null;
    }
}
