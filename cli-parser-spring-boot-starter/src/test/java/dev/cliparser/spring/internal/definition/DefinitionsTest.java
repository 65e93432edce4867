package dev.cliparser.spring.internal.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageException;
import dev.cliparser.ValueType;
import dev.cliparser.Version;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import dev.cliparser.spring.fixtures.Output;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.env.Environment;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.util.unit.DataSize;

class DefinitionsTest {
    @RegisterExtension
    final Output output = new Output();

    @CliCommand(name = "range")
    record Range(int from, int to, Optional<DataSize> size, Optional<Resource> input) {
        Range {
            if (to < from) {
                throw new IllegalArgumentException("to must not be less than from");
            }
        }
    }

    @EnableCli(Range.class)
    static class RangeApp {}

    record Greeting(String name, int count) {}

    @EnableCli(Greeting.class)
    static class ViewApp {}

    static class Parameters {
        @Bean
        Option<Integer> count(Environment environment) {
            return Option.builder("count", ValueType.INT)
                    .defaultValue(environment.getProperty("app.count", "1"))
                    .build();
        }

        @Bean
        Argument<String> name() {
            return Argument.builder("name").build();
        }
    }

    static class Loud {
        @Bean
        Option<Boolean> loud() {
            return Option.builder("loud", ValueType.BOOLEAN).build();
        }
    }

    static class Root {
        @Bean
        Command root(Option<Boolean> loud) {
            return Command.builder("root").option(loud).build();
        }
    }

    @Test
    void withNoDefinitionNothingChanges() {
        try (var context = Apps.of().run("--any=thing", "-x", "word")) {
            assertThat(context.getEnvironment().getProperty("any")).isEqualTo("thing");
            assertThat(context.getBeansOfType(ParsedArguments.class)).isEmpty();
        }
    }

    @Test
    void itCanBeTurnedOff() {
        try (var context = Apps.of().with(Apps.GREET, "cli.enabled=false").run("--any=thing")) {
            assertThat(context.getEnvironment().getProperty("any")).isEqualTo("thing");
        }
    }

    @Test
    void aRecordMayHaveBootsTypes() {
        try (var context = Apps.of(RangeApp.class).run("--from=1", "--to=2", "--size=2KB", "--input=pom.xml")) {
            assertThat(context.getBean(Range.class).size()).contains(DataSize.ofKilobytes(2));
            assertThat(context.getBean(Range.class).input()).contains(new FileSystemResource("pom.xml"));
        }
    }

    @Test
    void aCompactConstructorCanRefuseTheLine() {
        CliExitException exit = Apps.of(RangeApp.class).exit("--from=2", "--to=1");

        assertThat(exit.getExitCode()).isEqualTo(2);
        assertThat(exit.outcome().text()).contains("to must not be less than from");
    }

    @Test
    void aViewReadsYamlOrBeans() {
        try (var yaml = Apps.of(ViewApp.class).with(Apps.GREET).run("-n", "Ann");
                var beans = Apps.of(ViewApp.class, Parameters.class)
                        .with("app.count=3")
                        .run("Bo")) {
            assertThat(yaml.getBean(Greeting.class)).isEqualTo(new Greeting("Ann", 1));
            assertThat(beans.getBean(Greeting.class)).isEqualTo(new Greeting("Bo", 3));
        }
    }

    @Test
    void parameterBeansAloneAreNamedAfterTheApplication() {
        CliExitException exit =
                Apps.of(Parameters.class).with("spring.application.name=hail").exit("--help");

        assertThat(exit.outcome().command().name()).isEqualTo("hail");
        assertThat(exit.getExitCode()).isZero();
    }

    @Test
    void parameterBeansJoinACommandBeanOnce() {
        try (var context = Apps.of(Root.class, Loud.class, Parameters.class).run("--loud", "Ann")) {
            assertThat(context.getBean(ParsedArguments.class).keys())
                    .containsExactlyInAnyOrder("loud", "count", "name");
        }
    }

    @Test
    void beansJoinYamlOnlyInTheContextStage() {
        assertThat(Apps.of(Loud.class).with(Apps.GREET).mistakes("-n", "Ann")).contains("loud", "cli.stage=context");
        try (var context =
                Apps.of(Loud.class).with(Apps.GREET, "cli.stage=context").run("-n", "Ann", "--loud")) {
            assertThat(context.getBean(ParsedArguments.class).get("loud", Boolean.class))
                    .isTrue();
        }
    }

    record EarlyUser(Greeting greeting) {}

    /** A message source is made before the context's initializers run. */
    static class EarlyUse {
        @Bean
        MessageSource messageSource(EarlyUser user) {
            return new StaticMessageSource();
        }
    }

    @Test
    void aBeanThatIsMadeBeforeTheVerdictBringsItForward() {
        try (var context = Apps.of(ViewApp.class, Parameters.class, EarlyUser.class, EarlyUse.class)
                .run("Bo")) {
            assertThat(context.getBean(EarlyUser.class).greeting().name()).isEqualTo("Bo");
        }
    }

    static class EarlyServer {
        @Bean
        WebServerFactory server() {
            System.out.println("server made");
            return new WebServerFactory() {};
        }

        @Bean
        MessageSource messageSource(WebServerFactory server) {
            return new StaticMessageSource();
        }
    }

    @Test
    void theOutcomeComesBeforeTheWebServer() {
        CliExitException exit = Apps.of(Parameters.class, EarlyServer.class).exit("--help");
        assertThat(output.getAll()).isEqualTo(exit.outcome().text());

        Apps.of(Parameters.class, EarlyServer.class).run("Bo").close();
        assertThat(output.getOut()).contains("server made");
    }

    static class Circular {
        @Bean
        Option<String> name(ParsedArguments args) {
            return Option.builder("name").build();
        }
    }

    @Import(ViewApp.class)
    static class Importer {}

    @Test
    void anAuthorsMistakeNamesItsCure() {
        assertThat(Apps.of(ViewApp.class).mistakes()).contains("Greeting", "no definition to read");
        assertThat(Apps.of(Importer.class).mistakes()).contains("ViewApp", "SpringApplication.run");
        assertThat(Apps.of(RangeApp.class).with(Apps.GREET).mistakes()).contains("more than one root", "Range");
        assertThat(Apps.of(Circular.class).mistakes()).contains("needs the parsed result");
        assertThat(Apps.of().with("cli.schema=nowhere.yml").mistakes()).contains("'nowhere.yml', which does not exist");
        assertThat(Apps.of().with(Apps.GREET, "cli.stage=late").mistakes()).contains("auto or context");
        assertThat(Apps.of().with(Apps.GREET, "cli.usage-exit-code=256").mistakes())
                .contains("0 to 255");
    }

    @Test
    void theVersionIsAllThatIsPrinted() {
        CliExitException exit = Apps.of().with(Apps.GREET).exit("--version");

        assertThat(exit.outcome()).isInstanceOf(Version.class);
        assertThat(output.getAll()).isEqualTo(exit.outcome().text()).contains("1.0");
    }

    @Test
    void aWarningGoesToStandardError() {
        Apps.of().with(Apps.TOOL).run("--old").close();

        assertThat(output.getErr()).contains("Leave it out.");
    }

    static class Refuser implements CommandLineRunner {
        @Override
        public void run(String... args) {
            throw new UsageException("not today");
        }
    }

    @Test
    void aRunnerCanRefuseTheLine() {
        assertThatThrownBy(() -> Apps.of(Refuser.class).with(Apps.TOOL).run()).hasMessage("not today");

        assertThat(output.getErr()).startsWith("tool: not today");
        assertThat(output.getAll()).doesNotContain("\tat ", "ERROR");
    }

    static class Broken {
        Broken() {
            throw new IllegalStateException("disk on fire");
        }
    }

    @Test
    void otherFailuresAreLoggedAsEver() {
        assertThatThrownBy(() -> Apps.of(Broken.class).with(Apps.TOOL).run()).hasRootCauseMessage("disk on fire");

        assertThat(output.getOut()).contains("WARN", "could not be refreshed", "Application run failed");
    }
}
