package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.cliparser.yaml.YamlSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the {@code x-cases} of every schema in {@code cases/}, whose README explains their keys. */
class CasesTest {
    private static final JsonMapper JSON = new JsonMapper();

    private static final List<String> KEYS = List.of(
            "args", "env", "status", "values", "sources", "command", "order", "error", "says", "shows", "never-says");

    /** JSON has one kind of number: 3 is 3.0. */
    private static final Comparator<JsonNode> BY_VALUE =
            (a, b) -> a.isNumber() && b.isNumber() ? a.decimalValue().compareTo(b.decimalValue()) : a.equals(b) ? 0 : 1;

    static List<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".yml")).sorted().toList()) {
                Map<String, Object> schema = new Yaml().load(Files.readString(file));
                JsonNode listed = JSON.valueToTree(schema.get("x-cases"));
                assertThat(listed).as("x-cases of %s", file).isNotEmpty();
                for (JsonNode each : listed) {
                    cases.add(Arguments.argumentSet(file.getFileName() + " " + each.get("args"), file, each));
                }
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheStatedOutcome(Path file, JsonNode expected) {
        assertThat(expected.propertyNames()).isSubsetOf(KEYS);
        Map<String, String> env = new LinkedHashMap<>();
        expected.path("env").forEachEntry((name, value) -> env.put(name, value.asString()));

        String json =
                YamlSchema.load(file).parse(args(expected.get("args")), env).toJson();

        // Windows allows fewer characters in a path.
        assumeFalse(OS.WINDOWS.isCurrentOs() && !expected.has("error") && json.contains("not a possible path"));
        JsonNode actual = JSON.readTree(json);
        String about = file.getFileName() + " " + expected + "\ngave " + json + "\n";
        String status =
                expected.has("error") ? "error" : expected.path("status").asString("ok");
        assertThat(actual.get("status").asString()).as(about).isEqualTo(status);
        checkMerged("values", expected, actual, about);
        checkMerged("sources", expected, actual, about);
        if (expected.has("command")) {
            String entered =
                    column(actual.get("commands"), "name").stream().skip(1).collect(Collectors.joining(" "));
            assertThat(entered).as(about).isEqualTo(expected.get("command").asString());
        }
        if (expected.has("order")) {
            assertThat(column(actual.get("matches"), "parameter")).as(about).isEqualTo(texts(expected.get("order")));
        }
        checkErrors(expected.path("error"), column(actual.get("errors"), "kind"), about);
        checkTexts(expected, actual, json, about);
    }

    private static void checkMerged(String key, JsonNode expected, JsonNode actual, String about) {
        Map<String, JsonNode> merged = new LinkedHashMap<>();
        actual.get("commands").forEach(command -> command.path(key).forEachEntry(merged::put));
        expected.path(key)
                .forEachEntry((name, value) -> assertThat((Object) merged.get(name))
                        .as("%s%s.%s", about, key, name)
                        .matches(
                                found -> found instanceof JsonNode node && value.equals(BY_VALUE, node),
                                value.toString()));
    }

    private static void checkErrors(JsonNode error, List<String> kinds, String about) {
        if (error.isMissingNode()) {
            assertThat(kinds).as(about).isEmpty();
        } else if (error.isArray()) {
            assertThat(kinds).as(about).isEqualTo(texts(error));
        } else if (error.asString().equals("any")) {
            assertThat(kinds).as(about).isNotEmpty();
        } else {
            assertThat(kinds).as(about).startsWith(error.asString());
        }
    }

    private static void checkTexts(JsonNode expected, JsonNode actual, String json, String about) {
        String text = actual.get("text").asString();
        List<String> messages = new ArrayList<>(column(actual.get("errors"), "message"));
        messages.addAll(column(actual.get("warnings"), "message"));
        boolean answered =
                List.of("help", "version").contains(actual.get("status").asString());
        String said = answered ? text : String.join("\n", messages);
        texts(expected.path("says")).forEach(part -> assertThat(said).as(about).contains(part));
        texts(expected.path("shows")).forEach(part -> assertThat(text).as(about).contains(part));
        texts(expected.path("never-says"))
                .forEach(part -> assertThat(json).as(about).doesNotContain(part));
    }

    private static List<String> args(JsonNode args) {
        return args.isArray()
                ? texts(args)
                : Stream.of(args.asString().split(" ", -1))
                        .filter(arg -> !arg.isEmpty())
                        .toList();
    }

    private static List<String> texts(JsonNode node) {
        return node.isValueNode()
                ? List.of(node.asString())
                : node.valueStream().map(JsonNode::asString).toList();
    }

    private static List<String> column(JsonNode objects, String key) {
        return objects.valueStream().map(object -> object.get(key).asString()).toList();
    }
}
