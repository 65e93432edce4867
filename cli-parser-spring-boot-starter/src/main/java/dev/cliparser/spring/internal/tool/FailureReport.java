package dev.cliparser.spring.internal.tool;

import dev.cliparser.Analysis;
import dev.cliparser.help.Terminal;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.exit.ExitStatus;
import dev.cliparser.spring.internal.support.Causes;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Prints a failure as a tool should. It is an exception so that it can reach Boot's reporter as a suppressed one, when
 * the context is gone.
 */
public final class FailureReport extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String program;
    private final transient @Nullable Analysis line;
    private final boolean withTrace;
    private final @Nullable String verboseOption;

    /** The tool is null in any other application, and the command line is null if it has not been read. */
    public FailureReport(String program, @Nullable ToolOptions tool, @Nullable Analysis line, List<String> arguments) {
        super(null, null, false, false);
        this.program = program;
        this.line = line;
        if (tool == null || line == null) {
            this.withTrace = tool != null && arguments.stream().anyMatch(one -> one.matches("-v+|--verbose"));
            this.verboseOption = null;
        } else {
            this.withTrace = tool.verbosity(line) > 0;
            this.verboseOption = withTrace
                    ? null
                    : tool.verboseName(
                            line.commands().get(line.commands().size() - 1).command());
        }
    }

    /** The explanation is the starter's own, of a wrong definition or the like. It may have several lines. */
    public void print(Throwable failure, @Nullable FailureAnalysis explanation) {
        CheckedOutput.Failure output = Causes.find(failure, CheckedOutput.Failure.class);
        CliFailureException own = Causes.find(failure, CliFailureException.class);
        String text;
        if (output != null && output.getMessage() == null) {
            return;
        } else if (output != null || own != null) {
            text = Texts.visible(
                    masked(String.valueOf((output != null ? output : Objects.requireNonNull(own)).getMessage())));
        } else if (explanation != null) {
            text = Texts.harmless(masked(explanation.getDescription() + "\n\n" + explanation.getAction()));
        } else {
            text = Texts.visible(masked(FailureText.of(failure, verboseOption)));
        }
        Terminal.err().print(program + ": " + text + "\n" + (withTrace ? traceOf(failure) : ""));
    }

    /** As Boot works it out, but never 0. */
    public static int statusOf(Throwable failure, @Nullable ConfigurableApplicationContext context) {
        Collection<ExitCodeExceptionMapper> mappers = context != null && context.isActive()
                ? context.getBeansOfType(ExitCodeExceptionMapper.class).values()
                : List.of();
        for (ExitCodeExceptionMapper mapper : mappers) {
            int mapped = mapper.getExitCode(failure);
            if (mapped != 0) {
                return ExitStatus.of(mapped);
            }
        }
        ExitCodeGenerator generator = Causes.find(failure, ExitCodeGenerator.class);
        return generator == null || generator.getExitCode() == 0 ? 1 : ExitStatus.of(generator.getExitCode());
    }

    private String traceOf(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return Texts.harmless(masked(trace.toString())).replaceAll(".*Suppressed: .*FailureReport\\R", "");
    }

    private String masked(String text) {
        return line == null ? text : line.mask(text);
    }
}
