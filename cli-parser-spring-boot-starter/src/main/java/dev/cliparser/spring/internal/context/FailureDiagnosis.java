package dev.cliparser.spring.internal.context;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.spring.internal.beans.BeanDependencies;
import dev.cliparser.spring.internal.beans.UnavailableBeans;
import dev.cliparser.spring.internal.exit.FailureExplanation.Cause;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.PropertyNames;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.PlaceholderResolutionException;

/** Finds the cause of a failed start in the command line, where Spring's own exception does not mention it. */
final class FailureDiagnosis {
    private FailureDiagnosis() {}

    /** An option's key was used as a property, which it is not. */
    static @Nullable Cause ofPlaceholder(Throwable failure, Command root) {
        PlaceholderResolutionException unresolved = Causes.find(failure, PlaceholderResolutionException.class);
        if (unresolved == null) {
            return null;
        }
        String name = unresolved.getPlaceholder();
        for (Command command : CommandTree.all(root)) {
            for (Parameter<?> parameter : CommandTree.parametersOf(command)) {
                if (PropertyNames.of(name).equals(PropertyNames.of(parameter.property()))) {
                    return new Cause(
                            StarterMessages.get("report.unset-property", name, parameter.displayName()),
                            StarterMessages.get("report.unset-property.action", name));
                }
                if (PropertyNames.of(name).equals(PropertyNames.of(parameter.key()))
                        || (parameter instanceof Option<?> option
                                && option.names().contains("--" + name))) {
                    return new Cause(
                            StarterMessages.get("report.no-property", name, parameter.displayName()),
                            StarterMessages.get("report.no-property.action", parameter.key(), name));
                }
            }
        }
        return null;
    }

    /** Auto-configuration saw a bean's definition and counted on it, but the bean belongs to another command. */
    static @Nullable Cause ofMissingBean(
            Throwable failure,
            UnavailableBeans unavailable,
            ConditionEvaluationReport report,
            List<BeanDependencies> applicationBeans) {
        if (!(failure instanceof BeansException) || Causes.find(failure, DefinitionException.class) != null) {
            return null;
        }
        NoSuchBeanDefinitionException notFound = Causes.find(failure, NoSuchBeanDefinitionException.class);
        String missing = notFound == null ? null : notFound.getBeanName();
        String failed = innermostBean(failure);
        boolean inLibrary = failed != null
                && applicationBeans.stream()
                        .noneMatch(bean -> bean.name().equals(failed)
                                && !bean.type().getName().startsWith("org.springframework."));
        for (BeanDependencies bean : unavailable.beans()) {
            if (bean.name().equals(missing) || (inLibrary && isNamedByCondition(bean.name(), report))) {
                String origin = unavailable.originOf(bean.name());
                Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
                return new Cause(
                        StarterMessages.get("report.counted-on", String.valueOf(unavailable.reasonOf(origin)), cause),
                        StarterMessages.get("report.counted-on.action", origin));
            }
        }
        return null;
    }

    private static @Nullable String innermostBean(Throwable failure) {
        BeanCreationException creation = Causes.find(failure, BeanCreationException.class);
        if (creation == null) {
            return null;
        }
        String inner = creation.getCause() == null ? null : innermostBean(creation.getCause());
        return inner != null ? inner : creation.getBeanName();
    }

    private static boolean isNamedByCondition(String beanName, ConditionEvaluationReport report) {
        return report.getConditionAndOutcomesBySource().values().stream()
                .filter(ConditionEvaluationReport.ConditionAndOutcomes::isFullMatch)
                .flatMap(ConditionEvaluationReport.ConditionAndOutcomes::stream)
                .anyMatch(one -> String.valueOf(one.getOutcome().getMessage()).contains("'" + beanName + "'"));
    }
}
