package dev.cliparser;

import dev.cliparser.internal.state.Diagnostic;

/** The user asked for help: {@code System.out.print(help.text())}. */
public final class Help implements Outcome {
    private final Analysis analysis;

    Help(Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Analysis analysis() {
        return analysis;
    }

    @Override
    public Command command() {
        return analysis.commandOf(analysis.state.last().scope);
    }

    /** Returns whether it was asked for by a one-letter name such as {@code -h}, and so leaves out the details. */
    public boolean isBrief() {
        return analysis.state.briefHelpAsked && !analysis.state.fullHelpAsked;
    }

    /**
     * Returns a line for standard error if this is not the help that the user had in mind, because a subcommand's name
     * is mistyped. Otherwise it is empty.
     */
    public String hint() {
        for (Diagnostic error : analysis.state.errors.first()) {
            if (error.kind == Problem.Kind.UNKNOWN_COMMAND
                    || (error.kind == Problem.Kind.AMBIGUOUS && analysis.state.incomplete)) {
                return command().message("help.error", analysis.root, analysis.word(error)) + "\n";
            }
        }
        return "";
    }

    @Override
    public String toString() {
        return "Help[" + command() + "]";
    }
}
