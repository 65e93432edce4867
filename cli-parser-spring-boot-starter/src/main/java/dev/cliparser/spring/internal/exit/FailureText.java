package dev.cliparser.spring.internal.exit;

import dev.cliparser.internal.text.MessageFormatter;
import java.io.FileNotFoundException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.boot.SpringApplication;

/** Says in one line what went wrong, for a user who does not know that the tool is written in Java. */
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
        Throwable root = chain.get(chain.size() - 1);
        Throwable first =
                chain.stream().filter(one -> !onlyWraps(one)).findFirst().orElse(root);
        if (BUGS.stream().anyMatch(bug -> bug.isInstance(first))) {
            String bug = messages.get("failure.bug", first);
            return verboseOption == null ? bug : messages.get("failure.see-more", bug, verboseOption);
        }
        String text = describe(first);
        boolean addsNothing =
                root.getMessage() == null || text.contains(describe(root)) || text.contains(root.toString());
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
        if (message == null || message.isBlank()) {
            return failure.getClass().getSimpleName();
        }
        // The JDK's own kinds have only the file's name as their message.
        String key = "failure.file." + failure.getClass().getSimpleName();
        if (failure instanceof FileSystemException file && file.getReason() == null && MessageFormatter.has(key)) {
            return messages.get(key, message);
        }
        if (failure instanceof FileNotFoundException) {
            return message.replaceFirst(" \\(([^()]*)\\)$", ": $1");
        }
        if (failure instanceof OutOfMemoryError) {
            return messages.get("failure.memory", message);
        }
        return message.strip();
    }
}
