package dev.cliparser.spring.internal.exit;

import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliView;
import dev.cliparser.spring.internal.support.AbsentValueException;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.StarterMessages;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** The starter's own explanation of an author's error, with its cure, for Boot's failure report. */
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class FailureExplanation implements FailureAnalyzer {
    /** One that only the context could give. It travels as a suppressed exception, since the context is gone by then. */
    public static final class Cause extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final String action;

        public Cause(String description, String action) {
            super(description, null, false, false);
            this.action = action;
        }
    }

    /** Null if the failure has nothing to do with the command line. */
    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        DefinitionException wrong = Causes.find(failure, DefinitionException.class);
        if (wrong != null) {
            StringBuilder list = new StringBuilder();
            for (Mistake error : wrong.mistakes()) {
                list.append(error.toString().indent(4));
            }
            String description =
                    StarterMessages.get("report.definition", list.toString().stripTrailing());
            return new FailureAnalysis(description, StarterMessages.get("report.definition.action"), wrong);
        }
        for (Throwable suppressed : failure.getSuppressed()) {
            if (suppressed instanceof Cause cause) {
                return new FailureAnalysis(cause.getMessage(), cause.action, failure);
            }
        }
        NoSuchBeanDefinitionException missing = Causes.find(failure, NoSuchBeanDefinitionException.class);
        Class<?> type = missing == null || missing.getNumberOfBeansFound() > 0 ? null : missing.getBeanType();
        Class<?> declared = type;
        while (declared != null
                && !declared.isAnnotationPresent(CliCommand.class)
                && !declared.isAnnotationPresent(CliView.class)) {
            declared = declared.getEnclosingClass();
        }
        if (type != null && declared != null) {
            return new FailureAnalysis(
                    StarterMessages.get("report.not-enabled", type.getName()),
                    StarterMessages.get("report.not-enabled.action", declared.getSimpleName()),
                    missing);
        }
        AbsentValueException absent = Causes.find(failure, AbsentValueException.class);
        return absent == null
                ? null
                : new FailureAnalysis(absent.getMessage(), StarterMessages.get("report.absent.action"), absent);
    }
}
