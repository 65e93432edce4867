package dev.cliparser.completion;

import dev.cliparser.Arity;
import dev.cliparser.Option;
import dev.cliparser.completion.Table.OptionName;
import dev.cliparser.completion.Table.Trait;
import dev.cliparser.internal.grammar.Name;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Lists every name under which the parser finds a visible option, help or the version in a command. */
final class OptionNames {
    /** The most values of an option: a number that every shell can count down from. */
    private static final int MANY = 1_000_000;

    private record Meaning(@Nullable Slot slot, int role) {}

    private OptionNames() {}

    static List<OptionName> of(Scope scope, ToIntFunction<Slot> values) {
        Map<Meaning, List<Name>> meanings = new LinkedHashMap<>();
        for (Name name : scope.names.inScope()) {
            if (!name.isHidden() && Table.isOfferable(name.text)) {
                meanings.computeIfAbsent(new Meaning(name.slot, name.role), key -> new ArrayList<>())
                        .add(name);
            }
        }
        List<OptionName> options = new ArrayList<>();
        for (List<Name> synonyms : meanings.values()) {
            int meaning = options.size();
            for (Name name : synonyms) {
                Arity arity = name.takesValue() ? name.slot().option().arity() : Arity.NONE;
                options.add(new OptionName(
                        name.text,
                        scope.names.keyOf(name.text),
                        meaning,
                        name.takesValue() ? values.applyAsInt(name.slot()) : 0,
                        Math.min(arity.min(), MANY),
                        Math.min(arity.max(), MANY),
                        traits(name, synonyms),
                        Table.note(description(name, scope))));
            }
        }
        return List.copyOf(options);
    }

    private static List<Trait> traits(Name name, List<Name> synonyms) {
        List<Trait> traits = new ArrayList<>();
        if (name.takesValue()) {
            Option<?> option = name.slot().option();
            if (option.greedy()) {
                traits.add(Trait.GREEDY);
            }
            if (option.attached()) {
                traits.add(Trait.ATTACHED);
            }
            if (option.needsSeparator()) {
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

    private static @Nullable String description(Name name, Scope scope) {
        return name.slot != null
                ? name.slot.option().description()
                : scope.command.message(name.role == Name.HELP ? "help.help-option" : "help.version-option");
    }
}
