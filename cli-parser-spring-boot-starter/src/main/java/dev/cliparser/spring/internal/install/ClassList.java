package dev.cliparser.spring.internal.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What {@code -XX:DumpLoadedClassList} has written: a class on each line, and lines with {@code @} about linking. */
record ClassList(List<String> lines) {
    /** A lambda's line has this many words, unless the lambda has further interfaces or is serializable. */
    private static final int PLAIN_LAMBDA = 10;

    /** The JVM may still be writing, so a last line without its end is left out. */
    static ClassList read(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        return new ClassList(
                text.substring(0, text.lastIndexOf('\n') + 1).lines().toList());
    }

    /** Boot loads this class once the context has started. */
    boolean showsStartedApplication() {
        return lines.stream().anyMatch(line -> line.startsWith("org/springframework/boot/availability/LivenessState"));
    }

    /** Only a run without a context calls a handler and has not loaded that class. */
    boolean showsWork() {
        return showsStartedApplication()
                || lines.stream()
                        .anyMatch(line -> line.startsWith("dev/cliparser/spring/internal/handler/HandlerCaller"));
    }

    /** Without the classes of other class loaders, whose files may be gone, and the lines that would run code. */
    List<String> harmlessLines() {
        return lines.stream()
                .filter(line -> !line.contains(" source: "))
                .filter(line -> !line.startsWith("@lambda-proxy ") || isHarmlessLambda(line.split(" +", -1)))
                .toList();
    }

    /** To archive a lambda the JVM creates it, which may run the static initializers of its interfaces. */
    private static boolean isHarmlessLambda(String[] words) {
        if (words.length != PLAIN_LAMBDA) {
            return false;
        }
        // The signature of its factory, such as (I)Ljava/lang/Runnable;
        String factory = words[3];
        String name = factory.substring(factory.indexOf(')') + 2, factory.length() - 1);
        try {
            return !mayRunCode(Class.forName(name.replace('/', '.'), false, ClassList.class.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError unknown) {
            return false;
        }
    }

    /** An interface has an initializer only for its fields. The JDK's own do no harm. */
    private static boolean mayRunCode(Class<?> type) {
        return type.getClassLoader() != null
                && (type.getDeclaredFields().length > 0
                        || Stream.of(type.getInterfaces()).anyMatch(ClassList::mayRunCode));
    }
}
