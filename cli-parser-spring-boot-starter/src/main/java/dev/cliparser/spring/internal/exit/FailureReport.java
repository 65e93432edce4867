package dev.cliparser.spring.internal.exit;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Values;
import dev.cliparser.internal.text.MessageBundles;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.tool.CheckedOutput;
import dev.cliparser.spring.internal.tool.ToolLogging;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Words a failure as a tool should: one line, and the stack trace only under {@code --verbose}. */
final class FailureReport {
    private final String program;
    private final MessageFormatter messages;
    private final @Nullable Analysis analysis;
    private final boolean withTrace;
    private final @Nullable String verboseOption;

    /** Each of the root, the tool and the analysis is null if the run has none. */
    FailureReport(
            String program,
            @Nullable Command root,
            @Nullable ToolOptions tool,
            @Nullable Analysis analysis,
            List<String> arguments) {
        this.program = program;
        this.messages = MessageFormatter.of(root != null ? root.messages() : bundleOf(tool));
        this.analysis = analysis;
        this.withTrace = tool != null && ToolLogging.isVerbose(tool, analysis, arguments);
        List<Values> entered = analysis == null ? List.of() : analysis.commands();
        this.verboseOption = tool == null || withTrace || entered.isEmpty()
                ? null
                : tool.verboseName(entered.get(entered.size() - 1).command());
    }

    private static @Nullable ResourceBundle bundleOf(@Nullable ToolOptions tool) {
        try {
            return tool == null ? null : MessageBundles.find(tool.application().getClassLoader());
        } catch (DefinitionException beingReported) {
            return null;
        }
    }

    /** Empty for a closed pipe, which is no news to the user. */
    String of(Throwable failure) {
        CheckedOutput.Failure output = CheckedOutput.Failure.in(failure);
        CliFailureException own = Causes.find(failure, CliFailureException.class);
        FailureAnalysis explanation = new FailureExplanation().analyze(failure);
        String text;
        if (output != null && output.isClosedPipe()) {
            return "";
        } else if (output != null) {
            String reason = output.getMessage();
            text = reason == null ? messages.get("error.cannot-write") : messages.get("failure.output", reason);
        } else if (own != null) {
            text = indented(String.valueOf(own.getMessage()));
        } else if (explanation != null) {
            text = Texts.harmless(masked(explanation.getDescription() + "\n\n" + explanation.getAction()));
        } else {
            text = indented(new FailureText(messages).of(failure, verboseOption));
        }
        return messages.get("help.error", program, text) + "\n" + (withTrace ? traceOf(failure) : "");
    }

    /** SQL and HTTP errors have several lines. Indented, none can pass for a message of its own. */
    private String indented(String message) {
        return Stream.of(masked(message).split("\r?\n", -1))
                .filter(line -> !line.isBlank())
                .map(Texts::visible)
                .collect(Collectors.joining("\n  "));
    }

    private String traceOf(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return Texts.harmless(masked(trace.toString()));
    }

    private String masked(String text) {
        return analysis == null ? text : analysis.mask(text);
    }
}
