package dev.cliparser.spring.internal.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.DefaultResourceLoader;

/** Files, properties and variables of other software that have the starter's names. */
class ForeignSettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"CLI_STAGE, prod", "CLI_ENABLED, maybe", "CLI_SCHEMA, public", "CLI_STAGE, ${stage}"})
    void aVariableDoesNotStopAnApplicationWithoutADefinition(String name, String value) {
        CliTestResult result = CliTester.of(Apps.Empty.class).env(name, value).run("anything");

        assertThat(result.failure()).isEmpty();
    }

    @Test
    void theApplicationsNameMayNeedTheConfigFiles() throws IOException {
        Path config = Files.writeString(folder.resolve("team.properties"), "team=red");

        CliTestResult result = CliTester.of(Apps.Empty.class)
                .env("SPRING_APPLICATION_NAME", "${team}-svc")
                .run("--spring.config.location=" + config);

        assertThat(result.out()).contains("[red-svc]", "Started");
    }

    @CliCommand(name = "own")
    record Own() {}

    @EnableCli(Own.class)
    static class WithRecord {}

    static class WithBean {
        @Bean
        Command command() {
            return Command.builder("own").build();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cli.command=/usr/bin/x", "cli.command[0]=ls", "cli.command.timeout=5"})
    void aCommandPropertyIsNoDefinition(String property) {
        try (var context = Apps.of().with(property).run("anything")) {
            assertThat(context.getBeanNamesForType(ParsedArguments.class)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"server: {url: x}", "commands:\n  - name: build\n", "{{ template", "- a"})
    void aDependencysFileThatIsNoSchemaIsIgnored(String text) throws IOException {
        assertThat(run(Apps.Empty.class, text, "anything")).isNull();
    }

    @Test
    void aDependencysSchemaIsUsedOnlyIfThereIsNoOtherDefinition() throws IOException {
        String schema = "name: library\noptions: {size: }\n";

        assertThat(run(Apps.Empty.class, schema, "--help")).hasMessageStartingWith("Usage: library");
        assertThat(run(WithRecord.class, schema, "--help")).hasMessageStartingWith("Usage: own");
        assertThat(run(WithBean.class, schema, "--help")).hasMessageStartingWith("Usage: own");
    }

    @Test
    void aMistakeInADependencysSchemaNamesTheJar() throws IOException {
        assertThat(run(Apps.Empty.class, "options:\n  size: {tpye: int}\n"))
                .hasMessageContaining("library.jar!/cli.yml:2");
    }

    private Throwable run(Class<?> app, String text, String... args) throws IOException {
        Path jar = Files.createTempDirectory(folder, "lib").resolve("library.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("cli.yml"));
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, app.getClassLoader())) {
            SpringApplication application = new SpringApplication(new DefaultResourceLoader(loader), app);
            return catchThrowable(() -> application.run(args).close());
        }
    }
}
