package dev.cliparser.completion;

import dev.cliparser.Argument;
import dev.cliparser.Arity;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Match;
import dev.cliparser.Option;
import dev.cliparser.Syntax;
import dev.cliparser.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Draws definitions from few and similar names, so that abbreviations, prefixes and built-in names collide. The name
 * of everything hidden holds {@link #HIDDEN}.
 */
final class Definitions {
    static final String HIDDEN = "zzz";

    private static final List<String> OPTIONS = List.of(
            "-a",
            "-b",
            "-v",
            "-V",
            "-h",
            "-ab",
            "--mode",
            "--model",
            "--more",
            "--Mode",
            "--all",
            "--version",
            "/w",
            "+x");
    private static final List<String> COMMANDS = List.of("add", "addon", "list", "lib", "Lint", "hello", "help");
    private static final List<String> TEXTS =
            List.of("Plain.", "", ".TH 'a' \\fB `b` $(c) <d> | *e*\n\n  f\u001b\u65e5");

    private final Random random;
    private final boolean ignoreCase;
    private int keys;

    private Definitions(Random random) {
        this.random = random;
        this.ignoreCase = oneIn(4);
    }

    /** The first definition drawn that builds. */
    static Command draw(Random random) {
        while (true) {
            try {
                return new Definitions(random).root().build();
            } catch (DefinitionException rejected) {
                // Draw another.
            }
        }
    }

    private Command.Builder root() {
        Syntax start = oneIn(4) ? Syntax.DEFAULT.withShortSeparators() : Syntax.DEFAULT;
        Command.Builder root = command("tool", 0)
                .syntax(start.withPrefixes(
                                pick(List.of("-", "-", "- /", "- -- +")).split(" ", -1))
                        .withSeparators(pick(List.of("=", "=", "= :", ": :=")).split(" ", -1))
                        .withAbbreviations(oneIn(2))
                        .withClusters(!oneIn(4))
                        .withIgnoreCase(ignoreCase));
        when(4, () -> root.envPrefix("T"));
        when(2, () -> root.version("1"));
        when(6, () -> root.helpNames("-u"));
        when(8, () -> root.versionNames("-r"));
        return root;
    }

    private Command.Builder command(String name, int depth) {
        Command.Builder command = Command.builder(name).description(pick(TEXTS));
        List<String> names = shuffled(OPTIONS);
        List<String> items = new ArrayList<>();
        List<String> optionKeys = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            Option<?> option = option(names, optionKeys);
            command.option(option);
            optionKeys.add(option.key());
            String written = pick(option.names());
            when(2, () -> items.add("[" + (oneIn(3) ? written.replaceFirst("^-+", "/") : written) + "]"));
        }
        boolean synopsis = oneIn(3);
        for (int i = random.nextInt(3); i > 0; i--) {
            Argument<?> argument = argument(synopsis);
            command.argument(argument);
            items.add(pick(List.of("<%s>", "[<%s>]", "go <%s>", "(go | <%s>)", "[to <%s>]", "-- <%s>"))
                            .formatted(argument.key())
                    + (argument.multiple() ? "..." : ""));
        }
        if (synopsis) {
            command.synopsis(String.join(" ", items));
            // The version's name, unless an option has taken it.
            String version = depth == 0 && !ignoreCase && names.contains("-V") ? "-V" : "stop";
            when(3, () -> command.synopsis(pick(List.of(version, "--help", "(stop | wait) now"))));
        }
        when(8, command::optionsFirst);
        if (depth < 2 && oneIn(depth + 2)) {
            addCommands(command, depth);
        }
        return command;
    }

    private void addCommands(Command.Builder parent, int depth) {
        List<String> names = shuffled(COMMANDS);
        when(3, () -> parent.defaultCommand(names.get(0)));
        when(3, parent::chain);
        when(4, parent::commandOptional);
        when(4, () -> parent.command(Command.builder(HIDDEN).hidden()));
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            Command.Builder child = command(names.remove(0), depth + 1);
            when(3, () -> child.aliases(names.remove(0)));
            when(5, child::terminal);
            when(4, () -> child.section(pick(TEXTS)).details(pick(TEXTS)));
            parent.command(child);
        }
    }

    private Option<?> option(List<String> names, List<String> earlier) {
        String key = "k" + keys++;
        Option.Builder<?, ?> option;
        if (oneIn(3)) {
            option = Option.builder(key, ValueType.BOOLEAN);
            when(4, option::negatable);
        } else {
            option = Option.builder(key).choices(key + "a", key + "b");
            when(3, () -> option.arity(pick(List.of(new Arity(0, 1), new Arity(2, 2), new Arity(1, 3)))));
            when(5, option::greedy);
            when(8, option::attached);
            when(5, option::needsSeparator);
            when(4, oneIn(2) ? () -> option.separator(",") : () -> option.match(Match.noneOf(key + "b")));
        }
        option.description(pick(TEXTS));
        option.names(oneIn(2) ? new String[] {names.remove(0)} : new String[] {names.remove(0), names.remove(0)});
        when(8, () -> option.names("--" + HIDDEN + key).hidden());
        when(3, option::global);
        when(6, () -> option.details(pick(TEXTS)));
        when(earlier.isEmpty() ? 0 : 6, () -> option.conflicts(pick(earlier)));
        return option.build();
    }

    private Argument<?> argument(boolean inSynopsis) {
        String key = "k" + keys++;
        // Arguments share their choices: a later word can move an earlier one to another argument.
        Argument.Builder<String, ?> argument = Argument.builder(key).choices("p", "q");
        argument.description(pick(TEXTS)).required(oneIn(2));
        if (inSynopsis) {
            // Without a match, the argument would take the literal words that stand beside it.
            argument.match(Match.oneOf("p", "q"));
        }
        when(4, argument::multiple);
        when(8, argument::greedy);
        when(12, argument::catchAll);
        return argument.build();
    }

    /** Runs a step once in so many times; for 0, never. */
    private void when(int times, Runnable step) {
        if (times > 0 && oneIn(times)) {
            step.run();
        }
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private List<String> shuffled(List<String> items) {
        List<String> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
