package dev.cliparser.help;

import dev.cliparser.Argument;
import dev.cliparser.Arity;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** Writes parameters in usage notation: {@code --[no-]cache}, {@code --color[=<when>]}, {@code [<files>...]}. */
final class UsageSyntax {
    private static final int MOST_SPELLED_OUT = 4;

    private UsageSyntax() {}

    static String of(Argument<?> argument, Command owner) {
        String form = value(argument, owner) + (argument.multiple() ? "..." : "");
        // Under a synopsis, the usage line says where an argument is needed.
        return !owner.synopsis().isEmpty() || owner.needs(argument.key()) ? form : "[" + form + "]";
    }

    /** An option in a usage line. */
    static String of(Option<?> option, Command owner) {
        return names(List.of(option.displayName()), option.negatable()) + values(option, owner);
    }

    /** All names, the one-letter ones first. */
    static String names(List<String> names, boolean negatable) {
        List<String> shown = new ArrayList<>();
        int shortOnes = 0;
        for (String name : names) {
            if (Texts.isOneLetter(name)) {
                shown.add(shortOnes++, name);
            } else {
                shown.add(negatable ? withNegation(name) : name);
            }
        }
        return String.join(", ", shown);
    }

    static HelpRow.Lead lead(List<String> names) {
        for (String name : names) {
            if (Texts.isOneLetter(name)) {
                return names.size() > 1 ? HelpRow.Lead.SHORT_AND_LONG : HelpRow.Lead.OTHER;
            }
        }
        return HelpRow.Lead.LONG;
    }

    /** What follows an option's names. */
    static String values(Option<?> option, Command owner) {
        Arity arity = option.arity();
        if (arity.max() == 0) {
            return option.type() == ValueType.COUNT || option.multiple() ? "..." : "";
        }
        String value = value(option, owner);
        String values;
        if (!isSpelledOut(arity)) {
            values = value + "...";
        } else if (arity.max() == Arity.MANY) {
            values = value + (" " + value).repeat(Math.max(arity.min() - 1, 0)) + "...";
        } else {
            boolean optionalLast = arity.min() > 0 && arity.min() < arity.max();
            values = value
                    + (" " + value).repeat(Math.max(arity.min() - 1, 0))
                    + (optionalLast ? " [" + value + "]" : "");
        }
        if (option.until() != null) {
            return " " + values + " " + option.until();
        }
        if (option.attached()) {
            List<String> separators = OptionName.separatorsAfter(option.displayName(), owner.syntax());
            String attached = (separators.isEmpty() ? "" : separators.get(0)) + values;
            return arity.min() == 0 ? "[" + attached + "]" : attached;
        }
        return arity.min() == 0 ? " [" + values + "]" : " " + values;
    }

    /** Whether the usage notation shows the arity exactly. If not, help adds a tag for it. */
    static boolean isSpelledOut(Arity arity) {
        return arity.min() <= MOST_SPELLED_OUT && (arity.max() == Arity.MANY || arity.max() - arity.min() <= 1);
    }

    private static String value(Parameter<?> parameter, Command owner) {
        String value = "<" + parameter.label() + ">";
        if (parameter.map() && !value.contains("=")) {
            MessageFormatter messages = MessageFormatter.of(owner.messages());
            boolean unlabelled =
                    parameter instanceof Option && parameter.label().equals(parameter.key());
            value = messages.get(
                    parameter.bareValue() == null ? "help.map-entry" : "help.map-entry-bare",
                    unlabelled ? messages.get("help.map-value") : value);
        }
        return parameter.separator() == null ? value : value + "[" + parameter.separator() + "...]";
    }

    private static String withNegation(String name) {
        String stem = Texts.stem(name);
        return name.substring(0, name.length() - stem.length()) + "[no-]" + stem;
    }
}
