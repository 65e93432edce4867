package dev.cliparser.internal.convert;

import dev.cliparser.Match;
import dev.cliparser.ValueType;
import dev.cliparser.internal.model.ParameterSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps that one parameter applies to a string: test its {@code match}, split it, convert the pieces and check
 * constraints.
 */
public final class ParameterConverter {
    private final BuiltInConverter type;
    private final @Nullable ValueConstraints checks;
    private final @Nullable Match match;
    private final @Nullable String separator;
    private final @Nullable String bareValue;
    private final boolean uncheckedPath;

    public ParameterConverter(ParameterSpec parameter, BuiltInConverter type, @Nullable ValueConstraints checks) {
        this.type = type;
        this.checks = checks;
        this.match = parameter.match;
        this.separator = parameter.separator;
        this.bareValue = parameter.bareValue;
        // Choices and 'exists' have their own answer to an empty path.
        this.uncheckedPath =
                (parameter.type == ValueType.PATH || parameter.type == ValueType.FILE || parameter.hasFileType())
                        && parameter.effectiveChoices().isEmpty()
                        && parameter.exists == null;
    }

    public void filter(String text) throws InvalidValueException {
        if (match != null && !match.test(text)) {
            throw MatchCondition.refusal(match, text);
        }
    }

    public boolean splits() {
        return separator != null;
    }

    /**
     * Splits at the separator into at most {@code most + 1} pieces, so the caller can detect too many. The empty string
     * has no pieces.
     */
    public List<String> split(String text, int most) {
        if (separator == null) {
            return List.of(text);
        }
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (!text.isEmpty() && start <= text.length() && pieces.size() <= most) {
            int found = text.indexOf(separator, start);
            int end = found < 0 ? text.length() : found;
            pieces.add(text.substring(start, end));
            start = end + separator.length();
        }
        return pieces;
    }

    /** The key of a map's piece, which is {@code key=value} or, with a {@code bare-value}, a key alone. */
    public String keyOf(String piece) throws InvalidValueException {
        int end = piece.indexOf('=');
        if (piece.isEmpty() || end == 0 || (end < 0 && bareValue == null)) {
            throw new InvalidValueException("value.map");
        }
        return end < 0 ? piece : piece.substring(0, end);
    }

    /** The value's text in a map's piece that {@link #keyOf} has accepted. */
    public String valueOf(String piece) {
        int end = piece.indexOf('=');
        return end < 0 && bareValue != null ? bareValue : piece.substring(end + 1);
    }

    /** Converts and checks a value that the definition holds. Files need not exist yet. */
    public Object readDeclared(String text) throws InvalidValueException {
        return read(text, false, false);
    }

    /**
     * Converts and checks one piece. An empty path from a user is rejected: it is most likely an unset shell variable,
     * and Java would take it for the current directory. An empty path in the definition is intended.
     */
    Object read(String text, boolean fromUser, boolean lookAtFiles) throws InvalidValueException {
        if (uncheckedPath && fromUser && text.isEmpty()) {
            throw new InvalidValueException("value.path-empty");
        }
        return checks == null ? type.read(text) : checks.read(text, lookAtFiles);
    }

    /** Converts without constraints, as for one occurrence of a count, where only the sum is checked. */
    public Object readUnchecked(String text) throws InvalidValueException {
        return type.read(text);
    }

    /** Returns the choice as the definition writes it, or the string itself if there are no choices. */
    public String declared(String text) throws InvalidValueException {
        return checks == null ? text : checks.declared(text);
    }
}
