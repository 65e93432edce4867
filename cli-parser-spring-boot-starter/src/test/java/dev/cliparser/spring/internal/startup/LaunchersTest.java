package dev.cliparser.spring.internal.startup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.samples.twoapps.TwoApplications;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Starts that are not one call of {@code run} with the user's arguments. */
class LaunchersTest {
    @TempDir
    Path folder;

    @CliCommand(name = "greet")
    record Greet(String name) {}

    @EnableCli(Greet.class)
    static class App {
        @CliHandler
        void greet(Greet greet) {
            System.out.println("Hello, " + greet.name());
        }

        public static void main(String[] args) {
            CliApplication.run(App.class, args);
        }
    }

    @Test
    void aTrainingRunStartsWithoutArguments() throws Exception {
        Fork run = Fork.run(folder, Map.of(), List.of(), "-Dspring.context.exit=onRefresh", App.class.getName());

        assertThat(run).returns("", Fork::err).returns(0, Fork::status);
        assertThat(run.out()).contains("Starting ").doesNotContain("Hello");
    }

    @Test
    void aSettingDoesTheSameForAnyLauncher() {
        try (var context =
                Apps.of(App.class).with("cli.start-without-arguments=true").run("--a.b=c")) {
            assertThat(context.getEnvironment().getProperty("a.b")).isEqualTo("c");
            assertThat(context.getBeanNamesForType(Greet.class)).isEmpty();
        }
        assertThat(Apps.of(App.class).with("cli.start-without-arguments=true").exit("--nmae=x"))
                .hasMessageContaining("unknown option");
        assertThat(CliTester.of(App.class).run("--a.b=c").status()).isEqualTo(2);
    }

    static class Forgetful {
        public static void main(String[] args) {
            SpringApplication.run(App.class);
        }
    }

    @Test
    void argumentsThatMainKeepsToItselfAreReported() throws Exception {
        assertThat(Fork.run(folder, Forgetful.class, "--name=Ann").err())
                .contains("does not pass them on", "missing option");
        assertThat(Fork.run(folder, Forgetful.class).err())
                .contains("missing option")
                .doesNotContain("pass them on");
    }

    static class Parent {
        @Bean
        ApplicationListener<ApplicationStartedEvent> work() {
            return event -> System.out.println("The parent works.");
        }
    }

    static class Hierarchy {
        public static void main(String[] args) {
            new SpringApplicationBuilder(Parent.class).child(App.class).run(args);
        }
    }

    @Test
    void aChildsDefinitionIsKnownBeforeItsParentStarts() throws Exception {
        assertThat(Fork.run(folder, Hierarchy.class, "--help").out())
                .startsWith("Usage: greet")
                .doesNotContain("works");

        Fork good = Fork.run(folder, Hierarchy.class, "--name=Ann");
        assertThat(good.out()).contains("The parent works.").containsOnlyOnce("Hello, Ann");
        assertThat(good.err()).isEmpty();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @EnableCli(Greet.class)
    @interface Inner {}

    @Retention(RetentionPolicy.RUNTIME)
    @Inner
    @interface Outer {}

    @Outer
    static class Composed {}

    @SpringBootConfiguration
    static class WholeApp extends App {}

    @Import(WholeApp.class)
    static class Importing {}

    @ParameterizedTest
    @ValueSource(classes = {Composed.class, Importing.class})
    void theAnnotationIsFoundThroughOthers(Class<?> source) {
        try (var context = Apps.of(source).run("--name=Ann")) {
            assertThat(context.getBean(Greet.class).name()).isEqualTo("Ann");
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {TwoApplications.Tool.class, TwoApplications.Server.class})
    void anotherApplicationInThePackageIsLeftAlone(Class<?> app) {
        CliTestResult result = CliTester.of(app).run();

        assertThat(result.status()).as(result.toString()).isZero();
        assertThat(result.out()).contains("Started").doesNotContain("Importing");
        assertThat(result.out().contains("The tool works.")).isEqualTo(app == TwoApplications.Tool.class);
    }
}
