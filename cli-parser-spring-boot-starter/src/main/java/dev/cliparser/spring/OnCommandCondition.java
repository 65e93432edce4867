package dev.cliparser.spring;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.spring.internal.context.CliRunLocator;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.RunMode;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.Arrays;
import java.util.Objects;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.ClassMetadata;
import org.springframework.core.type.MethodMetadata;

/** Decides {@link ConditionalOnCommand}. */
final class OnCommandCondition extends SpringBootCondition {
    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        String place = metadata instanceof MethodMetadata method
                ? method.getDeclaringClassName() + "." + method.getMethodName()
                : ((ClassMetadata) metadata).getClassName();
        if (RunMode.isAotBuild() && CliSettings.of(context.getEnvironment()).enabled()) {
            throw StarterMessages.errorAt(place, "condition.aot");
        }
        CliRun run = CliRunLocator.findOrStart(
                Objects.requireNonNull(context.getBeanFactory()),
                context.getEnvironment(),
                context.getResourceLoader());
        if (run == null) {
            return ConditionOutcome.noMatch("@ConditionalOnCommand found cli.enabled=false");
        }
        Analysis analysis = run.analysis();
        if (analysis == null) {
            throw StarterMessages.errorAt(place, "condition.late");
        }
        String[] names =
                metadata.getAnnotations().get(ConditionalOnCommand.class).getStringArray("value");
        if (names.length == 0) {
            throw StarterMessages.errorAt(place, "condition.empty");
        }
        boolean entered = false;
        for (String name : names) {
            Command command = StarterMessages.commandAt(Objects.requireNonNull(run.root()), name, place);
            entered |= analysis.commands().stream()
                    .anyMatch(values -> values.command().equals(command));
            run.withConditionalBeans.add(command);
        }
        BoundCommandLine result = run.result();
        boolean isPartial = result != null && result.isPartial();
        boolean chosen = entered && !(isPartial && (!run.mode().servesUser() || run.isWithoutCommandLine()));
        return new ConditionOutcome(
                chosen,
                "@ConditionalOnCommand " + Arrays.toString(names) + (chosen ? " was chosen" : " was not chosen"));
    }
}
