package dev.cliparser.annotation.internal.model;

import dev.cliparser.Converter;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.CliView;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.metadata.AnnotationReader;
import dev.cliparser.annotation.internal.metadata.Component;
import dev.cliparser.annotation.internal.metadata.RecordClass;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.internal.text.DeferredMessage;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
            view = !annotations.read(type, AnnotationAttributes.COMMAND).isPresent();
            model = read(type, null, null, type.getSimpleName());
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
        AnnotationAttributes view = annotations.read(root.type(), AnnotationAttributes.VIEW);
        if (view.isPresent() && root.command().isPresent()) {
            errors.add(root.location(), "record.view-and-command");
            return "";
        }
        return view.text("value");
    }

    /** Reads one record. {@code around} is null for a command's record, and {@code holder} for all but a set of options. Returns null after reporting an error. */
    private @Nullable RecordModel read(
            Class<?> type, @Nullable NestingContext around, @Nullable Component holder, String usedAt) {
        boolean kotlin = annotations.isKotlinRecord(type);
        if (!kotlin && !type.isRecord()) {
            boolean permitted = !enclosing.isEmpty() && SealedTypes.isUnsealed(type);
            String mistake = RecordTypes.isKotlin(type) ? "record.not-a-data-class" : "record.not-a-record";
            errors.add(usedAt, permitted ? "record.unsealed" : mistake, type.getSimpleName());
            return null;
        }
        if (kotlin && !RecordTypes.canReadKotlin()) {
            errors.add(usedAt, "record.kotlin-reflect", type.getSimpleName());
            return null;
        }
        if (!enclosing.add(type)) {
            errors.add(usedAt, "record.cycle", type.getSimpleName());
            return null;
        }
        AnnotationAttributes command = annotations.read(type, AnnotationAttributes.COMMAND);
        NestingContext context = around == null ? NestingContext.of(command) : around;
        List<ComponentModel> parts = new ArrayList<>();
        boolean hasSubcommands = false;
        RecordClass record = annotations.readRecord(type, kotlin);
        Map<String, String> javadoc = view ? Map.of() : annotations.readJavadoc(type);
        Object[] listed = command.all("subcommands");
        boolean holdsListed = false;
        List<Component> components = record.componentsIn(holder);
        for (Component component : components) {
            String location = type.getSimpleName() + "." + component.name();
            if (record.valueClasses.contains(component.name())) {
                errors.add(location, "record.value-class");
            }
            ComponentModel part = listed.length == 0 || holdsListed ? null : readHolder(component, listed, location);
            holdsListed |= part != null;
            part = part != null ? part : readPart(component, context, location, javadoc.get(component.name()));
            if (part == null) {
                continue;
            }
            if (part.isSubcommands() && hasSubcommands) {
                errors.add(part.location(), "record.second-subcommands");
            } else {
                hasSubcommands |= part.isSubcommands();
                parts.add(part);
            }
        }
        if (listed.length > 0 && !holdsListed) {
            parts.add(readListed(listed, null, type.getSimpleName()));
        }
        enclosing.remove(type);
        if (!record.tryToOpen()) {
            errors.add(type.getSimpleName(), "record.not-open", type.getSimpleName(), type.getPackageName());
        }
        String description = javadoc.get("");
        checkSingles(command, type.getSimpleName());
        return new RecordModel(
                type,
                record,
                components,
                description == null ? command : command.orElse("description", description),
                parts);
    }

    /** Null unless the component is of an interface that is not sealed, and that some of the subcommands implement. */
    private @Nullable ComponentModel readHolder(Component component, Object[] listed, String location) {
        ComponentType componentType = new ComponentType(component, null);
        Class<?> element = componentType.element;
        List<Object> strangers = new ArrayList<>();
        for (Object subcommand : listed) {
            if (!element.isAssignableFrom((Class<?>) subcommand)) {
                strangers.add(((Class<?>) subcommand).getSimpleName());
            }
        }
        if (!SealedTypes.isUnsealed(element) || componentType.isMap() || strangers.size() == listed.length) {
            return null;
        }
        if (!strangers.isEmpty()) {
            errors.add(location, "record.subcommand-type", strangers.get(0), element.getSimpleName());
        }
        ComponentModel.Subcommands part = readListed(listed, componentType, location);
        part.interfaces().add(element);
        return part;
    }

    private ComponentModel.Subcommands readListed(Object[] listed, @Nullable ComponentType holder, String location) {
        ComponentModel.Subcommands part =
                new ComponentModel.Subcommands(location, holder, new ArrayList<>(), new ArrayList<>());
        Set<Class<?>> seen = new HashSet<>();
        for (Object subcommand : listed) {
            addSubcommand((Class<?>) subcommand, part, seen);
        }
        return part;
    }

    private @Nullable ComponentModel readPart(
            Component component, NestingContext context, String location, @Nullable String javadoc) {
        List<AnnotationAttributes> found = component.annotations();
        if (found.size() > 1) {
            errors.add(location, "record.two-annotations", found.get(0).annotation, found.get(1).annotation);
        }
        AnnotationAttributes attributes = found.isEmpty() ? AnnotationAttributes.NONE : found.get(0);
        checkSingles(attributes, location);
        Class<?> converter = (Class<?>) attributes.single("converter");
        ComponentType componentType = new ComponentType(component, productOf(converter));
        Class<?> element = componentType.element;
        boolean bare = !attributes.isPresent();
        if (attributes.is(AnnotationAttributes.GROUP)
                || (bare
                        && annotations.read(element, AnnotationAttributes.GROUP).isPresent())) {
            return new GroupIntrospector(this, annotations, view, errors)
                    .read(component.name(), attributes, componentType, context, location);
        }
        if (attributes.is(AnnotationAttributes.OPTIONS) || (bare && hasAnnotatedComponents(element))) {
            return readSet(component, attributes, context, location);
        }
        ValueType<?> type = typeOf(attributes, element, location);
        if (bare && type == null && RecordTypes.isRecord(element)) {
            return readSet(component, attributes, context, location);
        }
        if (bare && type == null && RecordTypes.isSealed(element) && !componentType.isMap()) {
            ComponentModel.Subcommands part =
                    new ComponentModel.Subcommands(location, componentType, new ArrayList<>(), new ArrayList<>());
            addSubcommand(element, part, new HashSet<>());
            return part;
        }
        type = type == null && converter == null ? ValueTypeResolver.byCompanion(element) : type;
        ValueType<?> keyType = componentType.isMap() ? types.find(componentType.key()) : null;
        if (componentType.isCharArray() || (componentType.isMap() && keyType == null)) {
            errors.add(location, componentType.isMap() ? "record.map-keys" : "record.char-array");
        }
        String key =
                attributes.isNonDefault("key") ? attributes.text("key") : NamingConventions.dashed(component.name());
        boolean literal = type == ValueType.BOOLEAN
                && componentType.isSingle()
                && attributes.nonDefaultNames().size() == (attributes.isNonDefault("key") ? 1 : 0)
                && context.words().contains(key);
        String prefix = literal ? "" : context.prefix();
        List<String> defaults = component.defaults();
        attributes = component.inherited() ? attributes.without("defaultValue") : attributes;
        if (defaults != null && !view && !literal && type != null && isWorthDeclaring(defaults, type, attributes)) {
            attributes = attributes.orElse("defaultValue", defaults.toArray(new String[0]));
        }
        return new ComponentModel.Value(
                location,
                component.name(),
                prefix,
                prefix + key,
                attributes,
                componentType,
                type,
                keyType,
                literal,
                javadoc);
    }

    /** Whether a default argument's texts would convert back to it, and say more than that a switch is off. */
    private static boolean isWorthDeclaring(List<String> texts, ValueType<?> type, AnnotationAttributes attributes) {
        boolean isOff = (type == ValueType.BOOLEAN && texts.equals(List.of("false")))
                || (type == ValueType.COUNT && texts.equals(List.of("0")));
        boolean splits =
                attributes.isNonDefault("separator") && String.join("", texts).contains(attributes.text("separator"));
        return !texts.isEmpty()
                && !isOff
                && !splits
                && !attributes.isNonDefault("converter")
                && !attributes.isNonDefault("radix");
    }

    private @Nullable ComponentModel readSet(
            Component component, AnnotationAttributes attributes, NestingContext context, String location) {
        if (!RecordTypes.isRecord(component.type().raw())) {
            errors.add(location, "record.wrapped-set", component.type().raw().getSimpleName());
            return null;
        }
        RecordModel model =
                readNested(component.type().raw(), context.under(attributes.text("prefix")), component, location);
        return model == null ? null : new ComponentModel.OptionSet(location, attributes.text("section"), model);
    }

    /** Reads the record of a set or a group. */
    @Nullable
    RecordModel readNested(Class<?> type, NestingContext context, @Nullable Component holder, String location) {
        RecordModel model = read(type, context, holder, location);
        if (model == null) {
            return null;
        }
        if (model.command().isPresent()) {
            errors.add(location, "record.command-as-set", model.location());
            return null;
        }
        for (ComponentModel part : model.parts()) {
            if (part.isSubcommands()) {
                errors.add(part.location(), "record.subcommands-in-set");
            }
        }
        return model;
    }

    /** Adds a record, or all the records of a sealed type. */
    private void addSubcommand(Class<?> type, ComponentModel.Subcommands part, Set<Class<?>> seen) {
        if (!seen.add(type)) {
            return;
        }
        if (RecordTypes.isSealed(type)) {
            part.interfaces().add(type);
            if (annotations.read(type, AnnotationAttributes.COMMAND).isPresent()) {
                errors.add(type.getSimpleName(), "record.command-on-interface");
            }
            for (Class<?> permitted : SealedTypes.subtypesOf(type, annotations, errors)) {
                addSubcommand(permitted, part, seen);
            }
            return;
        }
        if (annotations.read(type, AnnotationAttributes.GROUP).isPresent()) {
            errors.add(part.location(), "record.group-as-command", type.getSimpleName());
        }
        RecordModel model = read(type, null, null, part.location());
        if (model != null) {
            part.models().add(model);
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
        boolean kotlin = annotations.isKotlinRecord(type);
        if (kotlin ? RecordTypes.canReadKotlin() : type.isRecord()) {
            for (Component component : annotations.readRecord(type, kotlin).components) {
                if (!component.annotations().isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    private void checkSingles(AnnotationAttributes attributes, String location) {
        for (String name : SINGLE_ATTRIBUTES) {
            if (attributes.get(name) instanceof Object[] values && values.length > 1) {
                errors.add(location, "record.one-value", name);
            }
        }
    }
}
