package dev.cliparser.yaml;

import static dev.cliparser.yaml.Schemas.load;
import static dev.cliparser.yaml.Schemas.mistakes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.Option;
import dev.cliparser.ValueType;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaErrorsTest {
    /** In a schema, {@code ¶} is a line end and {@code →} a tab. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            nmae: a                                              § 1:1  § unknown key 'nmae'. Did you mean 'name'?
            zzz: a                                               § 1:1  § the keys here are name, aliases
            subcommands: {a: }¶default-command: a                § 1:1  § Did you mean 'commands'?
            options: {a: {defaultValue: 1}}                      § 1:15 § Did you mean 'default'?
            options: {a: {description: One, two}}                § 1:33 § a comma ends a value
            arguments: {a: {names: -a}}                          § 1:17 § only for options
            options: {a: {catchAll: true}}                       § 1:15 § only for arguments
            commands: {a: {version: 1}}                          § 1:16 § only for the root
            name: a¶name: b                                      § 2:1  § repeated key 'name'; it already stands in line 1
            options-first: no¶optionsFirst: no                   § 2:1  § as 'options-first'
            options: {a: , a: }                                  § 1:16 § repeated key 'a'
            properties: {a.b: 1, a: {b: 2}}                      § 1:26 § repeated property 'a.b'
            options: {a: {type: integer, min: 1, radix: 8}}      § 1:21 § Did you mean 'int'?
            options: {a: {tpye: boolean, negatable: true}}       § 1:15 § Did you mean 'type'?
            options: {a: {multiple: ture, default: [a, b]}}      § 1:25 § expected true or false. Did you mean 'true'?
            options: {a: {arity: 2..1}}                          § 1:22 § rising range
            options: {a: {arity: 99999999999}}                   § 1:22 § rising range
            options: {a: {exists: dir, type: path}}              § 1:23 § Did you mean 'directory'?
            options: {a: {match: {lenght: 3}}}                   § 1:23 § Did you mean 'length'?
            options: {a: {choices: [b, null], default: c}}       § 1:28 § quote it
            options: {a: {pattern: [a-z]}}                       § 1:24 § quote it
            options: {a: text, b: {requires: a}}                 § 1:14 § expected a map of keys, but found a text
            options: [a]¶synopsis: --a                           § 1:10 § expected a map of names, but found a list
            options: {a: {nmes: -b}}¶synopsis: -b                § 1:15 § Did you mean 'names'?
            options: {a: {globl: yes}}¶commands: {b: {options: {c: {requires: a}}}} § 1:15 § Did you mean 'global'?
            options: {a: {<<: 1}}                                § 1:15 § merges a map
            synopsis: [<file>]¶arguments: {file: }               § 1:11 § quote it
            synopsis:¶- a¶- [<file>]¶arguments: {file: }         § 3:3  § quote it
            synopsis: [options] <file>                           § 1:21 § quote
            synopsis: <g>¶groups: {g: [<a>]}¶arguments: {a: }    § 2:13 § quote it
            synopsis: {description: a}                           § 1:11 § the pattern is missing
            synopsis: {patern: a}                                § 1:12 § Did you mean 'pattern'?
            [a]: b                                               § 1:1  § a key must be a text
            just words                                           § 1:1  § expected a map of keys
            name: a¶ version: 1                                  § 2:9  § invalid YAML
            name: 'a¶version: 1                                  § 2:11 § begins in line 1
            name: "\\UFFFFFFFF"                                  § 1:10 § invalid YAML
            options:¶→a:                                         § 2:1  § tab
            name:\u00a0a¶version: 1                              § 1:6  § special space \\u00a0
            name: a¶version:\u3000b¶footer: c                    § 2:9  § special space \\u3000
            options:¶  a:¶    type:\u00a0int                     § 3:10 § special space
            options:¶\u00a0\u00a0a:                              § 2:1  § special space
            name: a¶---¶name: b                                  § 2:1  § one document
            name: *a                                             § 1:7  § names no anchor
            commands: &a¶  b:¶    commands: *a                   § 3:5  § recursive alias
            name: !include a                                     § 1:7  § no YAML tags
            name: ! a                                            § 1:7  § no YAML tags
            name: !!binary YQ==                                  § 1:7  § no YAML tags
            options: !!java.util.TreeMap {}                      § 1:10 § no YAML tags
            x-a: &a {typ: int}¶options: {a: *a, b: *a}           § 1:10 § unknown key 'typ'
            x-a: &a {type: int, default: z}¶options: {a: *a}     § 1:30 § 'z'
            commands: {a: {name: b, options: {c: {type: int, default: z}}}} § 1:59 § 'z'
            commands:¶  a:¶    DefaultCommand: z¶    commands: {b: } § 3:21 § z
            synopsis: "a b\\e"                                   § 1:14 § 'b\\u001b' holds a control character
            synopsis: a <nope>                                   § 1:13 § nope
            synopsis: ["a", "\\x61 \\t<nope>"]                   § 1:25 § nope
            synopsis: &p 'it''s <nope>'                          § 1:21 § nope
            synopsis: >-¶  a b¶  c <nope>                        § 3:5  § nope
            synopsis: <g>¶groups: {g: {pattern: a <nope>}}       § 2:25 § nope
            """)
    void givesOneErrorAtItsPlace(String schema, String place, String says) {
        assertThat(mistakes(schema.replace('¶', '\n').replace('→', '\t')))
                .singleElement()
                .satisfies(mistake -> {
                    assertThat(mistake.message()).contains(says);
                    assertThat(mistake.location()).isEqualTo("cli.yml:" + place);
                });
    }

    @Test
    void reportsAllMistakesInTheFilesOrder() {
        String yaml = """
                commands:
                  add:
                    options:
                      port: {descripton: The port., type: int, default: http}
                options:
                  level: {type: itn, min: 1}
                  user: {requires: nobody}
                hiden: true
                """;

        assertThat(mistakes(yaml))
                .map(Mistake::location)
                .containsExactly("cli.yml:4:14", "cli.yml:4:57", "cli.yml:6:17", "cli.yml:7:20", "cli.yml:8:1");
        assertThat(mistakes(yaml).get(1).path()).containsExactly("commands", "add", "options", "port", "default");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{secret: true, type: int, default: hunter2}",
                "{secret: ture, type: int, default: hunter2}",
                "{secert: true, type: int, default: hunter2}",
                "{secret: true, default: a,hunter2}",
                "{secret: true, default: *hunter2 }",
                "{secret: true, default: !hunter2 }",
                "{secret: true, default: !hunter2!a b}",
                "{secret: true, default: {hunter2: a}}",
                "{secret: true, default: [a, hunter2]}",
                "{secret: true, default: 'hunter2}",
                "{secret: true, default: hunter2, default: hunter2}"
            })
    void neverShowsASecretsDefault(String definition) {
        assertThatThrownBy(() -> load("options:\n  pin: " + definition))
                .isInstanceOf(DefinitionException.class)
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "# nothing\n", "---\n", "~"})
    void refusesAnEmptySchema(String yaml) {
        assertThatThrownBy(() -> load(yaml)).hasMessageStartingWith("cli.yml: the schema is empty");
    }

    @Test
    void namesBytesThatAreNoText() {
        assertThatThrownBy(() -> load("name: a\nheader: Grüße".getBytes(ISO_8859_1)))
                .hasMessageStartingWith("cli.yml:2:")
                .hasMessageContaining("UTF-8");
        assertThatThrownBy(() -> load("name: a\nheader: a\u001bb"))
                .hasMessageStartingWith("cli.yml:2:10: YAML does not allow the character \\u001b");
    }

    @Test
    void namesAFileThatCannotBeRead(@TempDir Path folder) {
        Path missing = folder.resolve("missing.yml");

        assertThatThrownBy(() -> YamlSchema.load(missing))
                .isInstanceOf(DefinitionException.class)
                .hasMessage(missing + ": cannot read the schema: no such file");
        assertThatThrownBy(() -> YamlSchema.load(folder))
                .isInstanceOf(DefinitionException.class)
                .hasMessageStartingWith(folder + ": cannot read the schema: ");
    }

    @Test
    void doesNotBlameTheFileForACustomizersMistake() {
        Option<Integer> wrong =
                Option.builder("port", ValueType.INT).defaultValue("http").build();

        assertThatThrownBy(() -> YamlSchema.load(stream("options: {a: }"), "cli.yml", "app", b -> b.option(wrong)))
                .hasMessageStartingWith("options.port.default: ");
    }

    @Test
    void doesNotBlameACustomizerForTheFilesMistake() {
        assertThatThrownBy(() -> YamlSchema.load(
                        stream("optons: {a: }"), "cli.yml", "app", b -> b.editOption("a", a -> a.hidden())))
                .hasMessage("cli.yml:1:1: unknown key 'optons'. Did you mean 'options'?");
    }

    private static ByteArrayInputStream stream(String yaml) {
        return new ByteArrayInputStream(yaml.getBytes(UTF_8));
    }
}
