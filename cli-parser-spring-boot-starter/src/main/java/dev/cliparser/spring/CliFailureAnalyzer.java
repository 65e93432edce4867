package dev.cliparser.spring;

import dev.cliparser.spring.internal.exit.FailureExplanation;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Formats the author's definition errors for Boot's failure report. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class CliFailureAnalyzer implements FailureAnalyzer {
    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        return FailureExplanation.of(failure);
    }
}
