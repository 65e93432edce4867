package dev.cliparser.annotation.internal.model;

import dev.cliparser.Converter;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliGroup;
import dev.cliparser.annotation.CliOptions;
import dev.cliparser.annotation.CliView;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.metadata.AnnotationReader;
import dev.cliparser.annotation.internal.metadata.GenericType;
import dev.cliparser.internal.text.DeferredMessage;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what each component of a record, and of the records below it, stands for. */
public final class RecordIntrospector {
    private static final List<String> SINGLE_ATTRIBUTES =
            List.of("required", "exists", "converter", "completer", "syntax");

    private final AnnotationReader annotations = new AnnotationReader();
    private final Set<Class<?>> enclosing = new HashSet<>();
    private final ValueTypeResolver types;
    private final RecordErrors errors;
    private boolean view;

    public RecordIntrospector(ValueTypeResolver types, RecordErrors errors) {
        this.types = types;
        this.errors = errors;
    }

    public RecordModel readRoot(Class<?> type) {
        RecordModel model;
        try {
            view = !annotations.read(type, CliCommand.class).isPresent();
            model = read(type, null, type.getSimpleName());
        } catch (Error | IllegalStateException e) {
            // For an unregistered class, a native image throws its own Error types, or hides the constructor.
            if (!NativeImage.isRunning() || e instanceof VirtualMachineError) {
                throw e;
            }
            errors.add(type.getSimpleName(), "record.reflection-failed", e);
            model = null;
        }
        if (model == null) {
            throw errors.toException();
        }
        return model;
    }

    /** Returns the path in the record's {@link CliView}, or the empty string for the root command. */
    public String viewedPath(RecordModel root) {
        AnnotationAttributes view = annotations.read(root.type(), CliView.class);
        if (view.isPresent() && root.command().isPresent()) {
            errors.add(root.location(), "record.view-and-command");
            return "";
        }
        return view.text("value");
    }

    /** Reads one record. {@code around} is null for a command's record. Returns null after reporting an error. */
    private @Nullable RecordModel read(Class<?> type, @Nullable NestingContext around, String usedAt) {
        if (!type.isRecord()) {
            boolean permitted = !enclosing.isEmpty() && SealedTypes.isUnsealed(type);
            errors.add(usedAt, permitted ? "record.unsealed" : "record.not-a-record", type.getSimpleName());
            return null;
        }
        if (!enclosing.add(type)) {
            errors.add(usedAt, "record.cycle", type.getSimpleName());
            return null;
        }
        AnnotationAttributes command = annotations.read(type, CliCommand.class);
        NestingContext context = around == null ? NestingContext.of(command) : around;
        List<ComponentModel> parts = new ArrayList<>();
        boolean hasSubcommands = false;
        RecordComponent[] components = type.getRecordComponents();
        for (RecordComponent component : components) {
            ComponentModel part = readPart(component, context, type.getSimpleName() + "." + component.getName());
            if (part instanceof ComponentModel.Subcommands && hasSubcommands) {
                errors.add(part.location(), "record.second-subcommands");
            } else if (part != null) {
                hasSubcommands |= part instanceof ComponentModel.Subcommands;
                parts.add(part);
            }
        }
        enclosing.remove(type);
        checkSingles(command, type.getSimpleName());
        return new RecordModel(type, constructorOf(type, components), command, parts);
    }

    private @Nullable ComponentModel readPart(RecordComponent component, NestingContext context, String location) {
        List<AnnotationAttributes> found = annotations.read(component);
        if (found.size() > 1) {
            errors.add(location, "record.two-annotations", nameOf(found.get(0)), nameOf(found.get(1)));
        }
        AnnotationAttributes attributes = found.isEmpty() ? AnnotationAttributes.NONE : found.get(0);
        checkSingles(attributes, location);
        Class<?> converter = (Class<?>) attributes.single("converter");
        ComponentType componentType =
                new ComponentType(GenericType.of(component), annotations.isNullable(component), productOf(converter));
        Class<?> element = componentType.element;
        boolean bare = !attributes.isPresent();
        if (attributes.annotation == CliGroup.class
                || (bare && annotations.read(element, CliGroup.class).isPresent())) {
            return new GroupIntrospector(this, annotations, view, errors)
                    .read(component.getName(), attributes, componentType, context, location);
        }
        if (attributes.annotation == CliOptions.class || (bare && hasAnnotatedComponents(element))) {
            return readSet(component, attributes, context, location);
        }
        ValueType<?> type = typeOf(attributes, element, location);
        if (bare && type == null && element.isRecord()) {
            return readSet(component, attributes, context, location);
        }
        if (bare && type == null && element.isInterface() && element.isSealed() && !componentType.isMap()) {
            ComponentModel.Subcommands part =
                    new ComponentModel.Subcommands(location, componentType, new ArrayList<>(), new ArrayList<>());
            addPermitted(element, part, new HashSet<>());
            return part;
        }
        ValueType<?> keyType = componentType.isMap() ? types.find(componentType.key()) : null;
        if (componentType.isCharArray() || (componentType.isMap() && keyType == null)) {
            errors.add(location, componentType.isMap() ? "record.map-keys" : "record.char-array");
        }
        String key =
                attributes.isNonDefault("key") ? attributes.text("key") : NamingConventions.dashed(component.getName());
        boolean literal = type == ValueType.BOOLEAN
                && componentType.isSingle()
                && attributes.nonDefaultNames().size() == (attributes.isNonDefault("key") ? 1 : 0)
                && context.words().contains(key);
        String prefix = literal ? "" : context.prefix();
        return new ComponentModel.Value(
                location, component.getName(), prefix, prefix + key, attributes, componentType, type, keyType, literal);
    }

    private @Nullable ComponentModel readSet(
            RecordComponent component, AnnotationAttributes attributes, NestingContext context, String location) {
        if (!component.getType().isRecord()) {
            errors.add(location, "record.wrapped-set", component.getType().getSimpleName());
            return null;
        }
        RecordModel model = readNested(component.getType(), context.under(attributes.text("prefix")), location);
        return model == null ? null : new ComponentModel.OptionSet(location, attributes.text("section"), model);
    }

    /** Reads the record of a set or a group. */
    @Nullable
    RecordModel readNested(Class<?> type, NestingContext context, String location) {
        RecordModel model = read(type, context, location);
        if (model == null) {
            return null;
        }
        if (model.command().isPresent()) {
            errors.add(location, "record.command-as-set", model.location());
            return null;
        }
        for (ComponentModel part : model.parts()) {
            if (part instanceof ComponentModel.Subcommands) {
                errors.add(part.location(), "record.subcommands-in-set");
            }
        }
        return model;
    }

    private void addPermitted(Class<?> sealed, ComponentModel.Subcommands part, Set<Class<?>> seen) {
        part.interfaces().add(sealed);
        if (annotations.read(sealed, CliCommand.class).isPresent()) {
            errors.add(sealed.getSimpleName(), "record.command-on-interface");
        }
        for (Class<?> permitted : SealedTypes.subtypesOf(sealed, errors)) {
            if (!seen.add(permitted)) {
                continue;
            }
            if (permitted.isInterface() && permitted.isSealed()) {
                addPermitted(permitted, part, seen);
            } else {
                if (annotations.read(permitted, CliGroup.class).isPresent()) {
                    errors.add(part.location(), "record.group-as-command", permitted.getSimpleName());
                }
                RecordModel model = read(permitted, null, part.location());
                if (model != null) {
                    part.models().add(model);
                }
            }
        }
    }

    private @Nullable ValueType<?> typeOf(AnnotationAttributes attributes, Class<?> element, String location) {
        if (attributes.single("converter") instanceof Class<?> converter) {
            Class<?> product = productOf(converter);
            if (attributes.isNonDefault("type")) {
                errors.add(location, "record.type-and-converter");
            } else if (product != null && !element.isAssignableFrom(product)) {
                errors.add(
                        location,
                        "record.converter-type",
                        converter.getSimpleName(),
                        product.getSimpleName(),
                        element.getSimpleName());
            } else if (Instantiator.of(converter, location, errors) instanceof Converter<?> instance) {
                return ValueTypeResolver.custom(element, instance);
            }
            return null;
        }
        return attributes.isNonDefault("type") ? namedType(attributes.text("type"), location) : types.find(element);
    }

    private @Nullable ValueType<?> namedType(String name, String location) {
        List<String> names = new ArrayList<>();
        for (ValueType<?> type : ValueType.schemaTypes()) {
            if (type.name().equalsIgnoreCase(name)) {
                return type;
            }
            names.add(type.name());
        }
        errors.add(location, new DeferredMessage("record.unknown-type", name).suggesting(name, names));
        return null;
    }

    /** Returns a converter's result class, or null if its {@code convert} method declares only {@code Object}. */
    private static @Nullable Class<?> productOf(@Nullable Class<?> converter) {
        try {
            Method convert = converter == null ? null : converter.getMethod("convert", String.class);
            return convert != null && convert.getReturnType() != Object.class ? convert.getReturnType() : null;
        } catch (NoSuchMethodException hiddenFromReflection) {
            return null;
        }
    }

    private boolean hasAnnotatedComponents(Class<?> type) {
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                if (!annotations.read(component).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    private Constructor<?> constructorOf(Class<?> type, RecordComponent[] components) {
        Class<?>[] parameters = new Class<?>[components.length];
        for (int i = 0; i < components.length; i++) {
            parameters[i] = components[i].getType();
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(parameters);
            if (!constructor.trySetAccessible()) {
                errors.add(type.getSimpleName(), "record.not-open", type.getSimpleName(), type.getPackageName());
            }
            return constructor;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private void checkSingles(AnnotationAttributes attributes, String location) {
        for (String name : SINGLE_ATTRIBUTES) {
            if (attributes.get(name) instanceof Object[] values && values.length > 1) {
                errors.add(location, "record.one-value", name);
            }
        }
    }

    private static String nameOf(AnnotationAttributes attributes) {
        return attributes.annotation.getSimpleName();
    }
}
