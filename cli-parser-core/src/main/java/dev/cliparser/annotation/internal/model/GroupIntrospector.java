package dev.cliparser.annotation.internal.model;

import dev.cliparser.annotation.CliGroup;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.metadata.AnnotationReader;
import dev.cliparser.internal.model.RecordTypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link CliGroup} component. A group gets a key only where it needs one, since {@code [--user --password]}
 * tells a user more than {@code [<login>]}.
 */
final class GroupIntrospector {
    private static final List<String> FOR_COMPONENTS = List.of("required", "prefix", "section");

    private final RecordIntrospector records;
    private final AnnotationReader annotations;
    private final boolean view;
    private final RecordErrors errors;

    GroupIntrospector(RecordIntrospector records, AnnotationReader annotations, boolean view, RecordErrors errors) {
        this.records = records;
        this.annotations = annotations;
        this.view = view;
        this.errors = errors;
    }

    @Nullable
    ComponentModel read(
            String name, AnnotationAttributes own, ComponentType componentType, NestingContext outer, String location) {
        Class<?> type = componentType.element;
        boolean choice = RecordTypes.isSealed(type);
        if (componentType.isMap() || !(choice || RecordTypes.isRecord(type))) {
            errors.add(
                    location,
                    SealedTypes.isUnsealed(type) ? "record.unsealed" : "record.group-type",
                    type.getSimpleName());
            return null;
        }
        AnnotationAttributes attributes = own.over(onType(type));
        String key = outer.prefix()
                + (attributes.isNonDefault("key") ? attributes.text("key") : NamingConventions.dashed(name));
        attributes = attributes.over(outer.declaredGroup(key));
        checkDefinesNothing(attributes, location);
        if (choice && attributes.isNonDefault("value")) {
            errors.add(location, "record.choice-pattern");
        }
        if (attributes.isNonDefault("required") && (!componentType.isList() || !outer.isGenerated())) {
            errors.add(location, "record.group-required");
        }
        NestingContext context = outer.under(attributes.text("prefix"));
        List<ComponentModel.Branch> branches = new ArrayList<>();
        boolean whole = choice
                ? addPermitted(type, context, location, branches, new HashSet<>())
                : addBranch(type, attributes, context, location, branches);
        if (!whole) {
            return null;
        }
        Set<String> taken = new HashSet<>();
        boolean distinct = true;
        for (ComponentModel.Branch branch : branches) {
            for (String member : keysOf(branch)) {
                distinct &= taken.add(member);
            }
        }
        boolean telling = true;
        for (int i = 0; i < branches.size(); i++) {
            ComponentModel.Branch branch = branches.get(i);
            telling &= valuesProveOccurrence(branch.model());
            if (choice
                    && (view || !distinct || needsKey(branch.attributes()) || !valuesProveOccurrence(branch.model()))) {
                branches.set(i, named(branch, key, context, taken));
            }
        }
        if (!view && outer.isGenerated() && !componentType.isList() && !needsKey(attributes) && telling) {
            return new ComponentModel.Group(location, null, attributes, componentType, choice, branches);
        }
        boolean clashes = !view && outer.isGenerated() && !attributes.isNonDefault("key") && taken.contains(key);
        return new ComponentModel.Group(
                location, clashes ? key + "-group" : key, attributes, componentType, choice, branches);
    }

    private boolean addPermitted(
            Class<?> sealed,
            NestingContext context,
            String location,
            List<ComponentModel.Branch> branches,
            Set<Class<?>> seen) {
        boolean whole = true;
        for (Class<?> permitted : SealedTypes.subtypesOf(sealed, annotations, errors)) {
            if (!seen.add(permitted)) {
                continue;
            }
            if (RecordTypes.isSealed(permitted)) {
                whole &= addPermitted(permitted, context, location, branches, seen);
            } else {
                AnnotationAttributes attributes = onType(permitted);
                attributes = attributes.over(context.declaredGroup(keyOf(permitted, attributes, context)));
                checkDefinesNothing(attributes, permitted.getSimpleName());
                whole &= addBranch(permitted, attributes, context, location, branches);
            }
        }
        return whole;
    }

    private boolean addBranch(
            Class<?> type,
            AnnotationAttributes attributes,
            NestingContext context,
            String location,
            List<ComponentModel.Branch> branches) {
        RecordModel model = records.readNested(type, context.inGroup(attributes.text("value")), null, location);
        return model != null && branches.add(new ComponentModel.Branch(null, attributes, model));
    }

    private AnnotationAttributes onType(Class<?> type) {
        AnnotationAttributes attributes = annotations.read(type, AnnotationAttributes.GROUP);
        for (String name : FOR_COMPONENTS) {
            if (attributes.isNonDefault(name)) {
                errors.add(type.getSimpleName(), "record.group-component-only", name);
            }
        }
        return attributes;
    }

    /**
     * Gives a branch its key: {@code Move} is {@code <move>}. If the choice {@code order} already uses "move", it is
     * {@code <move-order>}.
     */
    private ComponentModel.Branch named(
            ComponentModel.Branch branch, String choiceKey, NestingContext context, Set<String> taken) {
        String key = keyOf(branch.model().type(), branch.attributes(), context);
        boolean clashes =
                !view && !branch.attributes().isNonDefault("key") && (taken.contains(key) || key.equals(choiceKey));
        return new ComponentModel.Branch(clashes ? key + "-" + choiceKey : key, branch.attributes(), branch.model());
    }

    private static String keyOf(Class<?> type, AnnotationAttributes attributes, NestingContext context) {
        return context.prefix()
                + (attributes.isNonDefault("key")
                        ? attributes.text("key")
                        : NamingConventions.dashed(type.getSimpleName()));
    }

    private static Set<String> keysOf(ComponentModel.Branch branch) {
        Set<String> keys = NestingContext.wordsOf(branch.attributes().text("value"));
        for (ComponentModel.Value value : branch.model().values()) {
            keys.add(value.key());
        }
        if (branch.isWord()) {
            keys.add(branch.model().commandName());
        }
        return keys;
    }

    private static boolean needsKey(AnnotationAttributes attributes) {
        return attributes.isNonDefault("value")
                || attributes.isNonDefault("key")
                || attributes.isNonDefault("description");
    }

    /**
     * Whether a value in the record proves that it occurred on the command line. It does not if a positional argument
     * has {@code env} or {@code property}, which supply a value even when the group is not given.
     */
    private static boolean valuesProveOccurrence(RecordModel model) {
        for (ComponentModel.Value value : model.values()) {
            if (value.isArgument()
                    && (value.attributes().isNonDefault("env")
                            || value.attributes().isNonDefault("property"))) {
                return false;
            }
        }
        return true;
    }

    private void checkDefinesNothing(AnnotationAttributes attributes, String location) {
        for (String name : view ? List.of("value", "description", "required", "section") : List.<String>of()) {
            if (attributes.isNonDefault(name)) {
                errors.add(location, "record.view-defines", name);
            }
        }
    }
}
