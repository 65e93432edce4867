package dev.cliparser.annotation.internal.definition;

import dev.cliparser.Argument;
import dev.cliparser.Arity;
import dev.cliparser.Completer;
import dev.cliparser.Exists;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.internal.binding.ComponentBinding;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.ComponentType;
import dev.cliparser.annotation.internal.model.Instantiator;
import dev.cliparser.annotation.internal.model.NamingConventions;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.annotation.internal.model.RecordModel;
import dev.cliparser.annotation.internal.model.ValueTypeResolver;
import dev.cliparser.internal.convert.RangeParser;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the option or argument that one component stands for. */
final class ParameterFactory {
    private final ComponentModel.Value part;
    private final AnnotationAttributes attributes;
    private final ComponentType componentType;
    private final ValueType<?> type;
    private final String section;
    private final ValueTypeResolver types;
    private final RecordErrors errors;

    ParameterFactory(ComponentModel.Value part, String section, ValueTypeResolver types, RecordErrors errors) {
        this.types = types;
        this.part = part;
        this.attributes = part.attributes();
        this.componentType = part.componentType();
        // A placeholder type keeps the parameter defined, so that references to its key cause no further errors.
        this.type = Objects.requireNonNullElse(part.type(), ValueType.STRING);
        this.section = section;
        this.errors = errors;
    }

    /** In a group, the pattern alone says whether an option is required. */
    Option<?> option(RecordModel owner, boolean inGroup) {
        Option.Builder<?, ?> option = Option.builder(part.key(), type);
        Arity arity = range(attributes, "arity", part.location(), errors);
        boolean manyAtOnce = arity != null && arity.max() > 1;
        checkContainer(manyAtOnce);
        if (arity != null) {
            option = manyAtOnce ? option.arity(arity.min(), arity.max()) : option.arity(arity);
        }
        if (attributes.isNonDefault("separator")) {
            option = option.separator(attributes.text("separator"));
        }
        if (attributes.isNonDefault("until")) {
            option = option.until(attributes.text("until"));
        }
        if (isMultiple(manyAtOnce || attributes.isNonDefault("until"))) {
            option = option.multiple();
        }
        if (componentType.isMap()) {
            option = option.map();
        }
        for (String name : attributes.nonDefaultNames()) {
            switch (name) {
                case "names" -> option.names(NamingConventions.prefixedNames(part.prefix(), attributes.texts(name)));
                case "oldNames" ->
                    option.oldNames(NamingConventions.prefixedNames(part.prefix(), attributes.texts(name)));
                case "numeric" -> option.numeric();
                case "overrides" -> option.overrides(keysIn(owner, attributes.texts(name)));
                case "implicit" -> option.implicit(attributes.text(name));
                case "attached" -> option.attached();
                case "needsSeparator" -> option.needsSeparator();
                case "negatable" -> option.negatable();
                case "global" -> option.global();
                case "requires" -> option.requires(keysIn(owner, attributes.texts(name)));
                case "conflicts" -> option.conflicts(keysIn(owner, attributes.texts(name)));
                case "terminal" -> option.terminal();
                case "ignoreEnvPrefix" -> option.ignoreEnvPrefix();
                case "stdin" -> option.stdin();
                default -> {}
            }
        }
        writeShared(option);
        if (isRequired() && !inGroup) {
            option.required();
        }
        Option<?> built = option.build();
        if (ComponentBinding.canLackValue(built) && componentType.isSingle() && !componentType.showsAbsence()) {
            mistake("record.value-optional", built.displayName());
        }
        return built;
    }

    Argument<?> argument() {
        Argument.Builder<?, ?> argument = Argument.builder(part.key(), type);
        checkContainer(false);
        if (attributes.isNonDefault("catchAll")) {
            argument = argument.catchAll();
        }
        if (attributes.isNonDefault("separator")) {
            argument = argument.separator(attributes.text("separator"));
        }
        if (isMultiple(attributes.isNonDefault("catchAll"))) {
            argument = argument.multiple();
        }
        if (componentType.isMap()) {
            argument = argument.map();
        }
        writeShared(argument);
        argument.required(isRequired());
        return argument.build();
    }

    /** Returns the range in an attribute. Returns null if it is left out, or is invalid and has been reported. */
    static @Nullable Arity range(AnnotationAttributes attributes, String name, String location, RecordErrors errors) {
        if (!attributes.isNonDefault(name)) {
            return null;
        }
        Arity range = RangeParser.parse(attributes.text(name));
        if (range == null) {
            errors.add(location, "record.bad-range", name, attributes.text(name));
        }
        return range;
    }

    private void writeShared(Parameter.Builder<?, ?> parameter) {
        if (part.javadoc() != null) {
            parameter.description(part.javadoc());
        }
        if (!section.isEmpty()) {
            parameter.section(section);
        }
        for (String name : attributes.nonDefaultNames()) {
            switch (name) {
                case "description" -> parameter.description(attributes.text(name));
                case "details" -> parameter.details(attributes.text(name));
                case "label" -> parameter.label(attributes.text(name));
                case "section" -> parameter.section(attributes.text(name));
                case "hidden" -> parameter.hidden();
                case "defaultValue" -> parameter.defaultValue(attributes.texts(name));
                case "env" -> parameter.env(NamingConventions.prefixedVariable(part.prefix(), attributes.text(name)));
                case "property" ->
                    parameter.property(NamingConventions.prefixedProperty(part.prefix(), attributes.text(name)));
                case "prompt" -> parameter.prompt(attributes.text(name));
                case "completer" ->
                    writeCompleter(parameter, (Class<?>) attributes.all(name)[0]);
                case "choices" -> parameter.choices(attributes.texts(name));
                case "suggestions" -> parameter.suggestions(attributes.texts(name));
                case "bareValue" -> parameter.bareValue(attributes.text(name));
                case "min" -> parameter.min(attributes.text(name));
                case "max" -> parameter.max(attributes.text(name));
                case "pattern" -> parameter.pattern(attributes.text(name));
                case "exists" -> parameter.exists((Exists) attributes.all(name)[0]);
                case "match" ->
                    writeMatch(parameter, MatchFactory.of(attributes.nested(name), part.location(), errors));
                case "greedy" -> parameter.greedy();
                case "joinable" -> parameter.joinable();
                case "secret" -> parameter.secret();
                case "deprecated" -> parameter.deprecated(attributes.text(name));
                case "radix" -> parameter.radix(attributes.text(name));
                case "format" -> parameter.format(attributes.text(name));
                default -> {}
            }
        }
        if (attributes.isNonDefault("describedChoices") || componentType.element.isEnum()) {
            ChoiceDescriptions.write(part, parameter, errors);
        }
        if (componentType.gathersValues() && attributes.isNonDefault("property")) {
            mistake("record.map-lists");
        }
        if (part.type() == null) {
            mistake(
                    part.isUnsealedInterface() && !attributes.isPresent()
                            ? "record.unsealed-or-value"
                            : "record.no-conversion",
                    componentType.element.getSimpleName());
        } else if (!ComponentBinding.fits(type.javaType(), componentType.element)) {
            mistake("record.type-misfit", type, type.javaType().getSimpleName(), componentType.element.getSimpleName());
        }
    }

    private void writeCompleter(Parameter.Builder<?, ?> parameter, Class<?> named) {
        Object made = types.completerWithDependencies(named);
        if ((made != null ? made : Instantiator.of(named, part.location(), errors)) instanceof Completer completer) {
            parameter.completer(completer);
        }
    }

    private static void writeMatch(Parameter.Builder<?, ?> parameter, @Nullable Predicate<String> filter) {
        if (filter != null) {
            parameter.match(filter);
        }
    }

    private boolean isMultiple(boolean listAlready) {
        return attributes.isNonDefault("multiple")
                || (componentType.isList() && !listAlready && !attributes.isNonDefault("separator"));
    }

    private boolean isRequired() {
        boolean required = part.isRequired();
        if (!required && !part.canBeLeftOut() && type != ValueType.BOOLEAN) {
            mistake("record.not-required");
        }
        return required;
    }

    private void checkContainer(boolean manyAtOnce) {
        if (attributes.isNonDefault("map") && !componentType.isMap()) {
            mistake("record.needs-map");
        }
        if (componentType.isSingle()) {
            for (String name : List.of("multiple", "separator", "catchAll", "until", "arity")) {
                if (name.equals("arity") ? manyAtOnce : attributes.isNonDefault(name)) {
                    mistake("record.needs-list", name);
                }
            }
        }
    }

    /** Resolves the keys of other parameters: first in the same set of options, then in the command. */
    private String[] keysIn(RecordModel owner, String[] keys) {
        String[] resolved = new String[keys.length];
        for (int i = 0; i < keys.length; i++) {
            resolved[i] = owner.hasKey(part.prefix() + keys[i]) ? part.prefix() + keys[i] : keys[i];
        }
        return resolved;
    }

    private void mistake(String key, Object... arguments) {
        if (!errors.isFaulty(part.location())) {
            errors.add(part.location(), key, arguments);
        }
    }
}
