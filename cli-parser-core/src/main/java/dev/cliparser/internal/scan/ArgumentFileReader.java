package dev.cliparser.internal.scan;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import dev.cliparser.internal.text.TextDecoder;
import dev.cliparser.internal.text.Texts;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the argument files of one command line, within limits that they share. */
final class ArgumentFileReader {
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_LEVELS = 16;

    /** One inclusion of a file, and how far it has been read. */
    static final class Included {
        final Path path;
        final String name;
        final Content content;
        final @Nullable Included namedIn;
        final int level;
        int next;

        Included(Path path, Content content, @Nullable Included namedIn) {
            this.path = path;
            this.name = path.toString();
            this.content = content;
            this.namedIn = namedIn;
            this.level = namedIn == null ? 1 : namedIn.level + 1;
        }
    }

    record Content(Path identity, int bytes, ArgumentTokenizer split) {}

    private static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        final transient DeferredMessage reason;

        Unreadable(DeferredMessage reason) {
            super(null, null, false, false);
            this.reason = reason;
        }
    }

    /** A cache, so that files which include each other many times hit a limit without a million reads. */
    private final Map<Path, Content> known = new HashMap<>();

    private final ParseState state;
    private int bytesLeft = MOST_BYTES;

    ArgumentFileReader(ParseState state) {
        this.state = state;
    }

    /** The file that the argument at a position names; null if it cannot be read, which is reported. */
    @Nullable
    Included include(String name, @Nullable Included namedIn, int position) {
        try {
            Included file = open(name, namedIn);
            state.count(file.content.split().arguments().size());
            warnOfDoubts(file, position);
            return file;
        } catch (Unreadable e) {
            state.error(Kind.ARG_FILE, state.last(), position, null, e.reason);
            state.incomplete = true;
            return null;
        }
    }

    private void warnOfDoubts(Included file, int position) {
        Map<String, Integer> doubts = file.content.split().doubts();
        for (Map.Entry<String, Integer> doubt : doubts.entrySet()) {
            DeferredMessage message = new DeferredMessage(
                    "phrase.in-file", Texts.shown(file.name), doubt.getValue(), new DeferredMessage(doubt.getKey()));
            state.warnings.add(new Diagnostic(Kind.ARG_FILE, state.last(), position, null, message));
        }
        // Once is enough for a file that is named twice.
        doubts.clear();
    }

    private Included open(String name, @Nullable Included namedIn) throws Unreadable {
        if (name.isEmpty()) {
            throw unreadable(name, new DeferredMessage("value.path-empty"));
        }
        Path path;
        try {
            path = namedIn == null ? Path.of(name) : namedIn.path.resolveSibling(name);
        } catch (InvalidPathException e) {
            throw unreadable(name, new DeferredMessage("value.path", Texts.shown(e.getReason())));
        }
        Content content = known.get(path);
        if (content == null) {
            content = read(path);
            known.put(path, content);
        }
        Included file = new Included(path, content, namedIn);
        checkCycle(file);
        bytesLeft -= content.bytes;
        if (bytesLeft < 0 || file.level > MOST_LEVELS) {
            throw new LimitExceededException(new DeferredMessage(
                    bytesLeft < 0 ? "limit.file-bytes" : "limit.file-depth", Texts.shown(file.name)));
        }
        return file;
    }

    private Content read(Path path) throws Unreadable {
        String name = path.toString();
        try {
            byte[] bytes = state.inputs.read(path, bytesLeft + 1);
            if (bytes.length > bytesLeft) {
                throw new LimitExceededException(new DeferredMessage("limit.file-bytes", Texts.shown(name)));
            }
            ArgumentTokenizer split = new ArgumentTokenizer(TextDecoder.text(bytes));
            if (split.unclosedQuoteLine() > 0) {
                throw at(name, split.unclosedQuoteLine(), new DeferredMessage("file.unclosed-quote"));
            }
            // A pipe, such as /dev/fd/63, has no real path.
            return new Content(Files.isRegularFile(path) ? path.toRealPath() : path, bytes.length, split);
        } catch (TextDecoder.Failure e) {
            throw at(name, e.line(), e.reason());
        } catch (NoSuchFileException e) {
            throw unreadable(name, new DeferredMessage("value.no-file"));
        } catch (AccessDeniedException e) {
            throw unreadable(name, new DeferredMessage("file.denied"));
        } catch (IOException e) {
            throw unreadable(
                    name,
                    Files.isDirectory(path)
                            ? new DeferredMessage("value.not-file")
                            : new DeferredMessage("phrase.plain", Texts.shown(String.valueOf(e.getMessage()))));
        }
    }

    private static void checkCycle(Included file) throws Unreadable {
        Included above = file.namedIn;
        while (above != null && !above.content.identity.equals(file.content.identity)) {
            above = above.namedIn;
        }
        if (above == null) {
            return;
        }
        StringBuilder cycle = new StringBuilder(Texts.shown(file.name));
        for (Included step = file.namedIn; step != null && step.level >= above.level; step = step.namedIn) {
            cycle.insert(0, Texts.shown(step.name) + " -> ");
        }
        throw new Unreadable(new DeferredMessage("file.cycle", cycle));
    }

    private static Unreadable unreadable(String name, DeferredMessage reason) {
        return new Unreadable(new DeferredMessage("file.unreadable", Texts.shown(name), reason));
    }

    private static Unreadable at(String name, int line, DeferredMessage reason) {
        return new Unreadable(new DeferredMessage("phrase.in-file", Texts.shown(name), line, reason));
    }
}
