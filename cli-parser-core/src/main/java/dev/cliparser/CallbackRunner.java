package dev.cliparser;

import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.internal.resolve.UsageExceptionMapper;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.DiagnosticList;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs the author's callbacks on a good line. The first refusal ends them, since later ones may build on earlier. */
final class CallbackRunner {
    private CallbackRunner() {}

    static Outcome run(ParsedArguments parsed) {
        ParseState state = parsed.analysis().state;
        List<Consumer<ParsedArguments>> before = new ArrayList<>();
        List<Consumer<ParsedArguments>> after = new ArrayList<>();
        for (CommandFrame frame : state.frames) {
            Command command = parsed.analysis().commandOf(frame.scope);
            before.addAll(command.beforeValues);
            after.addAll(command.afterValues);
        }
        try {
            before.forEach(callback -> callback.accept(parsed));
            for (Token token : state.matches()) {
                Parameter<?> parameter = CompiledCommands.parameterOf(parsed.analysis().root, token.slot());
                try {
                    if (parameter != null) {
                        token.converted().forEach(value -> call(parameter, value));
                    }
                } catch (UsageException refusal) {
                    DiagnosticList diagnostics = new DiagnosticList();
                    diagnostics.add(UsageExceptionMapper.of(state, token, refusal));
                    return new UsageError(parsed.analysis(), diagnostics);
                }
            }
            after.forEach(callback -> callback.accept(parsed));
            return parsed;
        } catch (UsageException refusal) {
            return parsed.refuse(refusal);
        }
    }

    private static void call(Parameter<?> parameter, Object value) {
        parameter.callbacks.onValue.forEach(callback -> callback.accept(value));
    }
}
