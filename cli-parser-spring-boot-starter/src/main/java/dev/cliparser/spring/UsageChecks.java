package dev.cliparser.spring;

import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks how the application's beans use the command line, whichever of them this run will make. */
final class UsageChecks {
    private UsageChecks() {}

    static void check(List<BeanNeeds> beans, Declarations declarations, ValueLookup values) {
        report(mistakes(beans, declarations, values));
    }

    static void withoutDefinition(List<BeanNeeds> beans, Declarations declarations) {
        List<Mistake> mistakes = mistakes(beans, declarations, null);
        for (HandlerMethod handler : HandlerMethod.of(beans)) {
            mistakes.add(at(handler.place(), Messages.get("handler.no-definition")));
        }
        for (Class<?> view : declarations.records()) {
            mistakes.add(at(view.getName(), Messages.get("view.no-definition")));
        }
        report(mistakes);
    }

    private static List<Mistake> mistakes(
            List<BeanNeeds> beans, Declarations declarations, @Nullable ValueLookup values) {
        List<Mistake> mistakes = new ArrayList<>();
        for (BeanNeeds bean : beans) {
            if (!declarations.hasRead(bean.type()) && Enabling.annotationOn(bean.type()) != null) {
                mistakes.add(at(bean.type().getName(), Messages.get("enable.misplaced")));
            }
            for (Need need : bean.needs()) {
                String key = need.key();
                if (key != null) {
                    String mistake = values == null
                            ? Messages.get("value.no-definition", key)
                            : values.mistake(key, need.type());
                    if (mistake != null) {
                        mistakes.add(at(need.place(), mistake));
                    }
                }
            }
        }
        return mistakes;
    }

    static DefinitionException wrong(String place, String message) {
        return new DefinitionException(List.of(at(place, message)));
    }

    private static Mistake at(String place, String message) {
        return new Mistake(List.of(), -1, place, message);
    }

    static void report(List<Mistake> mistakes) {
        if (!mistakes.isEmpty()) {
            throw new DefinitionException(mistakes.stream().distinct().toList());
        }
    }
}
