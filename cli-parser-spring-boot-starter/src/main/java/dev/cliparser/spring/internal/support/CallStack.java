package dev.cliparser.spring.internal.support;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.builder.SpringApplicationBuilder;

/**
 * What only the callers can tell. Spring has no supported way to ask any of this, so it is all kept here, and tests on
 * both lines of Boot pin each answer.
 */
public final class CallStack {
    private CallStack() {}

    /** Whether the process is the application's own, so that this thread may end it. A host's worker thread may not. */
    public static boolean isLaunchThread() {
        Thread thread = Thread.currentThread();
        ThreadGroup group = thread.getThreadGroup();
        boolean named = thread.getName().equals("main") || thread.getName().equals(SpringNames.DEVTOOLS_THREAD);
        if (named && group != null && group.getName().equals("main")) {
            return true;
        }
        // Every thread but the JVM's first begins in a method called run.
        StackTraceElement[] frames = frames();
        return frames.length > 0 && frames[frames.length - 1].getMethodName().equals("main");
    }

    /** The thread that a failure of this one will leave {@code main} on; null if that is not the application's own. */
    public static @Nullable Thread launchThread() {
        if (isLaunchThread()) {
            return Thread.currentThread();
        }
        // Kotlin's suspend fun main may go on in another thread, while the JVM's first waits for the result.
        for (Map.Entry<Thread, StackTraceElement[]> other :
                Thread.getAllStackTraces().entrySet()) {
            StackTraceElement[] frames = other.getValue();
            if (frames.length > 0
                    && frames[frames.length - 1].getMethodName().equals("main")
                    && Stream.of(frames).anyMatch(frame -> frame.getClassName().startsWith("kotlin.coroutines."))) {
                return other.getKey();
            }
        }
        return null;
    }

    public static boolean isInSpringTest() {
        for (StackTraceElement frame : frames()) {
            if (frame.getClassName().startsWith(SpringNames.TEST_PACKAGE)) {
                return true;
            }
        }
        return false;
    }

    /** If {@code SpringApplicationBuilder} is starting this application as a parent, the code that called it. */
    public static @Nullable StackTraceElement callerOfChild() {
        boolean isParent = false;
        for (StackTraceElement frame : frames()) {
            if (frame.getClassName().equals(SpringApplicationBuilder.class.getName())) {
                isParent |= frame.getMethodName().equals(SpringNames.PARENT_STARTING_METHOD);
            } else if (isParent) {
                return frame;
            }
        }
        return null;
    }

    /** Whether the JVM was given arguments for the {@code main} method that is starting this application. */
    public static boolean mainHasArguments() {
        StackTraceElement[] frames = frames();
        int main = frames.length - 1;
        while (main > 0 && isLauncher(frames[main].getClassName())) {
            main--;
        }
        if (main < 1 || !frames[main].getMethodName().equals("main") || !startsSpring(frames[main - 1])) {
            return false;
        }
        // The JVM's record of its command: the main class or the jar, and then the arguments.
        String command = System.getProperty("sun.java.command", "");
        return command.startsWith(frames[frames.length - 1].getClassName() + " ")
                || command.startsWith(System.getProperty("java.class.path") + " ");
    }

    private static boolean isLauncher(String className) {
        return className.startsWith(SpringNames.LAUNCHER_PACKAGE)
                || className.startsWith("java.lang.")
                || className.startsWith("jdk.internal.");
    }

    private static boolean startsSpring(StackTraceElement frame) {
        return frame.getClassName().startsWith("org.springframework.boot.")
                || frame.getClassName().equals("dev.cliparser.spring.CliApplication");
    }

    private static StackTraceElement[] frames() {
        return new Throwable().getStackTrace();
    }

    /**
     * Whether the bean that a scope is being asked for is one that its caller can do without: one of a list, or that of
     * an {@code ObjectProvider}. Spring asks a scope in the same way for those and for a bean that is needed.
     */
    public static boolean isOptionalLookup() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.dropWhile(frame -> !isIn(frame, BeanFactory.class))
                        .takeWhile(frame -> isIn(frame, BeanFactory.class) || isIn(frame, ObjectProvider.class))
                        .filter(frame -> isIn(frame, ObjectProvider.class)
                                || !SpringNames.SINGLE_BEAN_METHODS.contains(frame.getMethodName()))
                        .findFirst()
                        .map(frame -> isIn(frame, ObjectProvider.class)
                                ? !frame.getMethodName().equals("getObject")
                                : SpringNames.BEAN_LISTING_METHODS.contains(frame.getMethodName()))
                        .orElse(false));
    }

    private static boolean isIn(StackWalker.StackFrame frame, Class<?> type) {
        return type.isAssignableFrom(frame.getDeclaringClass());
    }
}
