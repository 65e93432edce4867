package dev.cliparser.spring.internal.context;

import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.spring.internal.beans.BeanDependencies;
import dev.cliparser.spring.internal.beans.InjectionSite;
import dev.cliparser.spring.internal.beans.OtherApplications;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.handler.CliHandlerMethod;
import dev.cliparser.spring.internal.result.CliValueResolver;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks how the application's beans use the command line, whichever of them this run will make. */
final class InjectionPointValidator {
    private InjectionPointValidator() {}

    static void check(List<BeanDependencies> beans, OtherApplications others, CliValueResolver values) {
        StarterMessages.report(errorsIn(beans, others, values));
    }

    static void withoutDefinition(
            List<BeanDependencies> beans,
            List<CliHandlerMethod> handlers,
            OtherApplications others,
            DefinitionLoader declarations) {
        List<Mistake> errors = errorsIn(beans, others, null);
        for (CliHandlerMethod handler : handlers) {
            errors.add(StarterMessages.at(handler.place(), StarterMessages.get("handler.no-definition")));
        }
        for (Class<?> view : declarations.records()) {
            errors.add(StarterMessages.at(view.getName(), StarterMessages.get("view.no-definition")));
        }
        StarterMessages.report(errors);
    }

    private static List<Mistake> errorsIn(
            List<BeanDependencies> beans, OtherApplications others, @Nullable CliValueResolver values) {
        List<Mistake> errors = new ArrayList<>();
        for (Class<?> misplaced : others.misplaced) {
            errors.add(StarterMessages.at(misplaced.getName(), StarterMessages.get("enable.misplaced")));
        }
        for (BeanDependencies bean : beans) {
            for (InjectionSite site :
                    others.declares(bean.name(), bean.type()) ? List.<InjectionSite>of() : bean.sites()) {
                String key = site.key();
                if (key != null) {
                    String definitionError = values == null
                            ? StarterMessages.get("value.no-definition", key)
                            : values.definitionError(key, site.type());
                    if (definitionError != null) {
                        errors.add(StarterMessages.at(site.place(), definitionError));
                    }
                }
            }
        }
        return errors;
    }
}
