package dev.cliparser.spring.internal.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.nio.file.Path;
import java.util.ListResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When {@code --cli.install} is refused. The demo's tests install a real jar. */
class InstallOptionTest {
    @TempDir
    Path home;

    @CliCommand(name = "job", footer = "See the wiki.")
    record Job(String name) {}

    @EnableCli(Job.class)
    @CliTool
    static class Tool {}

    @EnableCli(Job.class)
    @CliTool(install = false)
    static class NotInstallable {}

    @EnableCli(Job.class)
    static class Server {}

    @EnableCli(value = Job.class, customizers = InFrench.class)
    @CliTool
    static class Translated {}

    static class InFrench extends ListResourceBundle implements CommandCustomizer {
        @Override
        public void customize(Command.Builder root) {
            root.messages(this);
        }

        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"footer", "Voir le wiki."}, {"tool.setup", "Pour installer : --cli.install"}};
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --cli.install /opt            | 2 | give '--cli.install' or '--cli.install=PREFIX' once, and no other
            --cli.install=                | 2 | give '--cli.install' or
            --cli.install --cli.uninstall | 2 | give '--cli.install' or
            --name=x --cli.uninstall      | 2 | give '--cli.uninstall' or
            --cli.instal=/opt --name=x    | 2 | unknown option '--cli.instal'. Did you mean '--cli.install'
            --name=x --cli.optimize       | 2 | '--cli.optimize' works only as the first argument of the installed
            --cli.optimise --name=x       | 2 | unknown option '--cli.optimise'. Did you mean
            --cli.install=/a:b            | 1 | cannot install: neither PATH nor Java can use /a:b
            --cli.install                 | 1 | cannot install: this is not the packaged application
            --cli.uninstall               | 1 | cannot uninstall: job is not installed in
            """)
    void refuses(String line, int status, String message) {
        CliTestResult result = run(Tool.class, line);

        assertThat(result.err()).startsWith("job: " + message).hasLineCount(1);
        assertThat(result.status()).isEqualTo(status);
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void helpEndsWithHowToInstall() {
        assertThat(run(Tool.class, "--help").out())
                .endsWith("See the wiki.\n\nSetup: --cli.install[=PREFIX], --cli.uninstall, --cli.completion=SHELL\n");
        assertThat(run(Translated.class, "--help").out()).endsWith("Voir le wiki.\n\nPour installer : --cli.install\n");
    }

    @Test
    void anAuthorCanTurnItOff() {
        assertThat(run(NotInstallable.class, "--help").out()).endsWith("See the wiki.\n");
        assertThat(run(NotInstallable.class, "--cli.install").err()).contains("unknown option '--cli.install'");
    }

    @Test
    void inAnApplicationThatIsNoToolItStaysAProperty() {
        CliTestResult result = run(Server.class, "--name=x --cli.install=true");

        assertThat(result.status()).isZero();
        assertThat(result.values().get("name", String.class)).isEqualTo("x");
        assertThat(home).isEmptyDirectory();
    }

    private CliTestResult run(Class<?> application, String line) {
        return CliTester.of(application).env("HOME", home.toString()).run(line.split(" ", -1));
    }
}
