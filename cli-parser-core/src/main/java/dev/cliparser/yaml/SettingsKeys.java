package dev.cliparser.yaml;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys that may stand under one command in a settings file. */
final class SettingsKeys {
    /** The ways to name an option, the strongest first. */
    enum Spelling {
        KEY,
        LONG_NAME,
        OLD_NAME
    }

    record Meaning(Parameter<?> parameter, Spelling spelling) {}

    private final Command command;
    private final Predicate<Option<?>> settable;
    private final Map<String, Meaning> keys = new LinkedHashMap<>();
    private final Map<String, Meaning> names = new LinkedHashMap<>();
    private final Map<String, Command> subcommands = new LinkedHashMap<>();

    SettingsKeys(Command command, Predicate<Option<?>> settable) {
        this.command = command;
        this.settable = settable;
        for (Command at : CommandTree.upFrom(command)) {
            for (Option<?> option : at.options()) {
                if (option.global() || at.equals(command)) {
                    keys.putIfAbsent(option.key(), new Meaning(option, Spelling.KEY));
                    addNames(option.names(), new Meaning(option, Spelling.LONG_NAME));
                    addNames(option.oldNames(), new Meaning(option, Spelling.OLD_NAME));
                }
            }
        }
        command.arguments().forEach(argument -> keys.put(argument.key(), new Meaning(argument, Spelling.KEY)));
        for (Command child : command.commands()) {
            subcommands.put(child.name(), child);
            child.aliases().forEach(alias -> subcommands.put(alias, child));
        }
    }

    private void addNames(List<String> all, Meaning meaning) {
        for (String name : all) {
            if (!Texts.isOneLetter(name) && isSettable(meaning.parameter())) {
                names.putIfAbsent(Texts.stem(name), meaning);
            }
        }
    }

    @Nullable
    Meaning parameter(String key) {
        Meaning byKey = find(key, keys);
        return byKey != null ? byKey : find(key, names);
    }

    @Nullable
    Command subcommand(String key) {
        return find(key, subcommands);
    }

    /** Whether a key is the part before a dot of an option's key or long name. */
    boolean isPrefix(String key) {
        String prefix = MappingResolver.relaxed(key) + ".";
        return Stream.concat(keys.keySet().stream(), names.keySet().stream())
                .anyMatch(known -> MappingResolver.relaxed(known).startsWith(prefix));
    }

    boolean isSettable(Parameter<?> parameter) {
        return parameter instanceof Option<?> option
                && (!command.options().contains(option) || command.members(null).contains(option.key()))
                && !option.terminal()
                && !CompiledCommands.isImplied(command, option)
                && option.type() != ValueType.ARG_FILE
                && settable.test(option);
    }

    /** The key or subcommand that an unknown key is one slip from, or null. */
    @Nullable
    String nearKey(String unknown) {
        return near(unknown, Stream.concat(keys.keySet().stream(), subcommands.keySet().stream()));
    }

    /** The same for the options' long names. */
    @Nullable
    String nearName(String unknown) {
        return near(unknown, names.keySet().stream().filter(name -> isCurrent(names.get(name))));
    }

    /** The commands, from this one down, under which a key would be known. */
    List<Command> placesOf(String key) {
        List<Command> places = new ArrayList<>();
        Meaning meaning = parameter(key);
        if (subcommand(key) != null || (meaning != null && isSettable(meaning.parameter()))) {
            places.add(command);
        } else {
            command.commands().forEach(child -> places.addAll(new SettingsKeys(child, settable).placesOf(key)));
        }
        return places;
    }

    private static boolean isCurrent(@Nullable Meaning meaning) {
        return meaning != null && meaning.spelling() != Spelling.OLD_NAME;
    }

    private static @Nullable String near(String unknown, Stream<String> known) {
        return known.filter(key -> key.length() > 1 && Suggestions.isOneSlip(unknown, key))
                .findFirst()
                .orElse(null);
    }

    /** As in a schema, letter case, dashes and underscores are free. */
    private static <T> @Nullable T find(String key, Map<String, T> known) {
        List<T> alike = known.entrySet().stream()
                .filter(entry -> MappingResolver.relaxed(entry.getKey()).equals(MappingResolver.relaxed(key)))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        return alike.size() == 1 ? alike.get(0) : known.get(key);
    }
}
