package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StdinOptionTest {
    private static final Command LOGIN = Command.builder("login")
            .option(Option.builder("token")
                    .secret()
                    .required()
                    .pattern("[^!]*")
                    .stdin()
                    .build())
            .option(Option.builder("pin", ValueType.INT).names("-p").stdin().build())
            .option(Option.builder("anonymous", ValueType.BOOLEAN)
                    .conflicts("token")
                    .build())
            .option(Option.builder("in", ValueType.INPUT_FILE).build())
            .build();

    private final InputStream real = System.in;

    @AfterEach
    void restore() {
        System.setIn(real);
    }

    private static Outcome parse(byte[] input, String... arguments) {
        System.setIn(new ByteArrayInputStream(input));
        return LOGIN.parse(List.of(arguments), Map.of());
    }

    private static Outcome parse(String input, String... arguments) {
        return parse(input.getBytes(StandardCharsets.UTF_8), arguments);
    }

    @Test
    void theValueLosesOneLineEndAndNothingElse() {
        Map.of("a", "a", "b\n", "b", "c\r\n", "c", " é \n\n", " é \n", "\uFEFFd\r\ne\r\n", "d\r\ne", "--help", "--help")
                .forEach((input, value) -> assertThat(
                                ((ParsedArguments) parse(input, "--token-stdin")).get("token", String.class))
                        .isEqualTo(value));
    }

    @Test
    void theOptionsRulesApply() {
        assertThat(parse("s3cr3t!", "--token-stdin").text()).contains("invalid value '***' for '--token'");
        assertThat(parse("x", "--token-stdin", "--token=y").text()).contains("only once");
        assertThat(parse("x", "--token-stdin", "--anonymous").text()).contains("cannot be used with");
        assertThat(parse("s3cr3t", "--token-stdin").toJson()).doesNotContain("s3cr3t");
        assertThat(((ParsedArguments) parse("12\n", "--token=x", "--pin-stdin")).get("pin", Integer.class))
                .isEqualTo(12);
    }

    @Test
    void badInputNamesItsCause() {
        assertThat(parse("x").text()).contains("missing option '--token' or '--token-stdin'");
        assertThat(parse("\n", "--token-stdin").text())
                .startsWith("login: no value for '--token-stdin': standard input is empty\n\n");
        assertThat(parse(new byte[] {-1}, "--token-stdin").text()).contains("not UTF-8");
        assertThat(parse(new byte[] {'a', 0}, "--token-stdin").text()).contains("not UTF-8");
        assertThat(parse("x".repeat((1 << 20) + 1), "--token-stdin").text()).contains("1 MiB");
        assertThat(parse("1", "--token-stdin", "--pin-stdin").text()).contains("already used by '--token-stdin'");
    }

    @Test
    void helpAndTyposReadNothing() throws Exception {
        for (String other : List.of("--help", "--oops")) {
            parse("x", "--token-stdin", other);

            assertThat(System.in.available()).isEqualTo(1);
        }
    }

    @Test
    void aFileCannotReadItToo() {
        InputFile file = ((ParsedArguments) parse("x", "--token-stdin", "--in=-")).get("in", InputFile.class);

        assertThatThrownBy(file::open).hasMessageContaining("--token-stdin has already read it");
    }

    @Test
    void aFlagHasNoValueToRead() {
        assertThatThrownBy(() -> Command.builder("x")
                        .option(Option.builder("on", ValueType.BOOLEAN).stdin().build())
                        .build())
                .hasMessageContaining("takes one value");
    }
}
