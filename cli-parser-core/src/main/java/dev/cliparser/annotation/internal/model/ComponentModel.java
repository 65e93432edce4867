package dev.cliparser.annotation.internal.model;

import dev.cliparser.ValueType;
import dev.cliparser.annotation.CliGroup;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one record component stands for. */
public sealed interface ComponentModel {
    /** Returns {@code Record.component}, for definition errors. */
    String location();

    /** Unlike {@code instanceof}, this loads no class for a kind of component that the record does not have. */
    default boolean isSubcommands() {
        return false;
    }

    /** Whether this is a group, or a set of options with one. */
    default boolean hasGroups() {
        return false;
    }

    /**
     * An option or a positional argument.
     *
     * @param prefix the prefix from the enclosing sets of options; {@code key} already includes it
     * @param type null if there is no conversion from a string to the component's class
     * @param keyType the type of a map's keys; null for any other component
     * @param literal whether the component only tells if a literal word of a pattern was given
     * @param javadoc the description if the annotation has none
     */
    record Value(
            String location,
            String name,
            String prefix,
            String key,
            AnnotationAttributes attributes,
            ComponentType componentType,
            @Nullable ValueType<?> type,
            @Nullable ValueType<?> keyType,
            boolean literal,
            @Nullable String javadoc)
            implements ComponentModel {
        public boolean isArgument() {
            return attributes.is(AnnotationAttributes.ARGUMENT);
        }

        public boolean isSwitch() {
            return !isArgument() && (type == ValueType.BOOLEAN || type == ValueType.COUNT);
        }

        /** Whether this looks like an interface of subcommands that lacks the {@code sealed} modifier. */
        public boolean isUnsealedInterface() {
            return type == null && SealedTypes.isUnsealed(componentType.element);
        }

        /** Whether the component has a value even when the parameter is not given. */
        public boolean canBeLeftOut() {
            return isSwitch()
                    || !componentType.isSingle()
                    || attributes.isNonDefault("defaultValue")
                    || componentType.showsAbsence();
        }

        public boolean isRequired() {
            return attributes.single("required") instanceof Boolean required ? required : !canBeLeftOut();
        }
    }

    /**
     * A {@link CliGroup}.
     *
     * @param key null if its pattern is written out in the enclosing one
     * @param branches its record, or those of its sealed interface
     */
    record Group(
            String location,
            @Nullable String key,
            AnnotationAttributes attributes,
            ComponentType componentType,
            boolean choice,
            List<Branch> branches)
            implements ComponentModel {
        @Override
        public boolean hasGroups() {
            return true;
        }

        public boolean isRequired() {
            return componentType.isList() ? attributes.isNonDefault("required") : !componentType.showsAbsence();
        }
    }

    /**
     * One record of a group.
     *
     * @param key null unless it is a group of its own within a choice
     */
    record Branch(@Nullable String key, AnnotationAttributes attributes, RecordModel model) {
        /**
         * Returns the record's only component if giving it is what selects this branch, or else null.
         * {@code Json(boolean json)} means {@code --json}, not {@code [--json]}.
         */
        public @Nullable Value soleSelector() {
            if (model.parts().size() != 1 || !(model.parts().get(0) instanceof Value only)) {
                return null;
            }
            boolean mayBeLeftOut = only.attributes().isNonDefault("defaultValue")
                    || only.componentType().showsAbsence();
            return (only.literal() || mayBeLeftOut) ? null : only;
        }

        /** Whether this branch is selected by its name as a literal word: it has no components and no pattern. */
        public boolean isWord() {
            return model.parts().isEmpty() && !attributes.isNonDefault("value");
        }
    }

    /** A nested record, whose parameters belong to the enclosing command. */
    record OptionSet(String location, String section, RecordModel model) implements ComponentModel {
        @Override
        public boolean hasGroups() {
            return model.hasGroups();
        }
    }

    /**
     * A sealed interface, with the sealed interfaces below it and a record for each subcommand.
     *
     * @param componentType null for the records in {@code subcommands} that no component holds. They come last
     */
    record Subcommands(
            String location, @Nullable ComponentType componentType, List<Class<?>> interfaces, List<RecordModel> models)
            implements ComponentModel {
        @Override
        public boolean isSubcommands() {
            return true;
        }
    }
}
