package dev.cliparser.spring;

import dev.cliparser.Outcome;

/**
 * Describes how a run is about to end after help, the version or a usage error. A {@link CliListener} can change it, as
 * in {@code exit.setStatus(64)}.
 */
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

    /** Returns the help request, the version request or the usage error. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns the text that will be printed: on standard error for a usage error, and otherwise on standard output. */
    public String text() {
        return text;
    }

    /** Replaces the text that will be printed. It is printed as it is, so it should end with a line feed. */
    public void setText(String text) {
        this.text = text;
    }

    /** Returns the exit status: 0 for help and the version, and {@code cli.usage-exit-code} for a usage error. */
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
