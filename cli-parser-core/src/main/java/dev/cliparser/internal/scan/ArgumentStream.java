package dev.cliparser.internal.scan;

import dev.cliparser.internal.scan.ArgumentFileReader.Included;
import dev.cliparser.internal.state.ArgumentOrigin;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.text.LocaleEncoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Iterates over the arguments. Once an argument file is included, its arguments come next. */
final class ArgumentStream {
    private final ParseState state;
    private final List<String> typed;
    private int nextIndex;
    private int position = -1;

    private @Nullable ArgumentFileReader files;

    /** The file that is being read, and the one that the last argument came from. */
    private @Nullable Included open;

    private @Nullable Included source;

    ArgumentStream(ParseState state, List<String> typed) {
        this.state = state;
        this.typed = typed;
        state.count(typed.size());
    }

    /** The position of the argument that {@link #next()} returned last. */
    int position() {
        return position;
    }

    @Nullable
    String peek() {
        while (open != null && open.next == open.content.split().arguments().size()) {
            open = open.namedIn;
        }
        if (open != null) {
            return open.content.split().arguments().get(open.next);
        }
        return nextIndex < typed.size() ? Objects.requireNonNull(typed.get(nextIndex), "argument") : null;
    }

    @Nullable
    String next() {
        String argument = peek();
        if (argument == null) {
            return null;
        }
        position++;
        source = open;
        int inFile = open == null ? nextIndex++ : open.next++;
        if (open == null && argument.indexOf(LocaleEncoding.REPLACEMENT) >= 0) {
            state.undecoded().addArgument(state.last(), position, inFile);
        }
        if (state.origins != null) {
            state.origins.add(
                    open == null
                            ? new ArgumentOrigin(inFile, null, 0)
                            : new ArgumentOrigin(
                                    nextIndex - 1,
                                    open.name,
                                    open.content.split().lineOf(inFile)));
        }
        return argument;
    }

    /** Reads a file that the last argument has named. */
    void include(String name) {
        if (files == null) {
            files = new ArgumentFileReader(state);
            state.origins = new ArrayList<>();
            for (int index = 0; index <= position; index++) {
                state.origins.add(new ArgumentOrigin(index, null, 0));
            }
        }
        Included file = files.include(name, source, position);
        open = file != null ? file : open;
    }
}
