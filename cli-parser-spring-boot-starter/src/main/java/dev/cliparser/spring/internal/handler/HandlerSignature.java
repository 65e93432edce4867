package dev.cliparser.spring.internal.handler;

import dev.cliparser.spring.internal.output.ResultTypes;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;

/** Checks a handler's modifiers, class and return type. */
final class HandlerSignature {
    private HandlerSignature() {}

    /** What is wrong with it, or null. */
    static @Nullable String objectionTo(CliHandlerMethod handler, CliRun run) {
        Method method = handler.method();
        String key = KotlinDetector.isSuspendingFunction(method) ? "handler.suspend" : placeProblem(handler, run);
        if (key != null) {
            return StarterMessages.get(key);
        } else if (!handler.hasResult()) {
            return null;
        }
        return run.tool() == null
                ? StarterMessages.get(
                        "handler.return-type", method.getReturnType().getSimpleName())
                : ResultTypes.objectionTo(ResolvableType.forMethodReturnType(method, handler.beanType()));
    }

    private static @Nullable String placeProblem(CliHandlerMethod handler, CliRun run) {
        int modifiers = handler.method().getModifiers();
        if (handler.needsContext()) {
            return Modifier.isPrivate(modifiers) || Modifier.isStatic(modifiers) ? "handler.modifier" : null;
        } else if (!Modifier.isStatic(modifiers)) {
            return "no-context.not-static";
        } else if (!run.declarations().sources().contains(handler.beanType())) {
            return "no-context.other-class";
        }
        return run.isDefinedInContext() ? "no-context.stage" : null;
    }
}
