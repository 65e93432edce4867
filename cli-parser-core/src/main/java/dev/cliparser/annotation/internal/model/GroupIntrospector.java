package dev.cliparser.annotation.internal.model;

import dev.cliparser.annotation.CliGroup;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.metadata.AnnotationReader;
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

    private final RecordIntrospector shapes;
    private final AnnotationReader annotations;
    private final boolean view;
    private final RecordErrors mistakes;

    GroupIntrospector(RecordIntrospector shapes, AnnotationReader annotations, boolean view, RecordErrors mistakes) {
        this.shapes = shapes;
        this.annotations = annotations;
        this.view = view;
        this.mistakes = mistakes;
    }

    @Nullable
    ComponentModel read(
            String name, AnnotationAttributes own, ComponentType holder, NestingContext outer, String location) {
        Class<?> type = holder.element;
        boolean choice = type.isInterface() && type.isSealed();
        if (holder.isMap() || !(choice || type.isRecord())) {
            mistakes.add(
                    location,
                    SealedTypes.isUnsealed(type) ? "record.unsealed" : "record.group-type",
                    type.getSimpleName());
            return null;
        }
        AnnotationAttributes attributes = own.over(onType(type));
        String key = outer.prefix() + (attributes.has("key") ? attributes.text("key") : NamingConventions.dashed(name));
        attributes = attributes.over(outer.declaredGroup(key));
        checkDefinesNothing(attributes, location);
        if (choice && attributes.has("value")) {
            mistakes.add(location, "record.choice-pattern");
        }
        if (attributes.has("required") && (!holder.isList() || !outer.isGenerated())) {
            mistakes.add(location, "record.group-required");
        }
        NestingContext setting = outer.under(attributes.text("prefix"));
        List<ComponentModel.Branch> branches = new ArrayList<>();
        boolean whole = choice
                ? addPermitted(type, setting, location, branches, new HashSet<>())
                : addBranch(type, attributes, setting, location, branches);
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
            telling &= tellsItsUse(branch.shape());
            if (choice && (view || !distinct || needsKey(branch.attributes()) || !tellsItsUse(branch.shape()))) {
                branches.set(i, named(branch, key, setting, taken));
            }
        }
        if (!view && outer.isGenerated() && !holder.isList() && !needsKey(attributes) && telling) {
            return new ComponentModel.Group(location, null, attributes, holder, choice, branches);
        }
        boolean clashes = !view && outer.isGenerated() && !attributes.has("key") && taken.contains(key);
        return new ComponentModel.Group(location, clashes ? key + "-group" : key, attributes, holder, choice, branches);
    }

    private boolean addPermitted(
            Class<?> sealed,
            NestingContext setting,
            String location,
            List<ComponentModel.Branch> branches,
            Set<Class<?>> seen) {
        boolean whole = true;
        for (Class<?> permitted : SealedTypes.subtypesOf(sealed, mistakes)) {
            if (!seen.add(permitted)) {
                continue;
            }
            if (permitted.isInterface() && permitted.isSealed()) {
                whole &= addPermitted(permitted, setting, location, branches, seen);
            } else {
                AnnotationAttributes attributes = onType(permitted);
                attributes = attributes.over(setting.declaredGroup(keyOf(permitted, attributes, setting)));
                checkDefinesNothing(attributes, permitted.getSimpleName());
                whole &= addBranch(permitted, attributes, setting, location, branches);
            }
        }
        return whole;
    }

    private boolean addBranch(
            Class<?> type,
            AnnotationAttributes attributes,
            NestingContext setting,
            String location,
            List<ComponentModel.Branch> branches) {
        RecordModel shape = shapes.readNested(type, setting.inGroup(attributes.text("value")), location);
        return shape != null && branches.add(new ComponentModel.Branch(null, attributes, shape));
    }

    private AnnotationAttributes onType(Class<?> type) {
        AnnotationAttributes attributes = annotations.read(type, CliGroup.class);
        for (String name : FOR_COMPONENTS) {
            if (attributes.has(name)) {
                mistakes.add(type.getSimpleName(), "record.group-component-only", name);
            }
        }
        return attributes;
    }

    /** {@code Move} is {@code <move>}; or {@code <move-order>} in the choice {@code order}, if it has a word "move". */
    private ComponentModel.Branch named(
            ComponentModel.Branch branch, String choiceKey, NestingContext setting, Set<String> taken) {
        String key = keyOf(branch.shape().type(), branch.attributes(), setting);
        boolean clashes = !view && !branch.attributes().has("key") && (taken.contains(key) || key.equals(choiceKey));
        return new ComponentModel.Branch(clashes ? key + "-" + choiceKey : key, branch.attributes(), branch.shape());
    }

    private static String keyOf(Class<?> type, AnnotationAttributes attributes, NestingContext setting) {
        return setting.prefix()
                + (attributes.has("key") ? attributes.text("key") : NamingConventions.dashed(type.getSimpleName()));
    }

    private static Set<String> keysOf(ComponentModel.Branch branch) {
        Set<String> keys = NestingContext.wordsOf(branch.attributes().text("value"));
        for (ComponentModel.Value value : branch.shape().values()) {
            keys.add(value.key());
        }
        if (branch.isWord()) {
            keys.add(branch.shape().commandName());
        }
        return keys;
    }

    private static boolean needsKey(AnnotationAttributes attributes) {
        return attributes.has("value") || attributes.has("key") || attributes.has("description");
    }

    /** An argument's variable or property gives it a value even where its part of the pattern was not used. */
    private static boolean tellsItsUse(RecordModel shape) {
        for (ComponentModel.Value value : shape.values()) {
            if (value.isArgument()
                    && (value.attributes().has("env") || value.attributes().has("property"))) {
                return false;
            }
        }
        return true;
    }

    private void checkDefinesNothing(AnnotationAttributes attributes, String location) {
        for (String name : view ? List.of("value", "description", "required", "section") : List.<String>of()) {
            if (attributes.has(name)) {
                mistakes.add(location, "record.view-defines", name);
            }
        }
    }
}
