package dev.cliparser.yaml;

import static dev.cliparser.yaml.Schemas.load;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.cliparser.Argument;
import dev.cliparser.Arity;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Exists;
import dev.cliparser.Match;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Synopsis;
import dev.cliparser.Syntax;
import dev.cliparser.ValueType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;

class YamlSchemaTest {
    @Test
    void loadsAFile() {
        Path file = Path.of("src/test/resources/schemas/greet.yml");
        String[] args = {"--name", "Ann", "-c", "3"};

        Command command = YamlSchema.load(file);
        ParsedArguments parsed = command.parseOrExit(args);
        int count = parsed.get("count", Integer.class);

        assertThat(count).isEqualTo(3);
    }

    @Test
    void namesTheProgramAfterTheFile(@TempDir Path folder) throws IOException {
        assertThat(YamlSchema.load(Files.writeString(folder.resolve("my.tool.yml"), "{}"))
                        .name())
                .isEqualTo("my.tool");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1.10", "010", "no", "on", "12:30", "0x1F", "1_000", "2024-02-29", "NULL", ".inf", "=", "<<"})
    void keepsAScalarAsTyped(String text) {
        assertThat(option("\n    default: " + text).defaultValue()).containsExactly(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~", "null"})
    void takesAnUnquotedNullAsNotSet(String text) {
        assertThat(option("\n    default: " + text).defaultValue()).isNull();
        assertThat(option("\n    default: '" + text + "'").defaultValue()).containsExactly(text);
        assertThat(option("\n    default: !!str " + text).defaultValue()).containsExactly(text);
        assertThat(option(text).names()).containsExactly("--it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default-command", "defaultCommand", "default_command", "DEFAULT_COMMAND"})
    void readsKeysAsSpringDoes(String key) {
        assertThat(load(key + ": a\ncommands: {a: }").defaultCommand()).isEqualTo("a");
    }

    @Test
    void leavesNamesAsTyped() {
        Command command = load("x-note: [1]\noptions: {x-axis: {x-note: 1}, dryRun: , dry-run: , null: , 010: }");

        assertThat(command.options()).map(Parameter::key).containsExactly("x-axis", "dryRun", "dry-run", "null", "010");
    }

    @Test
    void mergesAnchors() {
        Command command = load("""
                x-port: &port {type: int, min: 1, max: 65535, default: 80}
                options:
                  http: *port
                  https: {<<: *port, default: 443}
                  debug: {<<: *port, default: ~}
                """);

        assertThat(command.options()).map(Parameter::max).containsOnly("65535");
        assertThat(command.options()).map(Parameter::defaultValue).containsExactly(List.of("80"), List.of("443"), null);
    }

    @Test
    void prefersOwnKeysAndThenEarlierMerges() {
        Command command = load("""
                x-a: &a {one: {env: A1}, two: {env: A2}}
                x-b: &b {two: {env: B2}, three: {env: B3, needs_separator: true}}
                options: {one: {env: OWN}, <<: [*a, *b], four: {<<: {needs-separator: yes}, needsSeparator: no}}
                """);

        assertThat(command.options()).map(Parameter::env).containsExactly("OWN", "A2", "B3", null);
        assertThat(command.options()).map(Option::needsSeparator).containsExactly(false, false, true, false);
    }

    static List<Arguments> optionKeys() {
        return List.of(
                sets("type: big-integer", Option::type, ValueType.BIG_INTEGER),
                sets("description: a b", Option::description, "a b"),
                sets("label: a", Option::label, "a"),
                sets("section: A", Option::section, "A"),
                sets("hidden: Yes", Option::hidden, true),
                sets("hidden: off", Option::hidden, false),
                sets("required: true", Option::required, true),
                sets("default: [a, b], multiple: true", Option::defaultValue, List.of("a", "b")),
                sets("env: A", Option::env, "A"),
                sets("property: a.b", Option::property, "a.b"),
                sets("choices: a", Option::choices, List.of("a")),
                sets("min: 1, type: int", Option::min, "1"),
                sets("max: 2, type: int", Option::max, "2"),
                sets("pattern: a+", Option::pattern, "a+"),
                sets("exists: directory, type: path", Option::exists, Exists.DIRECTORY),
                sets("match: integer", Option::match, Match.INTEGER),
                sets("match: number", Option::match, Match.NUMBER),
                sets("match: word", Option::match, Match.WORD),
                sets("match: alphanumeric", Option::match, Match.ALPHANUMERIC),
                sets("match: nonempty", Option::match, Match.NONEMPTY),
                sets(
                        "match: {prefix: [a, b], notPrefix: ab}",
                        Option::match,
                        Match.prefix("a", "b").and(Match.notPrefix("ab"))),
                sets(
                        "match: {contains: a, length: 1..5}",
                        Option::match,
                        Match.contains("a").and(Match.length(1, 5))),
                sets(
                        "match: {one-of: a, none-of: b}",
                        Option::match,
                        Match.oneOf("a").and(Match.noneOf("b"))),
                sets(
                        "match: {glob: a*, regex: b+}",
                        Option::match,
                        Match.glob("a*").and(Match.regex("b+"))),
                sets("greedy: true", Option::greedy, true),
                sets("joinable: true", Option::joinable, true),
                sets("secret: true", Option::secret, true),
                sets("deprecated: Gone.", Option::deprecated, "Gone."),
                sets("deprecated: false", Option::deprecated, null),
                sets("radix: c, type: int", Option::radix, "c"),
                sets("format: dd.MM.yyyy, type: date", Option::format, "dd.MM.yyyy"),
                sets("names: -i", Option::names, List.of("-i")),
                sets("arity: 0..1, implicit: a", Option::arity, Arity.OPTIONAL),
                sets("arity: 1..*", Option::arity, new Arity(1, Arity.MANY)),
                sets("implicit: a", Option::implicit, "a"),
                sets("attached: true", Option::attached, true),
                sets("needs-separator: true", Option::needsSeparator, true),
                sets("negatable: true, type: boolean", Option::negatable, true),
                sets("global: true", Option::global, true),
                sets("requires: other", Option::requires, List.of("other")),
                sets("conflicts: other", Option::conflicts, List.of("other")),
                sets("terminal: true", Option::terminal, true),
                sets("separator: ';'", Option::separator, ";"),
                sets("map: true, multiple: true, separator: ';', arity: 2", Option::map, true));
    }

    @ParameterizedTest
    @MethodSource("optionKeys")
    void appliesAnOptionsKey(String keys, Function<Option<?>, Object> getter, Object expected) {
        assertThat(getter.apply(option("{" + keys + "}"))).isEqualTo(expected);
    }

    @Test
    void appliesAnArgumentsKeys() {
        List<Argument<?>> arguments = load("""
                arguments:
                  a: {type: int, separator: ",", required: false}
                  b: {map: true, multiple: true}
                  c: {catch-all: true}
                """).arguments();

        assertThat(arguments).map(Argument::required).containsExactly(false, true, false);
        assertThat(arguments).map(Argument::separator).containsExactly(",", null, null);
        assertThat(arguments).map(Argument::map).containsExactly(false, true, false);
        assertThat(arguments).map(Argument::catchAll).containsExactly(false, false, true);
    }

    @Test
    void appliesACommandsKeys() {
        Command root = load("""
                syntax: {separators: ":", prefixes: [-, /], clusters: no, abbreviations: yes, ignore-case: yes, arg-files: yes, repeats: last}
                help-names: []
                command-optional: true
                chain: true
                properties: {a.b: 1.10, c: {d: [x, y], e: }}
                commands:
                  first: {name: renamed, hidden: true, options-first: true}
                  second:
                    ordered: true
                    synopsis: [<leg>..., {pattern: stop, description: Stops.}]
                    groups: {leg: go}
                """);

        assertThat(root.syntax())
                .isEqualTo(Syntax.DEFAULT
                        .withSeparators(":")
                        .withPrefixes("-", "/")
                        .withClusters(false)
                        .withAbbreviations(true)
                        .withIgnoreCase(true)
                        .withArgFiles(true)
                        .withRepeats(Syntax.Repeats.LAST));
        assertThat(root.helpNames()).isEmpty();
        assertThat(root).matches(Command::commandOptional).matches(Command::chain);
        assertThat(root.properties()).containsExactly(entry("a.b", "1.10"), entry("c.d[0]", "x"), entry("c.d[1]", "y"));
        assertThat(root.find("renamed")).matches(Command::hidden).matches(Command::optionsFirst);
        Command second = root.find("second");
        assertThat(second.ordered()).isTrue();
        assertThat(second.synopsis()).containsExactly(new Synopsis("<leg>...", null), new Synopsis("stop", "Stops."));
        assertThat(second.groups()).containsExactly(entry("leg", new Synopsis("go", null)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsByteOrderMarksAndAnyLineEnds(String charset) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String yaml = "\uFEFFname: a" + end + end + "description: Grüße 😀" + end;

            assertThat(load(yaml.getBytes(Charset.forName(charset))).description())
                    .isEqualTo("Grüße 😀");
        }
    }

    @Test
    void customizesBeforeTheCheck() {
        var in = new ByteArrayInputStream("options: {user: {requires: password}}".getBytes(UTF_8));
        Option<String> password = Option.builder("password").secret().build();

        Command command = YamlSchema.load(in, "cli.yml", "app", builder -> builder.option(password));

        assertThat(command.name()).isEqualTo("app");
        assertThat(command.options()).map(Parameter::key).containsExactly("user", "password");
    }

    @Test
    void loadsAPartOfALargerDocument() {
        Command command =
                YamlSchema.load(part("cli:\n  version: 1.10\n  header: NULL\n  footer: ~"), "all.yml", "app", b -> {});

        assertThat(command.version()).isEqualTo("1.10");
        assertThat(command.header()).isEqualTo("NULL");
        assertThat(command.footer()).isNull();
        assertThatThrownBy(() -> YamlSchema.load(part("cli:\n  verson: 1"), "all.yml", "app", b -> {}))
                .isInstanceOf(DefinitionException.class)
                .hasMessage("all.yml:2:3: unknown key 'verson'. Did you mean 'version'?");
        assertThatThrownBy(() -> YamlSchema.load(part("cli: &a {commands: {b: *a}}"), "all.yml", "app", b -> {}))
                .hasMessageContaining("recursive alias");
    }

    private static Node part(String yaml) {
        return ((MappingNode) new Yaml().compose(new StringReader(yaml)))
                .getValue()
                .get(0)
                .getValueNode();
    }

    private static Arguments sets(String keys, Function<Option<?>, Object> getter, Object expected) {
        return Arguments.argumentSet(keys, keys, getter, expected);
    }

    private static Option<?> option(String definition) {
        return load("options:\n  other:\n  it: " + definition).options().get(1);
    }
}
