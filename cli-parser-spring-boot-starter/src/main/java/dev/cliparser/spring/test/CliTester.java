package dev.cliparser.spring.test;

import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Prompter;
import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.exit.Endings;
import dev.cliparser.spring.internal.reading.CommandLineReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a definition or a whole application in this JVM, and reports what its user would see. It is immutable.
 *
 * <pre>{@code
 * CliTestResult result = CliTester.of(App.class).env("TOKEN", "t").run("save", "notes.txt");
 * assertEquals(0, result.status());
 * }</pre>
 *
 * A run takes over {@code System.in}, {@code System.out} and {@code System.err}, so runs wait for each other.
 */
public final class CliTester {
    private interface Subject {
        Observation run(String[] args, Map<String, String> env);
    }

    private final Subject subject;
    private final Map<String, String> env;
    private final @Nullable String input;
    private final @Nullable List<String> answers;

    private CliTester(
            Subject subject, Map<String, String> env, @Nullable String input, @Nullable List<String> answers) {
        this.input = input;
        this.answers = answers;
        this.subject = subject;
        this.env = Map.copyOf(env);
    }

    /** Tests a definition alone, without starting Spring. */
    public static CliTester of(Command command) {
        return new CliTester((args, env) -> parse(command, args, env), Map.of(), null, null);
    }

    /** Tests an application: each run starts it, lets its runners and handlers work, and closes it. */
    public static CliTester of(Class<?> application) {
        return new CliTester((args, env) -> new ApplicationRun(env).run(application, args), Map.of(), null, null);
    }

    /**
     * Returns a copy that also has this environment variable. A run is given no others, not even those of this process.
     */
    public CliTester env(String name, String value) {
        Map<String, String> more = new HashMap<>(env);
        more.put(name, value);
        return new CliTester(subject, more, input, answers);
    }

    /** Returns a copy whose runs read this text, in UTF-8, from standard input. */
    public CliTester input(String text) {
        return new CliTester(subject, env, Objects.requireNonNull(text), answers);
    }

    /**
     * Returns a copy that stands in for a user at a terminal, and gives these answers to prompts and confirmations in
     * order. A run with an answer too few or too many throws an {@code AssertionError} that has the question. The
     * conversation is in {@link CliTestResult#err}, and standard output still counts as a pipe.
     */
    public CliTester answers(String... answers) {
        return new CliTester(subject, env, input, List.of(answers));
    }

    /** Runs with these arguments, each as a shell would pass it. */
    public CliTestResult run(String... args) {
        return capture(() -> subject.run(args.clone(), env), input, answers);
    }

    private static Observation parse(Command command, String[] args, Map<String, String> env) {
        Outcome outcome = CommandLineReader.readAlone(
                command, List.of(args), Inputs.of(env).withPrompter(Prompter.terminal()));
        if (outcome instanceof ParsedArguments) {
            // A good command line's text is its warnings.
            System.err.print(outcome.text());
            return new Observation(0, outcome, null);
        }
        Ending ending = Endings.DEFAULTS.of(outcome);
        ending.print();
        return new Observation(ending.status(), outcome, null);
    }

    /** Keeps what is printed during a run. */
    private static synchronized CliTestResult capture(
            Supplier<Observation> run, @Nullable String input, @Nullable List<String> answers) {
        InputStream realIn = System.in;
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
        SimulatedUser user = new SimulatedUser(
                input == null ? realIn : new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), answers);
        System.setIn(user);
        try {
            Observation observed = run.get();
            CliTestResult result = new CliTestResult(observed, text(out), text(err));
            if (user.problem() != null) {
                throw new AssertionError(user.problem() + ". The run ended with " + result, observed.failure());
            }
            return result;
        } finally {
            System.setIn(realIn);
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }

    private static String text(ByteArrayOutputStream bytes) {
        return bytes.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }
}
