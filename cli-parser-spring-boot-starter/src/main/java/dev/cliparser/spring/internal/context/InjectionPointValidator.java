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
        StarterMessages.report(mistakes(beans, others, values));
    }

    static void withoutDefinition(
            List<BeanDependencies> beans,
            List<CliHandlerMethod> handlers,
            OtherApplications others,
            DefinitionLoader definitionLoader) {
        List<Mistake> mistakes = mistakes(beans, others, null);
        for (CliHandlerMethod handler : handlers) {
            mistakes.add(StarterMessages.at(handler.place(), StarterMessages.get("handler.no-definition")));
        }
        for (Class<?> view : definitionLoader.records()) {
            mistakes.add(StarterMessages.at(view.getName(), StarterMessages.get("view.no-definition")));
        }
        StarterMessages.report(mistakes);
    }

    private static List<Mistake> mistakes(
            List<BeanDependencies> beans, OtherApplications others, @Nullable CliValueResolver values) {
        List<Mistake> mistakes = new ArrayList<>();
        for (Class<?> misplaced : others.misplaced) {
            mistakes.add(StarterMessages.at(misplaced.getName(), StarterMessages.get("enable.misplaced")));
        }
        for (BeanDependencies bean : beans) {
            for (InjectionSite site :
                    others.declares(bean.name(), bean.type()) ? List.<InjectionSite>of() : bean.sites()) {
                String key = site.key();
                if (key != null) {
                    String mistake = values == null
                            ? StarterMessages.get("value.no-definition", key)
                            : values.mistake(key, site.type());
                    if (mistake != null) {
                        mistakes.add(StarterMessages.at(site.place(), mistake));
                    }
                }
            }
        }
        return mistakes;
    }
}
