package dev.cliparser.spring;

import dev.cliparser.DefinitionException.Mistake;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks how the application's beans use the command line, whichever of them this run will make. */
final class UsageChecks {
    private UsageChecks() {}

    static void check(List<BeanNeeds> beans, OtherApplications others, ValueLookup values) {
        Messages.report(mistakes(beans, others, values));
    }

    static void withoutDefinition(
            List<BeanNeeds> beans, List<HandlerMethod> handlers, OtherApplications others, Declarations declarations) {
        List<Mistake> mistakes = mistakes(beans, others, null);
        for (HandlerMethod handler : handlers) {
            mistakes.add(Messages.at(handler.place(), Messages.get("handler.no-definition")));
        }
        for (Class<?> view : declarations.records()) {
            mistakes.add(Messages.at(view.getName(), Messages.get("view.no-definition")));
        }
        Messages.report(mistakes);
    }

    private static List<Mistake> mistakes(
            List<BeanNeeds> beans, OtherApplications others, @Nullable ValueLookup values) {
        List<Mistake> mistakes = new ArrayList<>();
        for (Class<?> misplaced : others.misplaced) {
            mistakes.add(Messages.at(misplaced.getName(), Messages.get("enable.misplaced")));
        }
        for (BeanNeeds bean : beans) {
            for (Need need : others.declares(bean.name(), bean.type()) ? List.<Need>of() : bean.needs()) {
                String key = need.key();
                if (key != null) {
                    String mistake = values == null
                            ? Messages.get("value.no-definition", key)
                            : values.mistake(key, need.type());
                    if (mistake != null) {
                        mistakes.add(Messages.at(need.place(), mistake));
                    }
                }
            }
        }
        return mistakes;
    }
}
