package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A wrong call gets an exception that explains it, and no object shares a collection with its caller. */
class ApiMisuseTest {
    private static final Command APP = Command.builder("app").build();
    private static final Match RECURSIVE = Match.regex("(a|b)*");
    private static final String LONG = "ab".repeat(500_000);

    @Test
    void aTextTooLongForItsRegularExpressionIsAUsageException() {
        assertThatExceptionOfType(UsageException.class)
                .isThrownBy(() -> RECURSIVE.test(LONG))
                .withMessage("a value is too long for the regular expression '(a|b)*'");
        assertThatExceptionOfType(UsageException.class)
                .isThrownBy(() -> RECURSIVE.conditions().get(0).test(LONG));
    }

    @Test
    void inAParseItIsALimitErrorEvenBehindAnotherPredicate() {
        Command command = Command.builder("app")
                .argument(Argument.builder("text").match(RECURSIVE.negate()).build())
                .build();

        assertThat(((UsageError) command.parse(LONG)).errors())
                .extracting(Problem::kind)
                .containsExactly(Problem.Kind.LIMIT);
    }

    @Test
    void aWrongMatchDoesNotJustSayNo() {
        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(() -> Match.regex("(").test("a"))
                .withMessageContaining("expected a regular expression");
    }

    @Test
    void refusingNeedsAReason() {
        ParsedArguments parsed = (ParsedArguments) APP.parse();

        assertThatIllegalArgumentException().isThrownBy(parsed::refuse).withMessageContaining("at least one");
    }

    @Test
    void anUnknownMessageIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> APP.message("nope"))
                .withMessage("there is no message with the key 'nope'");
    }

    @Test
    void anEnumsConverterSaysWhatItExpects() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Objects.requireNonNull(
                                ValueType.ofEnum(Exists.class).converter())
                        .convert("x"))
                .withMessage("expected file, directory or any");
    }

    @Test
    void inputsCopyTheirMaps() {
        Map<String, String> map = new HashMap<>(Map.of("a", "1"));
        Inputs inputs = Inputs.of(map).withProperties(map);
        map.put("a", "2");

        assertThat(inputs.env("a")).isEqualTo("1");
        assertThat(inputs.property(Option.builder("a").property("a").build()))
                .isEqualTo(new Inputs.Property(List.of("1"), null));
    }

    @Test
    void theCopyOfAMapThatIgnoresCaseDoesSoToo() {
        Map<String, String> env = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        env.put("Path", "bin");

        assertThat(Inputs.of(env).env("PATH")).isEqualTo("bin");
    }

    @Test
    void aUseCopiesItsTexts() {
        List<String> texts = new ArrayList<>(List.of("a"));
        Analysis.Use use = new Analysis.Use(0, "key", texts);
        texts.clear();

        assertThat(use.texts()).containsExactly("a");
    }
}
