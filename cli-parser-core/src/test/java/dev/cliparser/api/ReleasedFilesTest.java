package dev.cliparser.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.yaml.YamlSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.OS;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Parses with released schemas and argument files, and expects the outcomes that the release gave. */
class ReleasedFilesTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** Texts for people, which may be reworded. */
    private static final Set<String> WORDING = Set.of("message", "text");

    /** The user's own keys, to which nothing may be added. */
    private static final Set<String> EXACT = Set.of("values", "sources");

    record Case(List<String> args, Map<String, String> env, Map<String, String> properties, JsonNode outcome) {}

    @TestFactory
    Stream<DynamicTest> theOutcomeKeepsItsMeaning() throws IOException {
        List<Path> schemas;
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/released"))) {
            schemas = files.filter(file -> file.toString().endsWith(".yml")).toList();
        }
        assertThat(schemas).isNotEmpty();
        return schemas.stream()
                .flatMap(schema -> Stream.of(
                                JSON.readValue(Path.of(schema.toString().replaceFirst("yml$", "json")), Case[].class))
                        .map(each -> dynamicTest(schema.getFileName() + " " + each.args(), () -> check(schema, each))));
    }

    private static void check(Path schema, Case released) {
        Outcome outcome = YamlSchema.load(schema)
                .parse(released.args(), Inputs.of(released.env()).withProperties(released.properties()));

        // Windows allows fewer characters in a path.
        assumeFalse(OS.WINDOWS.isCurrentOs() && outcome.text().contains("not a possible path"));
        assertKept(released.outcome(), JSON.readTree(outcome.toJson()), "", schema + " " + released.args() + ": ");
    }

    /** An object may gain keys, since a script that reads it does not notice. */
    private static void assertKept(JsonNode released, JsonNode now, String key, String place) {
        assertThat(now.getNodeType()).as(place).isEqualTo(released.getNodeType());
        if (WORDING.contains(key)) {
            assertThat(now.asString().isEmpty())
                    .as(place)
                    .isEqualTo(released.asString().isEmpty());
        } else if (released.isObject() && !EXACT.contains(key)) {
            released.propertyNames()
                    .forEach(name -> assertKept(released.get(name), now.path(name), name, place + "/" + name));
        } else if (released.isArray()) {
            assertThat(now.size()).as("%s %s", place, now).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                assertKept(released.get(i), now.get(i), "", place + "/" + i);
            }
        } else {
            assertThat((Object) now).as(place).isEqualTo(released);
        }
    }
}
