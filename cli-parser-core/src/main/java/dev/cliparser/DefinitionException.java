package dev.cliparser;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports the author's errors in a definition, all together. Its message lists them, one to a line. */
public final class DefinitionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * One definition error.
     *
     * @param path the schema keys that lead to it, such as {@code [commands, add, options, port, default]}; an
     *     alternative of a synopsis is named by its index
     * @param offset how many characters into a pattern it is, or -1
     * @param location where it stands in the source, such as {@code cli.yml:4:12}, if a front end knows
     * @param message what is wrong, and the cure
     */
    public record Mistake(
            List<String> path, int offset, @Nullable String location, String message) implements Serializable {
        /** Copies the path. */
        public Mistake {
            path = List.copyOf(path);
        }

        /** Returns the same definition error with its place in the source. */
        public Mistake at(String location) {
            return new Mistake(path, offset, location, message);
        }

        @Override
        public String toString() {
            return (location == null ? "" : location + ": ")
                    + (path.isEmpty() ? "" : String.join(".", path) + ": ")
                    + message;
        }
    }

    private final Mistake[] mistakes;

    /** Reports one definition error that has no place in a schema. */
    public DefinitionException(String message) {
        this(List.of(new Mistake(List.of(), -1, null, message)));
    }

    /** Reports these definition errors. */
    public DefinitionException(List<Mistake> mistakes) {
        super(String.join("\n", mistakes.stream().map(Mistake::toString).toList()));
        this.mistakes = mistakes.toArray(new Mistake[0]);
    }

    /** Returns the definition errors. */
    public List<Mistake> mistakes() {
        return List.of(mistakes);
    }
}
