package dev.cliparser.yaml;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes the loader's tables of keys as a JSON Schema of draft 7, the one that editors support best. */
final class JsonSchemaWriter {
    private static final JsonMapper JSON = new JsonMapper();
    private static final String MERGE = "^<<$";

    private JsonSchemaWriter() {}

    static String write() {
        ObjectNode schema = object().put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("$comment", "JSON Schema draft 7, generated from the loader's table of keys. Do not edit.")
                .put("title", "cli-parser command line")
                .put("description", "The definition of a command line: its options, arguments and subcommands.");
        schema.setAll(keys(KeyTable.ROOT, "#").put("type", "object"));
        ObjectNode definitions = schema.putObject("definitions");
        definitions.set("command", keys(KeyTable.SUBCOMMAND, pointer("command")));
        definitions.set("option", keys(KeyTable.OPTION, pointer("option")));
        definitions.set("argument", keys(KeyTable.ARGUMENT, pointer("argument")));
        definitions.set("syntax", keys(KeyTable.SYNTAX, pointer("syntax")));
        definitions.set("match", keys(KeyTable.MATCH, pointer("match")));
        definitions.set("described-pattern", keys(KeyTable.PATTERN, pointer("described-pattern")));
        for (String entry : List.of("command", "option", "argument", "pattern")) {
            definitions.set(entry + "s", named(entry));
        }
        definitions.set("pattern", anyOf(ref("text"), ref("described-pattern")));
        // The loader reads every scalar as text, where an editor sees numbers, booleans and nulls too.
        definitions.set("text", types("string", "number", "boolean", "null"));
        definitions.set("texts", oneOrMany(ref("text")));
        definitions.set("described-choices", types("object").set("additionalProperties", ref("text")));
        definitions.set("flag", flag());
        definitions.set("range", range());
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return JSON.writer().with(printer).writeValueAsString(schema) + "\n";
    }

    /** Editors complete only {@code properties}, so every other spelling is a pattern. */
    private static ObjectNode keys(KeyTable<?> table, String self) {
        ObjectNode map = types("object", "null");
        ObjectNode properties = map.putObject("properties");
        ObjectNode patterns = map.putObject("patternProperties");
        for (SchemaKey<?> key : table.keys()) {
            String spelling = KeyTable.spelling(key);
            properties
                    .putObject(spelling)
                    .put("description", key.description())
                    .put("markdownDescription", key.description())
                    .setAll(value(key));
            patterns.putObject(otherSpellings(spelling)).put("$ref", self + "/properties/" + spelling);
        }
        patterns.putObject("^x-");
        patterns.set(MERGE, oneOrMany(object().put("$ref", self)));
        return map.put("additionalProperties", false);
    }

    private static ObjectNode named(String entry) {
        ObjectNode map = types("object", "null");
        map.putObject("patternProperties").set(MERGE, oneOrMany(ref(entry + "s")));
        return map.set("additionalProperties", ref(entry));
    }

    private static ObjectNode value(SchemaKey<?> key) {
        return switch (key.kind()) {
            case TEXT -> described("text");
            case TEXTS -> described("texts");
            case CHOICES -> anyOf(ref("texts"), ref("described-choices"));
            case FLAG -> described("flag");
            case RANGE -> described("range");
            case TYPE, EXISTS, REPEATS -> wordsOr(key.kind(), types("null"));
            case MATCH -> wordsOr(key.kind(), ref("match"));
            case PATTERN -> described("pattern");
            case PATTERNS -> oneOrMany(ref("pattern"));
            case KEYS, NAMED ->
                key == CommandKey.PROPERTIES
                        ? types("object", "null")
                        : described(key == CommandKey.GROUPS ? "patterns" : KeyTable.spelling(key));
        };
    }

    private static ObjectNode flag() {
        String words = Stream.of("true", "false", "yes", "no", "y", "n", "on", "off", "1", "0")
                .map(word -> anyCase(word, ""))
                .collect(joining("|", "^(", ")$"));
        return types("boolean", "integer", "string", "null")
                .put("minimum", 0)
                .put("maximum", 1)
                .put("pattern", words);
    }

    private static ObjectNode range() {
        return types("integer", "string", "null")
                .put("minimum", 0)
                .put("pattern", "^[0-9]{1,9}(\\.\\.([0-9]{1,9}|\\*))?$");
    }

    /** Leaves out the usual spelling, or each level of subcommands would be checked twice as often as its parent. */
    private static String otherSpellings(String spelling) {
        return "^(?!" + spelling + "$)[-_]*" + anyCase(MappingResolver.relaxed(spelling), "[-_]*") + "$";
    }

    private static String anyCase(String word, String afterEach) {
        return word.chars()
                .mapToObj(Character::toString)
                .map(letter -> (letter.equals("-") ? letter : "[" + letter + letter.toUpperCase(Locale.ROOT) + "]")
                        + afterEach)
                .collect(joining());
    }

    /** Editors complete the list; the pattern lets the other letter cases pass. */
    private static ObjectNode wordsOr(ValueKind kind, ObjectNode other) {
        ObjectNode schema = types("string");
        ArrayNode words = schema.putArray("enum");
        for (String word : kind.words()) {
            words.add(word);
        }
        String pattern = kind.words().stream().map(word -> anyCase(word, "")).collect(joining("|", "^(", ")$"));
        return anyOf(schema, types("string").put("pattern", pattern), other);
    }

    private static ObjectNode oneOrMany(ObjectNode item) {
        return anyOf(item, types("array").set("items", item));
    }

    private static ObjectNode anyOf(ObjectNode... schemas) {
        return object().set("anyOf", JSON.createArrayNode().addAll(List.of(schemas)));
    }

    /** A reference that may have a description: draft 7 ignores what stands beside a bare one. */
    private static ObjectNode described(String definition) {
        return object().set("allOf", JSON.createArrayNode().add(ref(definition)));
    }

    private static ObjectNode types(String... types) {
        return object().set("type", JSON.valueToTree(types.length == 1 ? types[0] : types));
    }

    private static ObjectNode ref(String definition) {
        return object().put("$ref", pointer(definition));
    }

    private static String pointer(String definition) {
        return "#/definitions/" + definition;
    }

    private static ObjectNode object() {
        return JSON.createObjectNode();
    }
}
