package dev.cliparser.annotation.internal.definition;

import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.CliChoice;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.internal.convert.EnumConverter;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a component's choices with what {@link CliChoice} says of them, in its annotation or on its enum. */
final class ChoiceDescriptions {
    private ChoiceDescriptions() {}

    static void write(ComponentModel.Value part, Parameter.Builder<?, ?> parameter, RecordErrors errors) {
        Map<String, String> choices = new LinkedHashMap<>();
        for (String choice : part.attributes().texts("choices")) {
            choices.put(choice, "");
        }
        List<AnnotationAttributes> described = part.attributes().nested("describedChoices");
        for (AnnotationAttributes choice : described) {
            if (!choice.isNonDefault("value")) {
                errors.add(part.location(), "record.choice-value");
            }
            choices.put(choice.text("value"), choice.text("description"));
        }
        ValueType<?> type = part.type();
        boolean ofEnum = type != null
                && type.converter() instanceof EnumConverter<?> constants
                && addConstants(part, constants, choices, errors);
        if (ofEnum || !described.isEmpty()) {
            parameter.choices(choices);
        }
    }

    /** Returns whether any constant has a description. With no choices so far, each constant is one. */
    private static boolean addConstants(
            ComponentModel.Value part, EnumConverter<?> constants, Map<String, String> choices, RecordErrors errors) {
        Map<String, String> byName = new LinkedHashMap<>();
        for (Field field : part.componentType().element.getDeclaredFields()) {
            CliChoice choice = field.isEnumConstant() ? field.getAnnotation(CliChoice.class) : null;
            if (choice != null) {
                byName.put(field.getName(), choice.description());
                if (!choice.value().isEmpty()) {
                    errors.add(part.location(), "record.choice-value");
                }
            }
        }
        if (choices.isEmpty()) {
            for (String name : constants.shownNames()) {
                choices.put(name, "");
            }
        }
        for (Map.Entry<String, String> choice : choices.entrySet()) {
            Enum<?> constant = constants.find(choice.getKey());
            if (constant != null && choice.getValue().isEmpty()) {
                choice.setValue(byName.getOrDefault(constant.name(), ""));
            }
        }
        return !byName.isEmpty();
    }
}
