package dev.cliparser;

import java.util.ArrayList;
import java.util.List;

/**
 * The values of a successful parse. A key is looked up in the last command entered, and then in those before it.
 *
 * <pre>{@code
 * int port = parsed.get(PORT);
 * String host = parsed.get("host", String.class);
 * }</pre>
 */
public final class ParsedArguments extends Values implements Outcome {
    private final Analysis analysis;

    ParsedArguments(Analysis analysis) {
        super(analysis, analysis.state.last().values);
        this.analysis = analysis;
    }

    @Override
    public Analysis analysis() {
        return analysis;
    }

    /** Returns the values of the root, and then of each command entered. */
    public List<Values> commands() {
        return analysis.commands();
    }

    /** Returns the names of the commands entered below the root, in order. */
    public List<String> commandPath() {
        List<String> names = new ArrayList<>();
        for (Values values : commands().subList(1, commands().size())) {
            names.add(values.command().name());
        }
        return List.copyOf(names);
    }

    /** Returns whether a {@code terminal} option was given, so that required values and subcommands may be missing. */
    public boolean isTerminal() {
        return analysis.state.terminal;
    }

    /**
     * Returns a usage error made of your own validation errors, to reject a command line that has parsed.
     *
     * @throws IllegalArgumentException if there are none
     */
    public UsageError refuse(UsageException... objections) {
        return analysis.refuse(objections);
    }
}
