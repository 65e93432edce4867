package dev.cliparser.spring.internal.context;

import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.spring.internal.beans.BeanDependencies;
import dev.cliparser.spring.internal.beans.InjectionSite;
import dev.cliparser.spring.internal.beans.OtherApplications;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.handler.CliHandlerMethod;
import dev.cliparser.spring.internal.handler.HandlerFinder;
import dev.cliparser.spring.internal.result.CliValueResolver;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks how the application's beans use the command line, whichever of them this run will make. */
final class InjectionPointValidator {
    private InjectionPointValidator() {}

    /** The values are null in an application that has no definition. */
    static void check(
            List<BeanDependencies> beans,
            OtherApplications others,
            @Nullable CliValueResolver values,
            HandlerFinder handlers,
            DefinitionLoader declarations) {
        List<Mistake> errors = new ArrayList<>();
        for (Class<?> misplaced : others.misplaced) {
            errors.add(StarterMessages.at(misplaced.getName(), "enable.misplaced"));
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
                        errors.add(new Mistake(List.of(), -1, site.place(), definitionError));
                    }
                }
            }
        }
        for (CliHandlerMethod handler : values == null ? handlers.methods() : List.<CliHandlerMethod>of()) {
            errors.add(StarterMessages.at(handler.place(), "handler.no-definition"));
        }
        for (Class<?> view : values == null ? declarations.records() : Set.<Class<?>>of()) {
            errors.add(StarterMessages.at(view.getName(), "view.no-definition"));
        }
        StarterMessages.report(errors);
    }
}
