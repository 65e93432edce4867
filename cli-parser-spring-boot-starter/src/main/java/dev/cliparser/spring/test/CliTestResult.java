package dev.cliparser.spring.test;

import dev.cliparser.ParsedArguments;
import java.util.Optional;

/**
 * What a {@link CliTester} saw of one run.
 *
 * <pre>{@code
 * assertEquals(8080, tester.run("--port", "8080").values().get("port", Integer.class));
 * }</pre>
 */
public final class CliTestResult {
    private final Observation observed;
    private final String out;
    private final String err;

    CliTestResult(Observation observed, String out, String err) {
        this.observed = observed;
        this.out = out;
        this.err = err;
    }

    /** Returns the status that the process would exit with. */
    public int status() {
        return observed.status();
    }

    /**
     * Returns what was printed on standard output, with the banner and the console log. Lines end in a line feed on
     * every system.
     */
    public String out() {
        return out;
    }

    /** Returns what was printed on standard error, where usage errors and warnings go. */
    public String err() {
        return err;
    }

    /**
     * Returns the values of a successful parse.
     *
     * @throws AssertionError if the run has none, with all that it printed
     */
    public ParsedArguments values() {
        if (observed.outcome() instanceof ParsedArguments parsed) {
            return parsed;
        }
        throw new AssertionError("The run has no values: " + this, observed.failure());
    }

    /**
     * Returns the exception that the application failed with, or empty. Help, the version, a usage error and a
     * handler's status are not failures.
     */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(observed.failure());
    }

    @Override
    public String toString() {
        return "status " + status() + "\n--- out\n" + out + "--- err\n" + err;
    }
}
