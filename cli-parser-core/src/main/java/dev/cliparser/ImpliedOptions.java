package dev.cliparser;

import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Adds the flags that a command's {@code confirm} and an option's {@code stdin} ask for. */
final class ImpliedOptions {
    private final CommandSpec command;
    private final Set<String> takenNames = new HashSet<>();
    private final Set<String> takenKeys = new HashSet<>();

    private ImpliedOptions(CommandSpec command) {
        this.command = command;
    }

    static void add(CommandSpec command, List<Option<?>> options, Command.Builder declared) {
        ImpliedOptions implied = new ImpliedOptions(command);
        for (int i = options.size() - 1; i >= 0; i--) {
            if (options.get(i).stdin()) {
                options.add(i + 1, implied.stdinFlag(options.get(i)));
            }
        }
        if (command.confirm != null) {
            implied.addYes(options, declared);
        }
    }

    private Option<?> stdinFlag(Option<?> target) {
        String name = Texts.isOneLetter(target.displayName()) ? "--" + target.key() : target.displayName();
        Option.Builder<?, ?> flag = flag(target.spec.stdinKey(), "help.stdin", target.displayName());
        flag.spec.readsStdinFor = target.key();
        flag.spec.global = target.global();
        flag.spec.hidden = target.hidden();
        flag.spec.section = target.section();
        return flag.names(name + "-stdin").build();
    }

    /** It is global where there are subcommands, so that it can end the command line. One above serves those below. */
    private void addYes(List<Option<?>> options, Command.Builder declared) {
        for (CommandSpec above = command.parent; above != null; above = above.parent) {
            if (above.confirm != null) {
                return;
            }
            above.options.forEach(option -> take(option, option.global));
            above.arguments.forEach(argument -> take(argument, false));
        }
        takeAll(declared);
        Objects.requireNonNullElse(command.root().helpNames, List.<String>of()).forEach(this::takeName);
        Objects.requireNonNullElse(command.root().versionNames, List.<String>of())
                .forEach(this::takeName);
        List<String> names = new ArrayList<>(List.of("-y", "--yes"));
        names.removeAll(takenNames);
        // If both names are taken, the compiler misses the flag and says so.
        if (!names.isEmpty()) {
            Option.Builder<?, ?> flag = flag(takenKeys.contains("yes") ? "cli-yes" : "yes", "help.yes");
            flag.spec.confirms = true;
            flag.spec.global = !declared.commands.isEmpty();
            options.add(flag.names(names.toArray(new String[0])).build());
        }
    }

    private void takeAll(Command.Builder declared) {
        declared.options.forEach(option -> take(option.spec, true));
        declared.arguments.forEach(argument -> take(argument.spec, false));
        takenKeys.addAll(declared.spec.groups.keySet());
        // A synopsis may have the literal word.
        if (declared.spec.synopsis.stream().anyMatch(line -> line.pattern().contains("yes"))) {
            takenKeys.add("yes");
        }
        declared.commands.forEach(this::takeAll);
    }

    private void take(ParameterSpec parameter, boolean withNames) {
        takenKeys.add(parameter.key);
        if (withNames) {
            parameter.effectiveNames().forEach(this::takeName);
            parameter.oldNames.forEach(this::takeName);
        }
    }

    private void takeName(String name) {
        takenNames.add(command.effectiveSyntax().ignoreCase() ? Texts.fold(name) : name);
    }

    private Option.Builder<?, ?> flag(String key, String description, Object... arguments) {
        return Option.builder(key, ValueType.BOOLEAN)
                .description(MessageFormatter.of(command.root().messages).get(description, arguments))
                .ignoreEnvPrefix();
    }
}
