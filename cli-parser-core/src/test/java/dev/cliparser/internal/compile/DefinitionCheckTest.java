package dev.cliparser.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.Option;
import dev.cliparser.ValueType;
import dev.cliparser.yaml.YamlSchema;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionCheckTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            options: {a: {names: -x}, b: {names: -x}} => already used by option 'a'
            {options: {a: {global: true}}, commands: {c: {options: {b: {names: --a}}}}} => already used by option 'a'
            options: {no-a: , a: {type: boolean, negatable: true}} => '--no-a' is already used
            {syntax: {ignore-case: true}, options: {a: {names: -x}, b: {names: -X}}} => already used
            {help-names: -x, options: {a: {names: -x}}} => already used by 'help-names'
            options: {a: {names: '-a, --all'}} => cannot be a name
            {options: {a: }, arguments: {a: }} => 'a' is used twice
            options: {a: {type: int, default: x}} => rejects 'x': expected a whole number
            options: {a: {type: int, default: 0, min: 1}} => at least 1
            options: {a: {default: c, choices: [x, y]}} => expected x or y
            options: {a: {default: [x, y]}} => exactly one value
            options: {a: {type: int, arity: 2, default: [1]}} => expected 2 values
            options: {a: {type: int, secret: true, default: hunter2}} => rejects '***'
            options: {a: {type: int, implicit: x}} => rejects 'x'
            options: {a: {required: true, default: x}} => cannot be required
            options: {a: {requires: bee}, be: } => Did you mean 'be'?
            options: {a: {overrides: bee}, be: } => Did you mean 'be'?
            {options: {a: {overrides: b}}, arguments: {b: }} => only options can override each other, and <b> is none
            options: {a: {overrides: b}, b: {required: true}} => --b is required, so it would be missing
            options: {a: {overrides: b}, b: {terminal: true}} => --b cannot be overridden
            options: {a: {overrides: b}, b: {conflicts: a}} => cannot also override each other
            {synopsis: <g>..., groups: {g: '--a [--b]'}, options: {a: {overrides: b}, b: }} => each round
            options: {a: {old-names: --b}, b: } => '--b' is already used
            {synopsis: --b, options: {a: {old-names: --b}}} => --b is an old name
            options: {a: {numeric: true}} => takes one whole number
            options: {a: {numeric: true, type: count}} => takes one whole number
            options: {a: {numeric: true, type: int}, b: {numeric: true, type: int}} => only one option can be numeric
            options: {a: {until: ''}} => 'until' must not be empty
            options: {a: {until: ;, type: boolean}} => a boolean is a flag
            options: {a: {until: ;, arity: 2}} => cannot have 'arity'
            options: {a: {until: ;, map: true}} => cannot have 'arity'
            options: {a: {bare-value: x}} => 'bare-value' is for a map
            options: {a: {bare-value: x, map: true, type: int}} => rejects 'x'
            options: {a: {suggestions: x, choices: [x, y]}} => only the choices are allowed
            options: {a: {suggestions: x, type: int}} => rejects 'x'
            options: {a: {suggestions: 'yes', type: boolean}} => takes no value
            options: {a: {suggestions: x, secret: true}} => never completed
            options: {a: {choices: {x: [y]}}} => quote it
            options: {a: {type: directory, exists: file}} => can never be a file
            options: {a: {type: input-file, exists: file}} => 'exists' is for paths
            terminal: true => the root has none
            section: Main => the root has none
            env-prefix: '' => 'env-prefix' must not be empty
            commands: {a: {env-prefix: A}} => only for the root command
            {env-prefix: T, options: {a-b: }, commands: {a: {options: {b: }}}} => the variable T_A_B, and also option
            syntax: {short-separators: ''} => must not be empty
            {synopsis: (--a --b)..., options: {a: , b: {multiple: true}}} => --a can match more than once
            options: {a: {conflicts: a}} => not the option itself
            options: {a: {requires: b, conflicts: b}, b: } => both requires 'b'
            options: {a: {type: int, min: 2, max: 1}} => nothing lies between 2 and 1
            options: {a: {min: 2}} => needs a type with an order
            options: {a: {type: int, choices: [1, x]}} => rejects 'x'
            options: {a: {pattern: '('}} => Unclosed group
            options: {a: {match: {regex: '('}}} => Unclosed group
            options: {a: {radix: 8}} => for whole numbers
            options: {a: {type: int, radix: 37}} => from 2 to 36
            options: {a: {type: date, format: 'dd.MM'}} => does not hold all
            options: {a: {type: instant, format: 'yyyy-MM-dd HH:mm'}} => does not hold all
            options: {a: {type: int, exists: file}} => for paths
            options: {a: {negatable: true}} => only a single boolean
            options: {a: {arity: 1, implicit: x}} => never used
            arguments: {a: {type: count}} => only an option can be a count
            arguments: {a: {joinable: true}} => needs 'match'
            {commands: {list: }, default-command: lst} => Did you mean 'list'?
            commands: {a: {aliases: b}, b: } => already used by another command
            {synopsis: 'a (b | c'} => column 3 of the pattern: '(' is not closed
            {synopsis: 'a [b)'} => column 3 of the pattern: '[' is not closed
            {synopsis: 'a b]'} => column 4 of the pattern: ']' closes nothing
            {synopsis: 'a | | b'} => column 5 of the pattern: expected an option
            {synopsis: '... a'} => column 1 of the pattern: '...' must follow
            {synopsis: 'a <fil>', arguments: {file: }} => Did you mean '<file>'?
            {synopsis: '<a>', options: {a: }} => write it as --a
            {synopsis: '--sped', options: {speed: }} => Did you mean '--speed'?
            {synopsis: '[-ab]', options: {a: {names: -a}, b: {names: -b}}} => apart
            {synopsis: 'file', arguments: {file: }} => write <file>
            {synopsis: 'a', arguments: {file: }} => does not name <file>
            {synopsis: '<a>...', arguments: {a: }} => make it 'multiple'
            {synopsis: '<a> x <a>', arguments: {a: }} => column 7 of the pattern: <a> can match more than once
            {synopsis: '--a x [--a]', options: {a: }} => column 8 of the pattern: --a stands twice
            {synopsis: '<g>', groups: {g: 'x <h>', h: '[<g>]'}} => g > h > g
            {groups: {g: x}} => without a 'synopsis'
            {synopsis: x, groups: {g: y}} => does not name <g>
            """)
    void oneMistakeGivesOneMessage(String schema, String expected) {
        DefinitionException thrown = catchThrowableOfType(
                DefinitionException.class,
                () -> YamlSchema.load(
                        new ByteArrayInputStream(schema.getBytes(StandardCharsets.UTF_8)),
                        "cli.yml",
                        "app",
                        builder -> {}));

        assertThat(thrown.mistakes())
                .singleElement()
                .asString()
                .startsWith("cli.yml:1:")
                .contains(expected);
    }

    @Test
    void allMistakesOfABuilderComeTogether() {
        Command.Builder builder = Command.builder("app")
                .option(Option.builder("a", ValueType.INT).defaultValue("x").build())
                .option(Option.builder("b").map().separator(",").build())
                .command(Command.builder("sub")
                        .version("1")
                        .option(Option.builder("c").requires("d").build()));

        List<Mistake> mistakes =
                catchThrowableOfType(DefinitionException.class, builder::build).mistakes();

        assertThat(mistakes)
                .extracting(mistake -> String.join(".", mistake.path()))
                .containsExactlyInAnyOrder(
                        "options.a.default", "options.b", "commands.sub.version", "commands.sub.options.c.requires");
    }

    @Test
    void aBuilderThatHoldsItselfIsRefused() {
        Command.Builder builder = Command.builder("app");
        builder.command(builder);

        assertThat(catchThrowableOfType(DefinitionException.class, builder::build))
                .hasMessageContaining("64 levels");
    }
}
