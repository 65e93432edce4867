package dev.cliparser.annotation;

import static dev.cliparser.annotation.SameModelTest.describe;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ValueType;
import dev.cliparser.yaml.Schemas;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random definitions, each written as YAML, with the builder and as compiled records, give one model. */
class FrontEndsTest {
    /** One key of an option in the three spellings. */
    private record Key(String yaml, String attribute, Consumer<Option.Builder<?, ?>> call) {}

    private record Type(ValueType<?> type, String java) {}

    private static final List<Type> TYPES = List.of(
            new Type(ValueType.STRING, "String"),
            new Type(ValueType.INT, "Integer"),
            new Type(ValueType.LONG, "Long"),
            new Type(ValueType.PATH, "java.nio.file.Path"));

    @Test
    void equalDefinitionsGiveEqualModels(@TempDir Path classes) throws Exception {
        Random random = new Random(3);
        List<Definition> definitions = new ArrayList<>();
        StringBuilder source = new StringBuilder("import dev.cliparser.annotation.*; import java.util.*;\n");
        for (int i = 0; i < 60; i++) {
            definitions.add(new Definition("C" + i, random));
            source.append(definitions.get(i).records);
        }
        Path file = Files.writeString(classes.resolve("Records.java"), source);
        String library = Path.of(CliCommand.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, "-proc:none", "-cp", library, file.toString()))
                .isZero();

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            for (Definition definition : definitions) {
                Object built = describe(definition.builder.build());
                assertThat(describe(Schemas.load(definition.yaml)))
                        .as(definition.yaml)
                        .isEqualTo(built);
                assertThat(describe(RecordCommand.of(loader.loadClass(definition.name))
                                .command()))
                        .as("%s", definition.records)
                        .isEqualTo(built);
            }
        }
    }

    private static final class Definition {
        final String name;
        final String yaml;
        final Command.Builder builder = Command.builder("app");
        final StringBuilder records = new StringBuilder();

        private final Random random;
        private final List<String> options = new ArrayList<>();
        private final List<String> arguments = new ArrayList<>();
        private final List<String> groups = new ArrayList<>();
        private int keys;

        Definition(String name, Random random) {
            this.name = name;
            this.random = random;
            boolean ordered = random.nextBoolean();
            List<String> items = new ArrayList<>();
            List<String> components = new ArrayList<>(List.of(group(items, 0)));
            fill(components, items, 0, ordered);
            String synopsis = String.join(" ", items);
            builder.synopsis(synopsis);
            if (ordered) {
                builder.ordered();
            }
            records.append("@CliCommand(name = \"app\", ordered = %s) record %s(%s) {}\n"
                    .formatted(ordered, name, String.join(", ", components)));
            yaml = "{name: app, ordered: %s, synopsis: '%s', groups: {%s}, options: {%s}, arguments: {%s}}"
                    .formatted(
                            ordered,
                            synopsis,
                            String.join(", ", groups),
                            String.join(", ", options),
                            String.join(", ", arguments));
        }

        private void fill(List<String> components, List<String> items, int depth, boolean placed) {
            for (int left = random.nextInt(4); left > 0; left--) {
                components.add(
                        switch (random.nextInt(depth < 2 ? 4 : 3)) {
                            case 0 -> argument(items, random.nextBoolean());
                            case 1, 2 -> option(placed ? items : new ArrayList<>(), depth > 0);
                            default -> group(items, depth);
                        });
            }
        }

        /** A repeated group, which has a key, or an all-or-nothing one, which is written out. */
        private String group(List<String> outer, int depth) {
            String key = "g" + keys++;
            List<String> items = new ArrayList<>();
            List<String> components = new ArrayList<>(List.of(argument(items, true), argument(items, true)));
            fill(components, items, depth + 1, true);
            records.append("record %s(%s) {}\n".formatted(name + key, String.join(", ", components)));
            String pattern = String.join(" ", items);
            if (random.nextBoolean()) {
                outer.add("[" + pattern + "]");
                return "@CliGroup Optional<%s> %s".formatted(name + key, key);
            }
            builder.group(key, pattern);
            groups.add("%s: '%s'".formatted(key, pattern));
            outer.add("[<" + key + ">...]");
            return "@CliGroup List<%s> %s".formatted(name + key, key);
        }

        private String argument(List<String> items, boolean required) {
            String key = "a" + keys++;
            Type type = TYPES.get(random.nextInt(TYPES.size()));
            builder.argument(Argument.builder(key, type.type).required(required).build());
            arguments.add("%s: {type: %s, required: %s}".formatted(key, type.type.name(), required));
            items.add((required ? "<%s>" : "[<%s>]").formatted(key));
            return (required ? "@CliArgument %s %s" : "@CliArgument Optional<%s> %s").formatted(type.java, key);
        }

        private String option(List<String> items, boolean inGroup) {
            String key = "o" + keys++;
            Type type = TYPES.get(random.nextInt(TYPES.size()));
            Option.Builder<?, ?> option = Option.builder(key, type.type);
            List<String> entries = new ArrayList<>(List.of("type: " + type.type.name()));
            List<String> attributes = new ArrayList<>();
            for (Key each : List.of(
                    new Key("description: 1.10", "description = \"1.10\"", o -> o.description("1.10")),
                    new Key("section: no", "section = \"no\"", o -> o.section("no")),
                    new Key("env: V" + key, "env = \"V" + key + "\"", o -> o.env("V" + key)),
                    new Key("property: p." + key, "property = \"p." + key + "\"", o -> o.property("p." + key)),
                    new Key("prompt: yes", "prompt = \"yes\"", o -> o.prompt("yes")),
                    new Key("hidden: true", "hidden = true", Option.Builder::hidden),
                    new Key("secret: true", "secret = true", Option.Builder::secret),
                    new Key("greedy: true", "greedy = true", Option.Builder::greedy),
                    new Key("deprecated: old", "deprecated = \"old\"", o -> o.deprecated("old")))) {
                if (random.nextInt(3) == 0) {
                    entries.add(each.yaml);
                    attributes.add(each.attribute);
                    each.call.accept(option);
                }
            }
            int form = random.nextInt(4);
            if (form == 0 && !inGroup) {
                option.required();
                entries.add("required: true");
            } else if (form == 1) {
                option.defaultValue("010");
                entries.add("default: 010");
                attributes.add("defaultValue = \"010\"");
            } else if (form == 2) {
                option = option.multiple();
                entries.add("multiple: true");
            }
            builder.option(option.build());
            options.add("%s: {%s}".formatted(key, String.join(", ", entries)));
            items.add((form == 0 ? "--%s=<%s>" : "[--%s=<%s>]").formatted(key, key));
            String holder =
                    List.of("%s", "%s", "List<%s>", "Optional<%s>").get(form).formatted(type.java);
            return "@CliOption(%s) %s %s".formatted(String.join(", ", attributes), holder, key);
        }
    }
}
