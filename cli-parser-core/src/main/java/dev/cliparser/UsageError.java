package dev.cliparser;

import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.DiagnosticList;
import java.util.ArrayList;
import java.util.List;

/** The command line is wrong. {@code System.err.print(error.text())} shows the errors and the usage. */
public final class UsageError implements Outcome {
    private final Analysis analysis;
    private final Command command;
    private final List<Problem> errors;
    private final int omittedErrors;

    UsageError(Analysis analysis, DiagnosticList diagnostics) {
        List<Diagnostic> shown = diagnostics.first();
        List<Problem> problems = new ArrayList<>();
        for (Diagnostic diagnostic : shown) {
            problems.add(analysis.word(diagnostic));
        }
        CommandFrame frame = analysis.state.frameToShow(shown.get(0));
        this.analysis = analysis;
        this.command = analysis.commandOf(frame.scope);
        this.errors = List.copyOf(problems);
        this.omittedErrors = diagnostics.count() - shown.size();
    }

    /** Returns the first twenty errors: those about an argument in the order given, and then what is missing. */
    public List<Problem> errors() {
        return errors;
    }

    /** Returns how many more errors there are than {@link #errors()} lists. */
    public int omittedErrors() {
        return omittedErrors;
    }

    @Override
    public Analysis analysis() {
        return analysis;
    }

    @Override
    public Command command() {
        return command;
    }

    @Override
    public String toString() {
        return "UsageError" + errors;
    }
}
