package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.help.Manual;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An option stays out of {@code env-prefix} when its definition is built again. The cases have the parsing rules. */
class IgnoreEnvPrefixTest {
    private final Option.Builder<Boolean, Boolean> license =
            Option.builder("license", ValueType.BOOLEAN).terminal();

    private Command app() {
        return Command.builder("app")
                .envPrefix("APP")
                .option(Option.builder("token").build())
                .option(license.build())
                .build();
    }

    @Test
    void holdsInACopy() {
        license.ignoreEnvPrefix();

        assertOnlyTheTokenHasAVariable(app(), "APP");
        assertOnlyTheTokenHasAVariable(app().toBuilder().build(), "APP");
        assertOnlyTheTokenHasAVariable(app().toBuilder().envPrefix("NEW").build(), "NEW");
    }

    @Test
    void takesAwayTheVariableOfAnEarlierBuild() {
        Command before = app();
        Command edited = before.toBuilder()
                .editOption("license", option -> option.ignoreEnvPrefix())
                .build();

        assertOnlyTheTokenHasAVariable(edited, "APP");
        assertThat(before.options()).extracting(Option::env).containsExactly("APP_TOKEN", "APP_LICENSE");
    }

    private static void assertOnlyTheTokenHasAVariable(Command command, String prefix) {
        assertThat(command.parse(List.of(), Map.of(prefix + "_LICENSE", "MIT"))).isInstanceOf(ParsedArguments.class);
        String help = command.parse(List.of("--help"), Map.of()).toJson();
        assertThat(List.of(help, Manual.man(command), Manual.markdown(command)))
                .allSatisfy(text -> assertThat(text).contains("_TOKEN").doesNotContain("_LICENSE"));
    }
}
