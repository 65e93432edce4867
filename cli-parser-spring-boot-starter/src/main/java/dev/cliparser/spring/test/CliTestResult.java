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
    private final Ending ending;
    private final String out;
    private final String err;

    CliTestResult(Ending ending, String out, String err) {
        this.ending = ending;
        this.out = out;
        this.err = err;
    }

    /** The status that the process would exit with. */
    public int status() {
        return ending.status();
    }

    /** Standard output, with the banner and the console log. Lines end in a line feed on every system. */
    public String out() {
        return out;
    }

    /** Standard error. */
    public String err() {
        return err;
    }

    /**
     * The values of a good line.
     *
     * @throws AssertionError if the run has none, with all that it printed
     */
    public ParsedArguments values() {
        if (ending.outcome() instanceof ParsedArguments parsed) {
            return parsed;
        }
        throw new AssertionError("The run has no values: " + this, ending.failure());
    }

    /** What the application failed with. Help, the version, a usage error and a handler's status are no failures. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(ending.failure());
    }

    @Override
    public String toString() {
        return "status " + status() + "\n--- out\n" + out + "--- err\n" + err;
    }
}
