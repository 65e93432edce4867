package dev.cliparser.help;

import dev.cliparser.Outcome;
import dev.cliparser.UsageError;

/** Lays out help and errors. */
public final class HelpFormatter {
    private HelpFormatter() {}

    /** 80 columns, no colour. */
    public static HelpFormatter standard() {
        return new HelpFormatter();
    }

    /** What the user is shown for an outcome. */
    public String format(Outcome outcome) {
        StringBuilder text = new StringBuilder();
        if (outcome instanceof UsageError error) {
            error.errors().forEach(problem -> text.append(problem.message()).append('\n'));
        }
        return text.toString();
    }
}
