package dev.cliparser.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Option;
import dev.cliparser.ValueType;
import dev.cliparser.completion.Completion;
import dev.cliparser.completion.Shell;
import dev.cliparser.help.HelpFormatter;
import dev.cliparser.help.Manual;
import dev.cliparser.yaml.YamlSchema;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A schema is refused with its file named, or it gives help and parses lines. */
public final class SchemaFuzzer {
    private static final List<String> COMMAND_KEYS =
            words("name aliases description header footer examples usage hidden"
                    + " deprecated synopsis ordered options-first default-command command-optional chain version help-names"
                    + " version-names properties groups syntax details section terminal env-prefix <<");
    private static final List<String> PARAMETER_KEYS =
            words("type description label section hidden required default env"
                    + " property multiple separator map choices min max pattern match greedy joinable secret deprecated radix"
                    + " format names arity implicit attached needs-separator negatable global requires conflicts terminal"
                    + " catch-all details suggestions old-names numeric until overrides bare-value <<");
    private static final List<String> VALUES =
            words("true true true false a b c int count boolean date size 0 2 0..1 1..*"
                    + " -a --b /c [a,b] [] {} '' ~ ',' <a> '[-a]' <a>... &r *r integer {prefix:\ta} {length:\t1..2} {g:\t<a>}"
                    + " {ignore-case:\ttrue} {abbreviations:\ttrue} {prefixes:\t[-,/]} {separators:\t''} \"\\e\\n\""
                    + " aa bb ; input-file output-file directory ~/a {a:\tA,\tb:\t} {short-separators:\t[]} --aa=a\t|\t--aa=b"
                    + " (--aa\t|\t--bb)... <a>\t--\t<b>");
    private static final List<String> NAMES = List.of("a", "b", "c");

    private SchemaFuzzer() {}

    /** An input that begins with {@code #} or a letter is the file itself; any other chooses keys and values. */
    public static void fuzzerTestOneInput(byte[] input) {
        boolean asIs = input.length > 0 && (input[0] == '#' || Character.isLetter(input[0]));
        byte[] yaml = asIs ? input : command(new Draws(input), "").getBytes(UTF_8);
        Command root;
        try {
            root = YamlSchema.load(new ByteArrayInputStream(yaml), "cli.yml", "app", builder -> {});
        } catch (DefinitionException refusal) {
            Outcomes.assertExplains(refusal);
            assertTrue(refusal.getMessage().contains("cli.yml"), refusal::getMessage);
            return;
        }
        assertFalse(Manual.markdown(root).isBlank() || Manual.manPages(root, 2).isEmpty());
        assertFalse(Completion.script(root, Shell.BASH).isBlank());
        use(root, List.of());
    }

    private static void use(Command command, List<String> path) {
        assertFalse(HelpFormatter.standard().help(command).isBlank());
        if (command.options().stream().anyMatch(option -> option.type() == ValueType.ARG_FILE)) {
            return; // A parse would open files.
        }
        parse(command, path, List.of());
        parse(command, path, List.of("a", "1", "-ab", "--", "k=v"));
        for (Option<?> option : command.options()) {
            String name = option.names().get(0);
            parse(command, path, List.of(name, "1", name + "=a", name, ";", "-5", "--bb"));
        }
        for (Command child : command.commands()) {
            List<String> longer = new ArrayList<>(path);
            longer.add(child.name());
            use(child, longer);
        }
    }

    private static void parse(Command command, List<String> path, List<String> rest) {
        List<String> line = new ArrayList<>(path);
        line.addAll(rest);
        line.removeIf(argument -> argument.startsWith("@"));
        Outcomes.parse(command.root(), line);
    }

    private static String command(Draws draws, String indent) {
        StringBuilder yaml = new StringBuilder(entries(draws, COMMAND_KEYS, indent));
        for (String section : List.of("options", "arguments", "commands")) {
            yaml.append(indent).append(section).append(":\n");
            for (String name : NAMES.subList(0, indent.length() > 4 ? 0 : draws.below(4))) {
                String key = section.equals("options") ? name + name : name;
                yaml.append(indent).append("  ").append(key).append(":\n");
                String deeper = indent + "    ";
                yaml.append(
                        section.equals("commands") ? command(draws, deeper) : entries(draws, PARAMETER_KEYS, deeper));
            }
        }
        return yaml.toString();
    }

    private static String entries(Draws draws, List<String> keys, String indent) {
        StringBuilder yaml = new StringBuilder();
        for (int left = draws.below(4); left > 0; left--) {
            yaml.append(indent).append(draws.of(keys)).append(": ");
            yaml.append(draws.oneIn(8) ? draws.text(12) : draws.of(VALUES)).append('\n');
        }
        return yaml.toString();
    }

    /** A tab stands for a blank within a word. */
    private static List<String> words(String text) {
        return Arrays.stream(text.split(" ", -1))
                .map(word -> word.replace('\t', ' '))
                .toList();
    }
}
