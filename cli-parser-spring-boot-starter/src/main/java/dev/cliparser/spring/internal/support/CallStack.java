package dev.cliparser.spring.internal.support;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** What only the callers of {@code SpringApplication.run} can tell about a start. */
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
}
