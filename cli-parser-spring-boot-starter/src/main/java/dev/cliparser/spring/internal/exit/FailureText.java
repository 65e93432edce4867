package dev.cliparser.spring.internal.exit;

import dev.cliparser.internal.terminal.TerminalProbe;
import dev.cliparser.internal.text.MessageFormatter;
import java.io.File;
import java.io.FileNotFoundException;
import java.net.ConnectException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.boot.SpringApplication;

/** Says in few words what went wrong, for a user who does not know that the tool is written in Java. */
public record FailureText(MessageFormatter messages) {
    private static final List<Class<?>> BUGS = List.of(
            NullPointerException.class,
            ClassCastException.class,
            IndexOutOfBoundsException.class,
            ArithmeticException.class,
            ArrayStoreException.class,
            NoSuchElementException.class,
            ConcurrentModificationException.class,
            AssertionError.class,
            LinkageError.class,
            StackOverflowError.class);

    /** The verbose option is named in the text of a bug, if there is such an option and it was not given. */
    public String of(Throwable failure, @Nullable String verboseOption) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable at = failure; at != null && !chain.contains(at); at = at.getCause()) {
            chain.add(at);
        }
        // The JDK's HTTP client gives a refused connection this cause, which says less.
        if (chain.size() > 1
                && chain.get(chain.size() - 1) instanceof ClosedChannelException
                && chain.get(chain.size() - 2) instanceof ConnectException) {
            chain.remove(chain.size() - 1);
        }
        Throwable root = chain.get(chain.size() - 1);
        Throwable first =
                chain.stream().filter(one -> !onlyWraps(one)).findFirst().orElse(root);
        if (BUGS.stream().anyMatch(bug -> bug.isInstance(first))) {
            String bug = messages.get("failure.bug", first);
            return verboseOption == null ? bug : messages.get("failure.see-more", bug, verboseOption);
        }
        String text = describe(first);
        boolean addsNothing = (root.getMessage() == null && keyOf(root) == null)
                || text.contains(describe(root))
                || text.contains(root.toString());
        return addsNothing ? text : text + ": " + describe(root);
    }

    /** Whether an exception says nothing but where in Spring or the starter its cause came by. */
    private static boolean onlyWraps(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause == null) {
            return false;
        }
        StackTraceElement[] frames = failure.getStackTrace();
        String thrower = frames.length == 0 ? "" : frames[0].getClassName();
        return failure.getMessage() == null
                || failure.getMessage().equals(cause.toString())
                || failure instanceof BeansException
                || thrower.equals(SpringApplication.class.getName())
                || thrower.endsWith(".CliHandlerMethod");
    }

    private String describe(Throwable failure) {
        String message = failure.getMessage();
        String words = keyOf(failure);
        // Windows refuses to read a folder as it does a protected file.
        if (TerminalProbe.isWindows()
                && failure instanceof AccessDeniedException
                && message != null
                && new File(message).isDirectory()) {
            return messages.get("error.refused", message, messages.get("value.not-file"));
        } else if (words != null) {
            return messages.get(words, Objects.requireNonNullElse(message, "")).strip();
        }
        if (message == null || message.isBlank()) {
            return failure.getClass().getSimpleName();
        }
        if (failure instanceof FileNotFoundException) {
            return message.replaceFirst(" \\(([^()]*)\\)$", ": $1");
        }
        if (failure instanceof OutOfMemoryError) {
            return messages.get("failure.memory", message);
        }
        return message.strip();
    }

    /** The key of the words for one of the JDK's exceptions whose own message says too little; otherwise null. */
    private static @Nullable String keyOf(Throwable failure) {
        boolean namesOnlyFile = failure instanceof FileSystemException file && file.getReason() == null;
        return Stream.of("cause", failure.getMessage() == null ? "bare" : namesOnlyFile ? "file" : "cause")
                .map(kind -> "failure." + kind + "." + failure.getClass().getSimpleName())
                .filter(key -> failure.getClass().getClassLoader() == null && MessageFormatter.has(key))
                .findFirst()
                .orElse(null);
    }
}
