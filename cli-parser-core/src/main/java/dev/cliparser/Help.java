package dev.cliparser;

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

    @Override
    public String toString() {
        return "Help[" + command() + "]";
    }
}
