package dev.cliparser;

import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Replaces an author's texts by those of a bundle, whose keys are the schema's: {@code
 * commands.add.options.url.description}.
 */
final class DefinitionLocalizer {
    private final ResourceBundle bundle;
    private final String prefix;

    DefinitionLocalizer(ResourceBundle bundle, String prefix) {
        this.bundle = bundle;
        this.prefix = prefix;
    }

    DefinitionLocalizer below(String kind, String key) {
        return new DefinitionLocalizer(bundle, prefix + kind + "." + key + ".");
    }

    void apply(CommandSpec command, List<Option<?>> options, List<Argument<?>> arguments) {
        command.description = text("description", command.description);
        command.details = text("details", command.details);
        command.section = text("section", command.section);
        command.header = text("header", command.header);
        command.footer = text("footer", command.footer);
        command.usage = text("usage", command.usage);
        command.deprecated = command.deprecated == null ? null : text("deprecated", command.deprecated);
        String examples = text("examples", null);
        command.examples =
                examples == null ? command.examples : examples.lines().toList();
        command.groups.replaceAll((key, group) -> below("groups", key).of(group));
        for (int i = 0; i < command.synopsis.size(); i++) {
            command.synopsis.set(i, below("synopsis", Integer.toString(i)).of(command.synopsis.get(i)));
        }
        options.replaceAll(option -> {
            ParameterSpec changed = below("options", option.key()).of(option);
            return changed == null ? option : new Option.Builder<>(changed, option.callbacks).build();
        });
        arguments.replaceAll(argument -> {
            ParameterSpec changed = below("arguments", argument.key()).of(argument);
            return changed == null ? argument : new Argument.Builder<>(changed, argument.callbacks).build();
        });
    }

    private Synopsis of(Synopsis pattern) {
        return new Synopsis(pattern.pattern(), text("description", pattern.description()));
    }

    /** Null if the bundle has nothing for this parameter. */
    private @Nullable ParameterSpec of(Parameter<?> original) {
        Map<String, String> choices = new LinkedHashMap<>();
        for (String choice : original.choices()) {
            String description =
                    text("choices." + choice, original.choiceDescriptions().get(choice));
            if (description != null) {
                choices.put(choice, description);
            }
        }
        if (choices.equals(original.choiceDescriptions())
                && List.of("description", "details", "label", "section", "deprecated", "prompt").stream()
                        .noneMatch(key -> bundle.containsKey(prefix + key))) {
            return null;
        }
        ParameterSpec parameter = original.spec.copy();
        parameter.original = original.spec;
        parameter.description = text("description", parameter.description);
        parameter.details = text("details", parameter.details);
        parameter.choiceDescriptions = Collections.unmodifiableMap(choices);
        parameter.label = text("label", parameter.label);
        parameter.section = text("section", parameter.section);
        // A language changes words, never what is deprecated or asked for.
        parameter.deprecated = parameter.deprecated == null ? null : text("deprecated", parameter.deprecated);
        parameter.prompt = parameter.prompt == null ? null : text("prompt", parameter.prompt);
        return parameter;
    }

    private @Nullable String text(String key, @Nullable String otherwise) {
        return bundle.containsKey(prefix + key) ? bundle.getString(prefix + key) : otherwise;
    }
}
