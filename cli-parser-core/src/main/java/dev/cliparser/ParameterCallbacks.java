package dev.cliparser;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The application code attached to a parameter. It is kept out of the spec, so the engine never depends on it. */
final class ParameterCallbacks {
    @Nullable
    Completer completer;

    List<Consumer<Object>> onValue = List.of();

    @Nullable
    Function<Problem, String> onProblem;

    ParameterCallbacks copy() {
        ParameterCallbacks copy = new ParameterCallbacks();
        copy.completer = completer;
        copy.onValue = onValue;
        copy.onProblem = onProblem;
        return copy;
    }
}
