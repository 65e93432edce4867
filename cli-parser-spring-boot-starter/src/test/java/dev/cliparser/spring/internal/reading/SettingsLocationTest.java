package dev.cliparser.spring.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Which settings file a run reads. */
class SettingsLocationTest {
    @TempDir
    Path home;

    @CliCommand(name = "acme")
    record Acme(@CliOption(defaultValue = "none") String region) {}

    @EnableCli(Acme.class)
    @CliTool
    static class App {
        @CliHandler
        void show(Acme acme) {
            System.out.print(acme.region());
        }
    }

    /** Starts the application as Boot's test bootstrappers do. */
    static class AsTest {
        public static void main(String[] args) {
            StandardEnvironment environment = new StandardEnvironment();
            environment
                    .getPropertySources()
                    .addFirst(new MapPropertySource(
                            "Inlined Test Properties", Map.of("SpringBootTestContextBootstrapper", "true")));
            SpringApplication application = new SpringApplication(App.class);
            application.setEnvironment(environment);
            application.run(args).close();
        }
    }

    private Path write(String file) throws IOException {
        Files.createDirectories(home.resolve(file).getParent());
        return Files.writeString(home.resolve(file), "region: eu");
    }

    private CliTestResult runWithHome(Path folder) {
        return CliTester.of(App.class).env("HOME", folder.toString()).run();
    }

    @Test
    void aHomeThatIsNoFolderHasNoSettings() throws IOException {
        assertThat(runWithHome(write("file")))
                .returns("none", CliTestResult::out)
                .returns("", CliTestResult::err);
    }

    @Test
    void aFileThatIsThereButCannotBeReadIsAnError() throws IOException {
        Files.createDirectories(home.resolve(".config/acme/config.yml"));

        assertThat(runWithHome(home).status()).isEqualTo(2);
    }

    @Test
    void theOtherExtensionGetsAWarning() throws IOException {
        Path misnamed = write(".config/acme/config.yaml");

        assertThat(runWithHome(home))
                .returns("none", CliTestResult::out)
                .returns("acme: warning: " + misnamed + " is not read: rename it to config.yml\n", CliTestResult::err);
    }

    @Test
    void aSpringTestLeavesTheDevelopersSettingsAlone() throws Exception {
        Path own = write(".config/acme/config.yml");
        write("elsewhere/acme/config.yml");

        assertThat(asTest("")).isEqualTo("none");
        assertThat(asTest(home.resolve(".config").toString())).isEqualTo("none");
        assertThat(asTest(home.resolve("elsewhere").toString())).isEqualTo("eu");
        assertThat(asTest("", "--config=" + own)).isEqualTo("eu");
    }

    private String asTest(String configHome, String... args) throws Exception {
        String[] launch = Stream.concat(Stream.of("-Duser.home=" + home, AsTest.class.getName()), Stream.of(args))
                .toArray(String[]::new);
        return Fork.run(home, Map.of("HOME", home.toString(), "XDG_CONFIG_HOME", configHome), List.of(), launch)
                .out();
    }

    /** The outcomes are those that the release gave. */
    @Test
    void aReleasedFileKeepsItsMeaning() throws IOException {
        Path release = Path.of("src/test/resources/released/d0c16e1");
        List<String> recorded = Files.readAllLines(release.resolve("outcomes.txt"));

        assertThat(recorded).hasSize(6);
        for (int i = 0; i < recorded.size(); i += 2) {
            String config = release.resolve("config.yml").toString();
            String arguments = recorded.get(i)
                    .replace(
                            "vault",
                            "--cli.explain=json --cli.schema=file:" + release.resolve("cli.yml") + " --config="
                                    + config);
            CliTestResult run =
                    CliTester.of(Bare.class).env("HOME", "/home/ann").run(arguments.split(" ", -1));

            assertThat(run.out().lines()).contains(recorded.get(i + 1).replace("FILE", config));
        }
    }

    @CliTool
    static class Bare {}
}
