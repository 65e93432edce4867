package dev.cliparser.internal.convert;

import dev.cliparser.Match;
import dev.cliparser.ValueType;
import dev.cliparser.internal.model.ParameterSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one parameter does to a text: filter it, split it, convert the pieces and check them. */
public final class ParameterConverter {
    private final BuiltInConverter type;
    private final @Nullable ValueConstraints checks;
    private final @Nullable Match match;
    private final @Nullable String separator;
    private final boolean uncheckedPath;

    public ParameterConverter(ParameterSpec parameter, BuiltInConverter type, @Nullable ValueConstraints checks) {
        this.type = type;
        this.checks = checks;
        this.match = parameter.match;
        this.separator = parameter.separator;
        // Choices and 'exists' have their own answer to an empty path.
        this.uncheckedPath = (parameter.type == ValueType.PATH || parameter.type == ValueType.FILE)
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

    /** The pieces between separators, up to {@code most} and then one more. The empty text has none. */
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

    /** Where the key of a {@code key=value} piece ends. */
    public static int keyEnd(String piece) throws InvalidValueException {
        int end = piece.indexOf('=');
        if (end <= 0) {
            throw new InvalidValueException("value.map");
        }
        return end;
    }

    /**
     * An empty path from a user is most likely an unset shell variable, and Java would take it for the current folder.
     * One that the definition itself holds is meant.
     */
    Object read(String text, boolean fromUser, boolean lookAtFiles) throws InvalidValueException {
        if (uncheckedPath && fromUser && text.isEmpty()) {
            throw new InvalidValueException("value.path-empty");
        }
        return checks == null ? type.read(text) : checks.read(text, lookAtFiles);
    }

    /** Converts with no check, for a part of a count whose sum is checked. */
    public Object readUnchecked(String text) throws InvalidValueException {
        return type.read(text);
    }

    /** The text as typed, or as declared if it is a choice. */
    public String declared(String text) throws InvalidValueException {
        return checks == null ? text : checks.declared(text);
    }
}
