package dev.cliparser.yaml;

import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;

/**
 * Collects the definition errors of one file, from the loader and from the builder, without duplicates and in file
 * order.
 */
final class SchemaErrors {
    /** Without a limit, a file that is all errors would fill the heap with messages. */
    private static final int MOST_LISTED = 1000;

    private record Placed(long order, Mistake mistake) {}

    private final String sourceName;
    private final MessageFormatter messages;
    private final List<Placed> found = new ArrayList<>();
    private final Set<Node> reported = new HashSet<>();
    private final CascadingErrorFilter cascadingErrors = new CascadingErrorFilter();
    private int count;

    SchemaErrors(String sourceName) {
        this(sourceName, MessageFormatter.ENGLISH);
    }

    /** For a file that users write, whose errors may be translated. */
    SchemaErrors(String sourceName, MessageFormatter messages) {
        this.messages = messages;
        this.sourceName = sourceName;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    /** Returns how many errors were added, including duplicates that come from aliases. */
    int count() {
        return count;
    }

    /** Reports an error at a node. A node that aliases repeat is reported only once. */
    void add(SchemaField field, Node node, DeferredMessage phrase) {
        count++;
        if (reported.add(node)) {
            stopIfFull();
            UnicodeSpaceDetector blank = UnicodeSpaceDetector.near(node.getStartMark(), 0);
            found.add(
                    blank == null
                            ? place(SourcePosition.of(node.getStartMark()), unplaced(field.path(), phrase))
                            : place(blank.position(), unplaced(field.path(), blank.phrase())));
        }
    }

    /** Notes that a field was not passed to the builder, so that errors which follow from that are suppressed. */
    void withhold(List<String> path) {
        cascadingErrors.refused(path);
    }

    /** Adds the builder's errors, each at its position in the file. */
    void addChecked(List<Mistake> checked, SchemaField root) {
        ErrorLocator locator = new ErrorLocator(root);
        Set<String> seen = new HashSet<>();
        for (Mistake mistake : checked) {
            if (cascadingErrors.explains(mistake.path())) {
                continue;
            }
            SourcePosition position = locator.find(mistake.path(), mistake.offset());
            if (position == null) {
                stopIfFull();
                found.add(new Placed(Long.MAX_VALUE, mistake));
            } else if (seen.add(location(position) + mistake.message())) {
                stopIfFull();
                found.add(place(position, mistake));
            }
        }
    }

    /** Adds an error that stops the load, after those found so far, and returns the exception to throw. */
    DefinitionException fatal(@Nullable SourcePosition position, String key, Object... arguments) {
        found.add(new Placed(
                Long.MAX_VALUE,
                unplaced(List.of(), new DeferredMessage(key, arguments)).at(location(position))));
        return toException();
    }

    DefinitionException unreadable(IOException cause) {
        DefinitionException exception;
        if (cause instanceof NoSuchFileException) {
            exception = fatal(null, "yaml.no-such-file");
        } else if (cause instanceof AccessDeniedException) {
            exception = fatal(null, "yaml.access-denied");
        } else {
            String reason = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
            exception = fatal(
                    null, "yaml.unreadable", reason == null ? cause.getClass().getSimpleName() : reason);
        }
        exception.initCause(cause);
        return exception;
    }

    DefinitionException toException() {
        return new DefinitionException(found.stream()
                .sorted(Comparator.comparingLong(Placed::order))
                .map(Placed::mistake)
                .toList());
    }

    private void stopIfFull() {
        if (found.size() == MOST_LISTED) {
            throw fatal(null, "yaml.too-many-mistakes", MOST_LISTED);
        }
    }

    private Placed place(@Nullable SourcePosition position, Mistake mistake) {
        long order = position == null ? 0 : ((long) position.line() << 32) + position.column();
        return new Placed(order, mistake.at(location(position)));
    }

    private String location(@Nullable SourcePosition position) {
        return position == null ? sourceName : sourceName + ":" + position.line() + ":" + position.column();
    }

    private Mistake unplaced(List<String> path, DeferredMessage phrase) {
        return new Mistake(path, -1, null, messages.word(phrase));
    }
}
