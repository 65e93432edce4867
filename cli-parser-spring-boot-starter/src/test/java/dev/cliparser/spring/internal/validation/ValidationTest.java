package dev.cliparser.spring.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliAutoConfiguration;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import dev.cliparser.spring.samples.handlers.ShopApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ValidationTest {
    record Endpoint(
            @CliOption(defaultValue = "80") @Max(65535) int port) {}

    @CliCommand(name = "copy")
    record Copy(
            @Valid Endpoint endpoint,
            Optional<@Min(1) Integer> retries,
            @NotEmpty List<@Size(max = 3) String> tags,

            @CliOption(secret = true) @Nullable @Size(min = 9, message = "hunter2 is too short")
            String password) {}

    @EnableCli(Copy.class)
    static class App {}

    @CliCommand(name = "odd")
    record Odd(@Size(max = 1) int count) {}

    @EnableCli(Odd.class)
    static class OddApp {}

    @Test
    void eachViolationNamesItsOptionOnceAndSecretsStayMasked() {
        CliExitException exit =
                Apps.of(App.class).exit("--port=70000", "--retries=0", "--tags=long", "--password=hunter2");

        assertThat(exit.getMessage())
                .containsOnlyOnce("65535")
                .contains(
                        "'70000' for '--port'",
                        "'0' for '--retries'",
                        "'long' for '--tags'",
                        "'--password'",
                        "too short")
                .doesNotContain("hunter2");
        assertThat(exit.getExitCode()).isEqualTo(2);
        assertThat(Apps.of(App.class).exit().getMessage()).contains("--tags");
    }

    @Test
    void goodValuesPass() {
        try (var context = Apps.of(App.class).run("--tags=a")) {
            assertThat(context.getBean(Copy.class).tags()).containsExactly("a");
        }
    }

    @Test
    void aTestWithNoArgumentsLacksOnlyTheInvalidRecords() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(CliAutoConfiguration.class))
                .withUserConfiguration(App.class)
                .run(context ->
                        assertThat(context).hasSingleBean(Endpoint.class).doesNotHaveBean(Copy.class));
    }

    @Test
    void aConstraintOnTheWrongTypeIsTheAuthorsMistake() {
        assertThat(Apps.of(OddApp.class).mistakes("--count=1")).contains("Odd", "cannot be checked");
    }

    @Test
    void constraintsWithNoValidatorAreAMistake(@TempDir Path folder) throws Exception {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains("hibernate-validator"))
                .collect(Collectors.joining(File.pathSeparator));
        Path out = folder.resolve("out");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", classPath, ShopApp.class.getName(), "serve")
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(Files.readString(out)).contains("ShopApp$Order", "Add spring-boot-starter-validation");
        assertThat(process.exitValue()).isEqualTo(1);
    }
}
