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
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.ResourceBundle;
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
        if (tool == null || analysis == null) {
            this.withTrace = tool != null && arguments.stream().anyMatch(one -> one.matches("-v+|--verbose"));
            this.verboseOption = null;
        } else {
            List<Values> entered = analysis.commands();
            this.withTrace = tool.verbosity(analysis) > 0;
            this.verboseOption = withTrace
                    ? null
                    : tool.verboseName(entered.get(entered.size() - 1).command());
        }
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
        CheckedOutput.Failure output = Causes.find(failure, CheckedOutput.Failure.class);
        CliFailureException own = Causes.find(failure, CliFailureException.class);
        FailureAnalysis explanation = new FailureExplanation().analyze(failure);
        String text;
        if (output != null && output.isClosedPipe()) {
            return "";
        } else if (output != null) {
            String reason = output.getMessage();
            text = reason == null ? messages.get("error.cannot-write") : messages.get("failure.output", reason);
        } else if (own != null) {
            text = Texts.visible(masked(String.valueOf(own.getMessage())));
        } else if (explanation != null) {
            text = Texts.harmless(masked(explanation.getDescription() + "\n\n" + explanation.getAction()));
        } else {
            text = Texts.visible(masked(new FailureText(messages).of(failure, verboseOption)));
        }
        return messages.get("help.error", program, text) + "\n" + (withTrace ? traceOf(failure) : "");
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
