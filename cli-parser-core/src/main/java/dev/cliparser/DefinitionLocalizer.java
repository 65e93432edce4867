package dev.cliparser;

import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Replaces an author's texts by those of a bundle, whose keys are the schema's: {@code
 * commands.add.options.url.description}.
 */
final class DefinitionLocalizer {
    private final ResourceBundle bundle;
    private final String prefix;

    /** What a parameter's keys begin with if it is translated once for all commands; otherwise null. */
    private final @Nullable String sharedPrefix;

    /** The root's parameters before their translation, by what their keys begin with. */
    private final Map<String, ParameterSpec> ofRoot;

    /** The keys that the definition has a use for. */
    private final Set<String> known;

    DefinitionLocalizer(ResourceBundle bundle) {
        this.bundle = bundle;
        this.prefix = "";
        this.sharedPrefix = null;
        this.ofRoot = new HashMap<>();
        this.known = new HashSet<>();
    }

    private DefinitionLocalizer(DefinitionLocalizer above, String step, @Nullable String sharedPrefix) {
        this.bundle = above.bundle;
        this.prefix = above.prefix + step;
        this.sharedPrefix = sharedPrefix;
        this.ofRoot = above.ofRoot;
        this.known = above.known;
    }

    DefinitionLocalizer below(String kind, String key) {
        return new DefinitionLocalizer(this, kind + "." + key + ".", null);
    }

    /** Call it once the whole definition is translated. */
    List<String> unknownKeys() {
        Set<String> unknown = new TreeSet<>();
        for (String key : bundle.keySet()) {
            String name = key.replace(MessageFormatter.BYTE_ORDER_MARK, "");
            // After a byte-order mark, Java takes a comment or an empty line for a key.
            boolean isKey = !name.isEmpty() && !name.startsWith("#") && !name.startsWith("!");
            if (isKey && !known.contains(name) && !MessageFormatter.has(name)) {
                unknown.add(name);
            }
        }
        return List.copyOf(unknown);
    }

    /** The keys of the root also serve a subcommand's parameter, unless the root means another thing by that key. */
    private @Nullable ParameterSpec translate(String kind, Parameter<?> parameter) {
        String step = kind + "." + parameter.key() + ".";
        ParameterSpec declared = parameter.spec;
        while (declared.original != null) {
            declared = declared.original;
        }
        if (prefix.isEmpty()) {
            ofRoot.put(step, declared);
        }
        ParameterSpec namesake = ofRoot.getOrDefault(step, declared);
        boolean shared = Objects.equals(namesake.description, declared.description) && namesake.type == declared.type;
        return new DefinitionLocalizer(this, step, shared ? step : null).of(parameter);
    }

    void apply(CommandSpec command, List<Option<?>> options, List<Argument<?>> arguments) {
        command.description = text("description", command.description);
        command.details = text("details", command.details);
        command.section = text("section", command.section);
        command.header = text("header", command.header);
        // What has been appended to the translated footer must survive the next build.
        String footer = text("footer", command.footer);
        boolean isExtended =
                footer != null && command.footer != null && command.footer.startsWith(footer.stripTrailing() + "\n\n");
        command.footer = isExtended ? command.footer : footer;
        command.usage = text("usage", command.usage);
        command.deprecated = command.deprecated == null ? null : text("deprecated", command.deprecated);
        command.confirm = command.confirm == null ? null : text("confirm", command.confirm);
        String examples = text("examples", null);
        command.examples =
                examples == null ? command.examples : examples.lines().toList();
        command.groups.replaceAll((key, group) -> below("groups", key).of(group));
        for (int i = 0; i < command.synopsis.size(); i++) {
            command.synopsis.set(i, below("synopsis", Integer.toString(i)).of(command.synopsis.get(i)));
        }
        options.replaceAll(option -> {
            ParameterSpec changed = translate("options", option);
            return changed == null ? option : new Option.Builder<>(changed, option.callbacks).build();
        });
        arguments.replaceAll(argument -> {
            ParameterSpec changed = translate("arguments", argument);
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
                        .allMatch(key -> text(key, null) == null)) {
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
        String shared = sharedPrefix == null ? null : lookUp(sharedPrefix + key);
        String own = lookUp(prefix + key);
        return own != null ? own : shared != null ? shared : otherwise;
    }

    private @Nullable String lookUp(String key) {
        String text = MessageFormatter.textIn(bundle, key);
        if (text != null) {
            known.add(key);
        }
        return text;
    }
}
