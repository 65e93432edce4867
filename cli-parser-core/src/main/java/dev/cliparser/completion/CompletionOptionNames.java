package dev.cliparser.completion;

import dev.cliparser.Arity;
import dev.cliparser.completion.CompletionTable.OptionEntry;
import dev.cliparser.completion.CompletionTable.Trait;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.OptionName.Role;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Lists every name under which the parser finds a visible option, help or the version in a command. */
final class CompletionOptionNames {
    /** The most values of an option: a number that every shell can count down from. */
    private static final int MANY = 1_000_000;

    private record Meaning(@Nullable Slot slot, Role role) {}

    private CompletionOptionNames() {}

    static List<OptionEntry> of(CompiledCommand scope, ToIntFunction<Slot> values) {
        Map<Meaning, List<OptionName>> meanings = new LinkedHashMap<>();
        for (OptionName name : scope.names.inScope()) {
            if (!name.isHidden() && CompletionTable.isOfferable(name.text)) {
                meanings.computeIfAbsent(new Meaning(name.slot, name.role), key -> new ArrayList<>())
                        .add(name);
            }
        }
        List<OptionEntry> options = new ArrayList<>();
        for (List<OptionName> synonyms : meanings.values()) {
            int meaning = options.size();
            for (OptionName name : synonyms) {
                Arity arity = name.takesValue() ? name.slot().option().effectiveArity() : Arity.NONE;
                String until = name.takesValue()
                        ? Objects.requireNonNullElse(name.slot().option().until, "")
                        : "";
                options.add(new OptionEntry(
                        name.text,
                        scope.names.keyOf(name.text),
                        meaning,
                        name.takesValue() ? values.applyAsInt(name.slot()) : 0,
                        until.isEmpty() ? Math.min(arity.min(), MANY) : MANY,
                        Math.min(arity.max(), MANY),
                        until,
                        traits(name, synonyms),
                        CompletionTable.note(description(name, scope))));
            }
        }
        return List.copyOf(options);
    }

    private static List<Trait> traits(OptionName name, List<OptionName> synonyms) {
        List<Trait> traits = new ArrayList<>();
        if (name.takesValue()) {
            ParameterSpec option = name.slot().option();
            if (option.greedy || option.until != null) {
                traits.add(Trait.GREEDY);
            }
            if (option.isAttached()) {
                traits.add(Trait.ATTACHED);
            }
            if (option.needsSeparator) {
                traits.add(Trait.NEEDS_SEPARATOR);
            }
        }
        if (!name.declared) {
            boolean alike =
                    synonyms.stream().anyMatch(other -> other.declared && other.text.charAt(0) == name.text.charAt(0));
            traits.add(alike ? Trait.UNOFFERED : Trait.VARIANT);
        }
        return traits;
    }

    private static @Nullable String description(OptionName name, CompiledCommand scope) {
        return name.slot != null
                ? name.slot.option().description
                : MessageFormatter.of(scope.command.root().messages)
                        .get(name.role == Role.HELP ? "help.help-option" : "help.version-option");
    }
}
