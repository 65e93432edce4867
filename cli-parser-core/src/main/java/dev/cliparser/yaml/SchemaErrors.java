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

/** The mistakes of one file: the loader's own and the builder's, each once and in the file's order. */
final class SchemaErrors {
    /** Far more than anyone reads; a file of nothing but mistakes would otherwise fill the heap with messages. */
    private static final int MOST_LISTED = 1000;

    private record Placed(long order, Mistake mistake) {}

    private final String sourceName;
    private final List<Placed> found = new ArrayList<>();
    private final Set<Node> reported = new HashSet<>();
    private final CascadingErrorFilter cascadingErrors = new CascadingErrorFilter();
    private int count;

    SchemaErrors(String sourceName) {
        this.sourceName = sourceName;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    /** How often a node was blamed, counting each place that an alias brings it to. */
    int count() {
        return count;
    }

    /** Blames a node. One that aliases bring to many places is blamed only at the first. */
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

    /** Notes that the builder never got a field, and so may find fault with what leans on it. */
    void withhold(List<String> path) {
        cascadingErrors.refused(path);
    }

    /** Adds what the builder's check found, at its place in the file. */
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

    /** A mistake after which nothing more can be read. It comes last, after those found so far. */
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

    private static Mistake unplaced(List<String> path, DeferredMessage phrase) {
        return new Mistake(path, -1, null, MessageFormatter.ENGLISH.word(phrase));
    }
}
