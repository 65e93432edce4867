package dev.cliparser.spring;

import dev.cliparser.Outcome;

/** How a run is about to end, for a {@link CliListener} to change: {@code exit.setStatus(64)}. */
public final class CliExit {
    private final Outcome outcome;
    private String text;
    private int status;
    private boolean proceeds;

    CliExit(Outcome outcome, String text, int status) {
        this.outcome = outcome;
        this.text = text;
        this.status = status;
    }

    /** The help, version or usage error. */
    public Outcome outcome() {
        return outcome;
    }

    /** What will be printed. */
    public String text() {
        return text;
    }

    /** Replaces what will be printed. */
    public void setText(String text) {
        this.text = text;
    }

    /** The exit status. */
    public int status() {
        return status;
    }

    /** Replaces the exit status. */
    public void setStatus(int status) {
        this.status = status;
    }

    /**
     * Prints nothing and lets startup go on, with those records and values that are complete. It has no effect for a
     * {@code UsageException} from the application's own code, since startup has failed by then.
     */
    public void proceed() {
        proceeds = true;
    }

    boolean proceeds() {
        return proceeds;
    }
}
