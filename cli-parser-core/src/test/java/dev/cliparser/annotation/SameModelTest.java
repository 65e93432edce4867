package dev.cliparser.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Argument;
import dev.cliparser.Arity;
import dev.cliparser.Command;
import dev.cliparser.Exists;
import dev.cliparser.Match;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.Synopsis;
import dev.cliparser.Syntax;
import dev.cliparser.ValueType;
import dev.cliparser.yaml.Schemas;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Every attribute reaches the model, as the builder's call of the same name does. */
class SameModelTest {
    @CliCommand(
            name = "all",
            version = "1.10",
            description = "d",
            header = "h",
            footer = "f",
            examples = {"e1", "e2"},
            usage = "u",
            details = "more",
            envPrefix = "ALL",
            helpNames = "-?",
            versionNames = "--about",
            defaultCommand = "run",
            syntax =
                    @CliSyntax(
                            separators = {"=", ":"},
                            shortSeparators = {},
                            prefixes = {"-", "/"},
                            clusters = false,
                            abbreviations = true,
                            ignoreCase = true,
                            argFiles = true,
                            repeats = Syntax.Repeats.LAST))
    record All(
            @CliOption(
                    names = {"-m", "--mode"},
                    description = "d",
                    label = "l",
                    section = "s",
                    hidden = true,
                    env = "MODE",
                    property = "app.mode",
                    prompt = "Mode?",
                    min = "1",
                    max = "777",
                    radix = "8",
                    details = "more",
                    oldNames = "--bits",
                    numeric = true,
                    stdin = true,
                    deprecated = "old",
                    needsSeparator = true,
                    global = true,
                    secret = true)
            int mode,

            @CliOption(
                    choices = "a",
                    describedChoices = @CliChoice(value = "b", description = "B."),
                    overrides = "due",
                    implicit = "a",
                    attached = true,
                    defaultValue = "b",
                    requires = "mode",
                    conflicts = "cache")
            String color,

            @CliOption(negatable = true, terminal = true, ignoreEnvPrefix = true, joinable = true)
            boolean cache,

            @CliOption(separator = ",", multiple = true, pattern = "[a-z]+", required = true, suggestions = "x")
            List<String> tags,

            @CliOption(arity = "1..*", exists = Exists.FILE, greedy = true)
            List<Path> files,

            @CliOption(format = "dd.MM.uuuu", map = true, bareValue = "01.01.2000")
            Map<String, LocalDate> due,

            @CliOption(until = ";") List<String> exec,
            List<Action> actions) {
        sealed interface Action {}

        @CliCommand(
                aliases = "r",
                hidden = true,
                deprecated = "gone",
                optionsFirst = true,
                section = "s",
                terminal = true,
                properties = "a.b=c=d")
        record Run(
                @CliArgument(
                        match =
                                @CliMatch(
                                        prefix = "a",
                                        notPrefix = "ab",
                                        contains = "c",
                                        length = "1..5",
                                        oneOf = "ac",
                                        noneOf = "x",
                                        glob = "a*",
                                        regex = "a."))
                Optional<String> word,

                @CliArgument(catchAll = true) List<String> rest)
                implements Action {}
    }

    private static Command built() {
        Match match = Match.prefix("a")
                .and(Match.notPrefix("ab"))
                .and(Match.contains("c"))
                .and(Match.length(1, 5))
                .and(Match.oneOf("ac"))
                .and(Match.noneOf("x"))
                .and(Match.glob("a*"))
                .and(Match.regex("a."));
        return Command.builder("all")
                .version("1.10")
                .description("d")
                .header("h")
                .footer("f")
                .examples("e1", "e2")
                .usage("u")
                .details("more")
                .envPrefix("ALL")
                .helpNames("-?")
                .versionNames("--about")
                .defaultCommand("run")
                .chain()
                .syntax(Syntax.DEFAULT
                        .withSeparators("=", ":")
                        .withShortSeparators()
                        .withPrefixes("-", "/")
                        .withClusters(false)
                        .withAbbreviations(true)
                        .withIgnoreCase(true)
                        .withArgFiles(true)
                        .withRepeats(Syntax.Repeats.LAST))
                .option(Option.builder("mode", ValueType.INT)
                        .names("-m", "--mode")
                        .description("d")
                        .label("l")
                        .section("s")
                        .hidden()
                        .env("MODE")
                        .property("app.mode")
                        .prompt("Mode?")
                        .min("1")
                        .max("777")
                        .radix("8")
                        .details("more")
                        .oldNames("--bits")
                        .numeric()
                        .stdin()
                        .deprecated("old")
                        .needsSeparator()
                        .global()
                        .secret()
                        .required()
                        .build())
                .option(Option.builder("color")
                        .choices(new TreeMap<>(Map.of("a", "", "b", "B.")))
                        .overrides("due")
                        .implicit("a")
                        .attached()
                        .defaultValue("b")
                        .requires("mode")
                        .conflicts("cache")
                        .build())
                .option(Option.builder("cache", ValueType.BOOLEAN)
                        .negatable()
                        .terminal()
                        .ignoreEnvPrefix()
                        .joinable()
                        .build())
                .option(Option.builder("tags")
                        .separator(",")
                        .multiple()
                        .pattern("[a-z]+")
                        .suggestions("x")
                        .required()
                        .build())
                .option(Option.builder("files", ValueType.PATH)
                        .arity(1, Arity.MANY)
                        .exists(Exists.FILE)
                        .greedy()
                        .build())
                .option(Option.builder("due", ValueType.DATE)
                        .format("dd.MM.uuuu")
                        .map()
                        .bareValue("01.01.2000")
                        .build())
                .option(Option.builder("exec").until(";").build())
                .command(Command.builder("run")
                        .aliases("r")
                        .hidden()
                        .deprecated("gone")
                        .optionsFirst()
                        .section("s")
                        .terminal()
                        .properties(Map.of("a.b", "c=d"))
                        .argument(Argument.builder("word")
                                .match(match)
                                .required(false)
                                .build())
                        .argument(Argument.builder("rest").catchAll().build()))
                .build();
    }

    @Test
    void recordsGiveTheBuildersModel() throws Exception {
        assertThat(describe(RecordCommand.of(All.class).command())).isEqualTo(describe(built()));
    }

    private static final String ALL = """
            name: all
            version: 1.10
            description: d
            header: h
            footer: f
            examples: [e1, e2]
            usage: u
            details: more
            env-prefix: ALL
            help-names: "-?"
            version-names: --about
            default-command: run
            chain: true
            syntax: {separators: ["=", ":"], prefixes: ["-", /], clusters: false, abbreviations: true,
                     ignore-case: true, arg-files: true, repeats: last, short-separators: []}
            options:
              mode: {type: int, names: [-m, --mode], description: d, label: l, section: s, hidden: true, env: MODE,
                     property: app.mode, min: 1, max: 777, radix: 8, deprecated: old, needs-separator: true,
                     global: true, secret: true, required: true, prompt: "Mode?", details: more,
                     old-names: --bits, numeric: true, stdin: true}
              color: {choices: {a: , b: B.}, implicit: a, attached: true, default: b, requires: mode, conflicts: cache,
                      overrides: due}
              cache: {type: boolean, negatable: true, terminal: true, ignore-env-prefix: true, joinable: true}
              tags: {separator: ",", multiple: true, pattern: "[a-z]+", required: true, suggestions: x}
              files: {type: path, arity: 1..*, exists: file, greedy: true}
              due: {type: date, format: dd.MM.uuuu, map: true, bare-value: 01.01.2000}
              exec: {until: ;}
            commands:
              run:
                aliases: r
                hidden: true
                deprecated: gone
                options-first: true
                section: s
                terminal: true
                properties: {a.b: c=d}
                arguments:
                  word:
                    required: false
                    match: {prefix: a, not-prefix: ab, contains: c, length: 1..5, one-of: ac, none-of: x,
                            glob: a*, regex: a.}
                  rest: {catch-all: true}
            """;

    @CliCommand(
            synopsis = "stay",
            patterns = @CliPattern(value = "<leg>...", description = "Walks."),
            groups = @CliGroup(key = "leg", value = "go <way> [--speed]", description = "One leg."),
            ordered = true,
            confirm = "Go?",
            commandOptional = true)
    record Route(boolean stay, @CliGroup List<Leg> leg, Optional<Then> then) {
        record Leg(@CliArgument(match = @CliMatch("word")) String way, Optional<Integer> speed) {}

        sealed interface Then {}

        record Rest() implements Then {}
    }

    private static final String ROUTE = """
            name: route
            synopsis: [stay, {pattern: <leg>..., description: Walks.}]
            groups:
              leg: {pattern: "go <way> [--speed]", description: One leg.}
            ordered: true
            command-optional: true
            confirm: Go?
            options:
              speed: {type: int}
            arguments:
              way: {match: word}
            commands:
              rest:
            """;

    @Test
    void yamlGivesTheBuildersModel() throws Exception {
        assertThat(describe(Schemas.load(ALL))).isEqualTo(describe(built()));
    }

    @Test
    void allThreeGiveTheSameGrammar() throws Exception {
        Command built = Command.builder("route")
                .synopsis("stay")
                .synopsis(new Synopsis("<leg>...", "Walks."))
                .group("leg", new Synopsis("go <way> [--speed]", "One leg."))
                .ordered()
                .commandOptional()
                .confirm("Go?")
                .option(Option.builder("speed", ValueType.INT).build())
                .argument(Argument.builder("way").match(Match.WORD).build())
                .command(Command.builder("rest"))
                .build();

        assertThat(describe(RecordCommand.of(Route.class).command())).isEqualTo(describe(built));
        assertThat(describe(Schemas.load(ROUTE))).isEqualTo(describe(built));
    }

    /** A key that joins the reference page must join these definitions too. */
    @Test
    void theseDefinitionsUseEveryKey() throws Exception {
        String page = Files.readString(Path.of("../docs/reference/keys.md"));
        List<String> keys = Pattern.compile("(?s)<!-- keys: .*?<!-- end -->")
                .matcher(page)
                .results()
                .flatMap(table -> Pattern.compile("(?m)^\\| `([a-z-]+)`")
                        .matcher(table.group())
                        .results())
                .map(row -> row.group(1))
                .toList();

        assertThat(keys)
                .isNotEmpty()
                .allSatisfy(key -> assertThat(ALL + ROUTE).containsPattern("(?<![\\w-])" + key + ":"));
    }

    /** What each public getter gives, so that a key which is added to the model is compared too. */
    static Object describe(Object value) throws Exception {
        if (value instanceof List<?> list) {
            List<Object> items = new ArrayList<>();
            for (Object item : list) {
                items.add(describe(item));
            }
            return items;
        }
        if (!(value instanceof Command || value instanceof Parameter<?>)) {
            return value;
        }
        Map<String, Object> keys = new TreeMap<>();
        for (Method getter : value.getClass().getMethods()) {
            if (getter.getParameterCount() == 0
                    && getter.getDeclaringClass() != Object.class
                    && !Set.of("parent", "root", "toBuilder").contains(getter.getName())) {
                keys.put(getter.getName(), describe(getter.invoke(value)));
            }
        }
        return keys;
    }
}
