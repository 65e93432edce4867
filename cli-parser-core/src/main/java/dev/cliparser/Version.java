package dev.cliparser;

/** The user asked for the version: {@code System.out.print(version.text())}. */
public final class Version implements Outcome {
    private final Analysis analysis;

    Version(Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Analysis analysis() {
        return analysis;
    }

    @Override
    public Command command() {
        return analysis.root;
    }

    @Override
    public String toString() {
        return "Version[" + command() + "]";
    }
}
