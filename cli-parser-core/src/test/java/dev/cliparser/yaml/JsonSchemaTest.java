package dev.cliparser.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.cliparser.DefinitionException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The JSON Schema for editors agrees with the loader. */
class JsonSchemaTest {
    private static final JsonMapper JSON = new JsonMapper();
    private static final String TEXT = JsonSchemaWriter.write();
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema SCHEMA = REGISTRY.getSchema(TEXT);
    private static final Pattern WRONG_KEY = Pattern.compile("unknown key '|the key '.*' is only for");

    @Test
    void theSchemaInTheDocsIsCurrent() throws IOException {
        Path file = Path.of("../docs/cli.schema.json");
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(file, TEXT);
        }

        assertThat(Files.readString(file).equals(TEXT))
                .as("%s is stale; run this test with -Ddocs.update", file)
                .isTrue();
    }

    @Test
    @DisabledIfSystemProperty(named = "docs.update", matches = "true", disabledReason = "The copy predates the update")
    void theBuildCopiesTheSchemaIntoTheJar() {
        assertThat(Path.of("target/classes/dev/cliparser/cli.schema.json"))
                .hasSameBinaryContentAs(Path.of("../docs/cli.schema.json"));
    }

    @Test
    void itIsAValidSchema() {
        // The validator has the meta-schema in its own jar.
        Schema draft = REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));

        assertThat(draft.validate(JSON.readTree(TEXT))).isEmpty();
    }

    @Test
    void editorsAreOfferedOneSpellingWithItsDescriptionAndWords() {
        JsonNode option = JSON.readTree(TEXT).at("/definitions/option/properties");

        assertThat(option.propertyNames()).contains("needs-separator").allMatch(name -> name.matches("[a-z-]+"));
        assertThat(option.values())
                .allMatch(key -> !key.path("description").asString().isBlank());
        assertThat(option.at("/type/anyOf/0/enum").values())
                .map(JsonNode::asString)
                .contains("int", "duration");
    }

    static List<Path> files() throws IOException {
        try (Stream<Path> cases = Files.list(Path.of("src/test/resources/cases"))) {
            return Stream.concat(
                            cases.filter(file -> file.toString().endsWith(".yml"))
                                    .sorted(),
                            Stream.of(Path.of("../demo-app/src/main/resources/cli.yml")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void itAcceptsEveryCaseFileAndTheDemo(Path file) throws IOException {
        assertThat(errors(Files.readString(file))).isEmpty();
    }

    /** Every key of every table, in several spellings, is tried in each place. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{KEY}",
                "syntax: {KEY}",
                "options: {a: {KEY}}",
                "arguments: {a: {KEY}}",
                "options: {a: {match: {KEY}}}",
                "arguments: {a: {match: {KEY}}}",
                "synopsis: {KEY}",
                "synopsis: [go, {KEY}]",
                "groups: {g: {KEY}}",
                "commands: {c: {KEY}}",
                "commands: {c: {commands: {d: {KEY}}}}",
                "Commands: {x-c: {OPTIONS: {x-a: {KEY}}}}",
                "commands: {c: {arguments: {a: {KEY}}}}",
                "options: {a: {'<<': {KEY}}}",
                "options: {'<<': [{a: {KEY}}]}"
            })
    void itRefusesExactlyTheKeysThatTheLoaderRefuses(String place) {
        List<String> keys = Stream.concat(
                        Stream.of(
                                        KeyTable.ROOT,
                                        KeyTable.OPTION,
                                        KeyTable.ARGUMENT,
                                        KeyTable.SYNTAX,
                                        KeyTable.MATCH,
                                        KeyTable.PATTERN)
                                .flatMap(table -> table.keys().stream())
                                .map(KeyTable::spelling)
                                .flatMap(JsonSchemaTest::spellings),
                        Stream.of("x-own", "X-own", "x_own", "optons", "-"))
                .distinct()
                .toList();
        int refused = 0;
        for (String key : keys) {
            String yaml = place.replace("KEY", "'" + key + "': ~");
            boolean wrong = WRONG_KEY.matcher(mistakes(yaml)).find();
            assertThat(!errors(yaml).isEmpty()).as(yaml).isEqualTo(wrong);
            refused += wrong ? 1 : 0;
        }
        assertThat(refused).isStrictlyBetween(0, keys.size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{version: 1.10, description: no, header: 7, footer: ~, examples: [1, true, NULL], help-names: []}",
                "{options: ~, arguments: ~, commands: ~, groups: ~, syntax: ~, synopsis: ~, properties: ~}",
                "options: {a: ~, b: {type: ~, match: ~, arity: ~, hidden: ~}}",
                "options: {a: {hidden: 1, secret: 'YES', greedy: oFf, global: '0', required: True}}",
                "options: {a: {arity: 2}, b: {arity: '2'}, c: {arity: 1..*}, d: {names: -d, default: 1.5}}",
                "{defaultCommand: a, help_names: -h, commands: {a: ~}, properties: {a: {b: [1, ~]}}}",
                "{x-a: &a {type: int}, options: {a: {'<<': *a}, b: {'<<': [*a, {min: 1}]}, c: {<<: *a}}}",
                "{synopsis: {pattern: <g>, description: 1}, groups: {g: {'<<': {pattern: go}}}}"
            })
    void bothAccept(String yaml) {
        assertThat(mistakes(yaml)).isEmpty();
        assertThat(errors(yaml)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[a]",
                "options: [a]",
                "options: {a: text}",
                "options: {a: {type: integer}}",
                "options: {a: {TYPE: integer}}",
                "options: {a: {hidden: 2}}",
                "options: {a: {hidden: maybe}}",
                "options: {a: {arity: many}}",
                "options: {a: {match: any}}",
                "options: {a: {names: [[-a]]}}",
                "description: [a, b]",
                "syntax: {repeats: first}"
            })
    void bothRefuse(String yaml) {
        assertThat(mistakes(yaml)).isNotEmpty();
        assertThat(errors(yaml)).isNotEmpty();
    }

    private static Stream<String> spellings(String key) {
        String camel = Pattern.compile("-(.)")
                .matcher(key)
                .replaceAll(it -> it.group(1).toUpperCase(Locale.ROOT));
        return Stream.of(key, camel, key.replace('-', '_'), key.toUpperCase(Locale.ROOT), key + "z", "z" + key);
    }

    /** A quoted {@code '<<'} stays a key here, as it does in an editor that does not merge. */
    private static List<?> errors(String yaml) {
        Object document = Objects.requireNonNull(new Yaml().load(yaml));
        JsonNode tree = JSON.valueToTree(document);
        return SCHEMA.validate(tree);
    }

    private static String mistakes(String yaml) {
        byte[] merging = yaml.replace("'<<'", "<<").getBytes(UTF_8);
        try {
            YamlSchema.load(new ByteArrayInputStream(merging), "cli.yml", "app", builder -> {});
            return "";
        } catch (DefinitionException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
