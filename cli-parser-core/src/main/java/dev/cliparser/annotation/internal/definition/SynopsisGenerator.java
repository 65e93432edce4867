package dev.cliparser.annotation.internal.definition;

import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.Synopsis;
import dev.cliparser.Syntax;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.ComponentType;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.annotation.internal.model.RecordModel;
import dev.cliparser.internal.grammar.OptionName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Generates the synopsis and group patterns that a command's annotations do not give. */
final class SynopsisGenerator {
    /**
     * A named group.
     *
     * @param generated whether its pattern was written here
     */
    record Named(Synopsis synopsis, String location, boolean generated) {}

    /** The groups found so far, each before the groups nested in it. */
    final Map<String, Named> groups = new LinkedHashMap<>();

    private final Map<String, Parameter<?>> parameters;
    private final Syntax syntax;
    private final RecordErrors errors;

    SynopsisGenerator(Map<String, Parameter<?>> parameters, Syntax syntax, RecordErrors errors) {
        this.parameters = parameters;
        this.syntax = syntax;
        this.errors = errors;
    }

    /** Returns the pattern of a record's components in order. A command's own options appear only if it is ordered. */
    String sequence(RecordModel model, boolean withOptions) {
        List<String> items = new ArrayList<>();
        for (ComponentModel part : model.parts()) {
            String item = "";
            if (part instanceof ComponentModel.Value value && !value.literal() && (withOptions || value.isArgument())) {
                item = value.isRequired() ? item(value) : "[" + item(value) + "]";
            } else if (part instanceof ComponentModel.OptionSet set) {
                item = sequence(set.model(), withOptions);
            } else if (part instanceof ComponentModel.Group group) {
                item = item(group);
            }
            if (!item.isEmpty()) {
                items.add(item);
            }
        }
        return String.join(" ", items);
    }

    private String item(ComponentModel.Group group) {
        String key = group.key();
        ComponentType componentType = group.componentType();
        boolean required = group.isRequired();
        Named earlier = key == null ? null : reserve(key, group.location());
        List<String> alternatives = new ArrayList<>();
        for (ComponentModel.Branch branch : group.branches()) {
            alternatives.add(item(branch, group.choice() || !required || componentType.isList()));
        }
        String item = String.join(" | ", alternatives);
        if (key != null) {
            item = name(key, earlier, group.attributes(), item, group.location())
                    + (componentType.isList() ? "..." : "");
        } else if (required && alternatives.size() > 1) {
            item = "(" + item + ")";
        }
        return required ? item : "[" + item + "]";
    }

    private String item(ComponentModel.Branch branch, boolean mustShow) {
        RecordModel model = branch.model();
        String key = branch.key();
        Named earlier = key == null ? null : reserve(key, model.location());
        String item = branch.isWord() ? model.commandName() : sequence(model, true);
        ComponentModel.Value only = branch.soleSelector();
        if (mustShow && only != null) {
            item = item(only);
        }
        return key == null ? item : name(key, earlier, branch.attributes(), item, model.location());
    }

    private String item(ComponentModel.Value value) {
        Parameter<?> parameter = Objects.requireNonNull(parameters.get(value.key()));
        if (!(parameter instanceof Option<?> option)) {
            return "<" + value.key() + ">" + (parameter.multiple() ? "..." : "");
        }
        String label = "<" + (option.label().contains(">") ? option.key() : option.label()) + ">";
        if (option.arity().max() == 0) {
            return option.displayName();
        }
        List<String> separators = OptionName.separatorsAfter(option.displayName(), syntax);
        String separator = separators.isEmpty() ? "" : separators.get(0);
        return option.displayName() + (option.arity().min() == 0 ? "[=" + label + "]" : separator + label);
    }

    /** Reserves a group's position before its nested groups, and returns any earlier group with that key. */
    private @Nullable Named reserve(String key, String location) {
        return groups.put(key, new Named(new Synopsis("", null), location, true));
    }

    private String name(
            String key, @Nullable Named earlier, AnnotationAttributes attributes, String generated, String location) {
        boolean own = attributes.isNonDefault("value");
        Synopsis synopsis = attributes.describing(own ? attributes.text("value") : generated);
        Named inner = groups.put(key, new Named(synopsis, location, !own));
        if ((earlier != null && !earlier.synopsis().equals(synopsis))
                || (inner != null && !inner.synopsis().pattern().isEmpty())) {
            errors.add(location, "record.group-twice", key);
        }
        return "<" + key + ">";
    }
}
