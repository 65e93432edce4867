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

    @Override
    public String toString() {
        return "Help[" + command() + "]";
    }
}
