package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The tags that help appends to a description: {@code [required] [1..10] [default: 1] [env: COUNT]}. */
final class DescriptionTags {
    private final List<String> tags = new ArrayList<>();
    private final MessageFormatter messages;

    private DescriptionTags(Command command) {
        this.messages = MessageFormatter.of(command.messages());
    }

    static List<String> of(Command subcommand, Command parent) {
        DescriptionTags tags = new DescriptionTags(parent);
        String chosen = parent.defaultCommand();
        tags.addIf(
                chosen != null
                        && (chosen.equals(subcommand.name())
                                || subcommand.aliases().contains(chosen)),
                "default-command");
        tags.addDeprecation(subcommand.deprecated());
        return tags.tags;
    }

    /** Whether the choices are listed with their descriptions, in place of a tag. */
    static boolean describesChoices(Parameter<?> parameter) {
        return !parameter.secret() && !parameter.choiceDescriptions().isEmpty();
    }

    /** The tags of a parameter of {@code owner}, in the help of that command or of one below it. */
    static List<String> of(Parameter<?> parameter, Command owner, Command shown) {
        DescriptionTags tags = new DescriptionTags(owner);
        if (parameter instanceof Option<?> option) {
            tags.addIf(UsageLines.needs(shown, owner, option.key()) && !isInGroup(option, owner), "required");
            tags.add("numeric", option.numeric() ? option.label() : null);
            tags.addIf(option.multiple() && option.arity().max() > 0, "repeatable");
            tags.add(
                    "arity",
                    UsageSyntax.isSpelledOut(option.arity())
                            ? null
                            : option.arity().toString());
        }
        // A secret's choices would give its value away.
        tags.add("choices", parameter.secret() || describesChoices(parameter) ? null : tags.list(parameter.choices()));
        tags.addRange(parameter.min(), parameter.max());
        tags.add("format", parameter.format());
        if (parameter instanceof Option<?> option && option.implicit() != null) {
            tags.add("implicit", tags.values(parameter, List.of(option.implicit())));
        }
        String bareValue = parameter.bareValue();
        tags.add("implicit", bareValue == null ? null : tags.values(parameter, List.of(bareValue)));
        tags.add("default", tags.values(parameter, parameter.defaultValue()));
        tags.add("env", parameter.env());
        tags.add("property", parameter.displayName().equals("--" + parameter.property()) ? null : parameter.property());
        tags.addDeprecation(parameter.deprecated());
        return tags.tags;
    }

    /** An option in a group is required only when the group is given, which the group's pattern already shows. */
    private static boolean isInGroup(Option<?> option, Command owner) {
        for (String group : owner.groups().keySet()) {
            if (owner.members(group).contains(option.key())) {
                return true;
            }
        }
        return false;
    }

    private void addRange(@Nullable String min, @Nullable String max) {
        if (min != null && max != null) {
            tags.add(messages.get("help.tag.range", min, max));
        } else {
            add("min", min);
            add("max", max);
        }
    }

    private void addDeprecation(@Nullable String text) {
        if (text != null) {
            addIf(text.isBlank(), "deprecated");
            add("deprecated-because", text.isBlank() ? null : String.join(" ", LineWrapper.split(text.strip())));
        }
    }

    private void addIf(boolean applies, String tag) {
        if (applies) {
            tags.add(messages.get("help.tag." + tag));
        }
    }

    private void add(String tag, @Nullable String value) {
        if (value != null) {
            tags.add(messages.get("help.tag." + tag, value));
        }
    }

    private @Nullable String values(Parameter<?> parameter, @Nullable List<String> texts) {
        if (texts == null || texts.isEmpty()) {
            return null;
        }
        if (parameter.secret()) {
            return Texts.MASK;
        }
        List<String> shown = new ArrayList<>();
        for (String text : texts) {
            // An enum's constant is shown as its choices are.
            String choice = text.toLowerCase(Locale.ROOT).replace('_', '-');
            boolean isEnum = parameter.type().converter() != null
                    && parameter.type().javaType().isEnum();
            shown.add(isEnum && parameter.choices().contains(choice) ? choice : text);
        }
        return list(shown);
    }

    /** A text is quoted where the reader could not otherwise tell where it begins and ends. */
    private @Nullable String list(List<String> texts) {
        List<String> shown = new ArrayList<>();
        for (String text : texts) {
            boolean unclear = text.isEmpty()
                    || text.startsWith(" ")
                    || text.endsWith(" ")
                    || (texts.size() > 1 && text.contains(","));
            shown.add(unclear ? messages.get("help.quoted", Texts.visible(text)) : Texts.visible(text));
        }
        return shown.isEmpty() ? null : String.join(", ", shown);
    }
}
