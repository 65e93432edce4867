package dev.cliparser.annotation.internal.metadata;

import dev.cliparser.Syntax;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cursor in a class file, which starts after the constant pool and reads numbers, texts and annotations' values (The
 * Java Virtual Machine Specification, 4.4, 4.7.16).
 */
final class ClassFileCursor {
    private static final int MAGIC_AND_VERSION = 8;
    private static final char REPLACEMENT_CHARACTER = 0xFFFD;

    private final byte[] bytes;
    private final ClassLoader loader;
    /** Where each constant starts, after its tag. */
    private final int[] constants;

    int position = MAGIC_AND_VERSION;

    ClassFileCursor(byte[] bytes, ClassLoader loader) throws IOException {
        this.bytes = bytes;
        this.loader = loader;
        this.constants = new int[u2()];
        int index = 1;
        while (index < constants.length) {
            int tag = u1();
            constants[index] = position;
            skip(
                    switch (tag) {
                        case 1 -> u2(); // Utf8
                        case 7, 8, 16, 19, 20 -> 2; // Class, String, MethodType, Module, Package
                        case 15 -> 3; // MethodHandle
                        case 3, 4, 9, 10, 11, 12, 17, 18 -> 4; // Integer, Float, members, NameAndType, dynamic ones
                        case 5, 6 -> 8; // Long, Double
                        default -> throw new IOException("Unknown kind of constant: " + tag);
                    });
            index += tag == 5 || tag == 6 ? 2 : 1;
        }
    }

    int u1() {
        return bytes[position++] & 0xff;
    }

    int u2() {
        position += 2;
        return (bytes[position - 2] & 0xff) << 8 | (bytes[position - 1] & 0xff);
    }

    int u4() {
        return u2() << 16 | u2();
    }

    void skip(int count) {
        position += count;
    }

    /** Reads the index of a Utf8 constant, and gives its text. */
    String text() throws IOException {
        return textAt(u2());
    }

    /** The JDK's decoder is the fastest at a cold start, but rejects how a class file writes NUL and surrogates. */
    private String textAt(int index) throws IOException {
        int start = constants[index];
        int length = (bytes[start] & 0xff) << 8 | (bytes[start + 1] & 0xff);
        String text = new String(bytes, start + 2, length, StandardCharsets.UTF_8);
        return text.indexOf(REPLACEMENT_CHARACTER) < 0 ? text : entry(index).readUTF();
    }

    /** The number or string at an index of the constant pool; null for any other kind of constant. */
    @Nullable
    Object constant(int index) throws IOException {
        DataInputStream entry = entry(index);
        return switch (bytes[constants[index] - 1]) {
            case 3 -> Integer.valueOf(entry.readInt());
            case 4 -> Float.valueOf(entry.readFloat());
            case 5 -> Long.valueOf(entry.readLong());
            case 6 -> Double.valueOf(entry.readDouble());
            case 8 -> textAt(entry);
            default -> null;
        };
    }

    /** Reads the index of a field or method, and gives its class, name and descriptor. */
    List<String> member() throws IOException {
        DataInputStream member = entry(u2());
        DataInputStream owner = entry(member.readUnsignedShort());
        DataInputStream nameAndType = entry(member.readUnsignedShort());
        return List.of(textAt(owner), textAt(nameAndType), textAt(nameAndType));
    }

    private String textAt(DataInputStream index) throws IOException {
        return textAt(index.readUnsignedShort());
    }

    private DataInputStream entry(int index) {
        return new DataInputStream(new ByteArrayInputStream(bytes, constants[index], bytes.length - constants[index]));
    }

    /** Reads the index of an Integer constant that stands for a boolean. */
    private boolean flag() {
        return bytes[constants[u2()] + 3] != 0;
    }

    /** Reads the values of one of this library's annotations. */
    AnnotationAttributes readValues(String descriptor) throws IOException, ClassNotFoundException {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int left = u2(); left > 0; left--) {
            String name = text();
            Object value = readValue();
            if (!isDefault(name, value)) {
                values.put(name, value);
            }
        }
        String simpleName = descriptor.substring(descriptor.lastIndexOf('/') + 1, descriptor.length() - 1);
        return new AnnotationAttributes(simpleName, values);
    }

    private Object readValue() throws IOException, ClassNotFoundException {
        int tag = u1();
        return switch (tag) {
            case 's' -> text();
            case 'Z' -> flag();
            case 'c' -> load(text());
            case 'e' -> constantOf(load(text()), text());
            case '@' -> readValues(text());
            case '[' -> readArray();
            default -> throw new IOException("No attribute has a value of the kind " + (char) tag);
        };
    }

    private Object[] readArray() throws IOException, ClassNotFoundException {
        Object[] items = new Object[u2()];
        for (int i = 0; i < items.length; i++) {
            items[i] = readValue();
        }
        boolean texts = items.length == 0 || items[0] instanceof String;
        return texts ? Arrays.copyOf(items, items.length, String[].class) : items;
    }

    /** Passes over the values of any annotation. */
    void skipValues() {
        for (int left = u2(); left > 0; left--) {
            skip(2); // name
            skipValue();
        }
    }

    private void skipValue() {
        int tag = u1();
        if (tag == '[') {
            for (int left = u2(); left > 0; left--) {
                skipValue();
            }
        } else if (tag == '@') {
            skip(2); // type
            skipValues();
        } else {
            skip(tag == 'e' ? 4 : 2);
        }
    }

    Class<?> load(String descriptor) throws ClassNotFoundException {
        String name = descriptor.substring(1, descriptor.length() - 1).replace('/', '.');
        return Class.forName(name, false, loader);
    }

    private static Object constantOf(Class<?> enumType, String name) throws IOException {
        for (Object constant : enumType.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(name)) {
                return constant;
            }
        }
        throw new IOException("No " + name + " in " + enumType);
    }

    /**
     * Repeats the annotations' defaults, to avoid reading each annotation's own class file. A test compares the two.
     */
    static boolean isDefault(String name, Object value) {
        return switch (name) {
            case "helpNames" -> Objects.deepEquals(value, new String[] {"-h", "--help"});
            case "versionNames" -> Objects.deepEquals(value, new String[] {"-V", "--version"});
            case "separators" -> Objects.deepEquals(value, new String[] {"="});
            case "prefixes" -> Objects.deepEquals(value, new String[] {"-"});
            case "shortSeparators" -> Objects.deepEquals(value, new String[] {"\0"});
            case "implicit", "bareValue" -> value.equals("\0");
            case "clusters" -> value.equals(true);
            case "repeats" -> value == Syntax.Repeats.ERROR;
            default -> value.equals("") || value.equals(false) || (value instanceof Object[] all && all.length == 0);
        };
    }
}
