package dev.cliparser.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.internal.definition.ExtensionsTest;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ConfigurableApplicationContext;

class CliApplicationTest {
    @CliCommand(name = "shop", version = "${shop.release:dev}")
    record Shop(@CliOption(property = "server.port") int port) {}

    @EnableCli(Shop.class)
    static class App {}

    @EnableCli(value = Shop.class, customizers = ExtensionsTest.Zones.class)
    static class Customized {}

    static class Heir extends Customized {}

    @Test
    void theAnnotationIsFoundOnTheClassOrAboveIt() {
        assertThatThrownBy(() -> CliApplication.run(Customized.class, "--help"))
                .hasMessageContainingAll("--port", "--zone");
        assertThatThrownBy(() -> CliApplication.run(Heir.class, "--help")).hasMessageContainingAll("--port", "--zone");
    }

    @ParameterizedTest
    @CsvSource({
        "--help, 0, Usage: shop, false",
        "--prot=1, 2, Did you mean, false",
        "--port=x, 2, whole number, false",
        "--cli.completion=fish, 0, complete, false",
        "--version, 0, shop dev, true",
        "--debug=false, 2, missing option, true",
        "--cli.explain, 2, Missing:, true",
        "--help --cli.program-name=till, 0, Usage: till, true"
    })
    void springStartsOnlyWhereTheAnswerNeedsIt(String line, int status, String text, boolean bySpring) {
        CliExitException exit =
                catchThrowableOfType(CliExitException.class, () -> CliApplication.run(App.class, line.split(" ", -1)));

        assertThat(exit).hasMessageContaining(text).returns(status, CliExitException::getExitCode);
        assertThat(Arrays.toString(exit.getStackTrace()).contains("SpringApplication.run"))
                .isEqualTo(bySpring);
    }

    @Test
    void aConfigFileCanSupplyWhatIsMissing() {
        try (ConfigurableApplicationContext context =
                CliApplication.run(App.class, "--spring.config.location=classpath:config/shop.yml")) {
            assertThat(context.getBean(Shop.class).port()).isEqualTo(16);
        }
    }

    @Test
    void aSettingInAConfigFileIsRefusedOnAGoodRun() {
        assertThatThrownBy(() -> CliApplication.run(
                        App.class, "--port=1", "--spring.config.location=classpath:config/renamed.yml"))
                .hasMessageContaining("cli.program-name is set in a config file");
    }
}
