package dev.cliparser.spring.internal.env;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import dev.cliparser.ValueType;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.fixtures.Apps;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.junit.jupiter.api.Test;
import org.springframework.boot.ApplicationArguments;
import org.springframework.context.annotation.Bean;

class SpringArgumentsTest {
    static class OwnDebug {
        @Bean
        Option<Boolean> debug() {
            return Option.builder("debug", ValueType.BOOLEAN).build();
        }
    }

    static class Token {
        @Bean
        Option<String> token() {
            return Option.builder("token").secret().build();
        }
    }

    @Test
    void undeclaredPropertiesAreSprings() {
        try (var context =
                Apps.of().with(Apps.GREET).run("--a.b=c", "-n", "Ann", "--spring.profiles.active=x", "--trace=false")) {
            assertThat(context.getEnvironment().getProperty("a.b")).isEqualTo("c");
            assertThat(context.getEnvironment().getProperty("trace")).isEqualTo("false");
            assertThat(context.getEnvironment().getActiveProfiles()).containsExactly("x");
        }
    }

    @Test
    void withoutAnEqualsSignTheErrorShowsIt() {
        assertThat(Apps.of().with(Apps.TOOL).exit("--server.port").getMessage()).contains("--server.port=");
    }

    @Test
    void nothingElseReachesTheEnvironment() {
        String[] args = {"--debug", "--token=hunter2", "--title", "--spring.profiles.active=x", "pull"};
        try (var context = Apps.of().with(Apps.TOOL).run(args)) {
            for (String name : List.of("debug", "token", "title", "spring.profiles.active", "nonOptionArgs")) {
                assertThat(context.getEnvironment().getProperty(name)).as(name).isNull();
            }
            assertThat(context.getEnvironment().getActiveProfiles()).isEmpty();
            assertThat(context.getBean(ApplicationArguments.class).getSourceArgs())
                    .isEqualTo(args);
        }
    }

    @Test
    void inTheContextStageOwnOptionsAreTakenOutOnceParsed() {
        try (var context = Apps.of(Token.class).run("--token=hunter2", "--a.b=c")) {
            assertThat(context.getEnvironment().getProperty("token")).isNull();
            assertThat(context.getEnvironment().getProperty("a.b")).isEqualTo("c");
        }
    }

    @Test
    void anOwnDebugBeanNeedsTheContextStageToBeSet() {
        assertThat(Apps.of(OwnDebug.class).mistakes()).contains("--debug", "cli.stage=context");
        try (var context = Apps.of(OwnDebug.class).with("cli.stage=context").run("--debug")) {
            assertThat(context.getBean(ParsedArguments.class).get("debug", Boolean.class))
                    .isTrue();
            assertThat(LogFactory.getLog("org.springframework.boot").isDebugEnabled())
                    .isFalse();
        }
    }

    @Test
    void aConfigFileCanRefuseThemForGood() {
        CliExitException exit = Apps.of()
                .with("spring.config.location=classpath:schemas/strict.properties")
                .exit("-n", "Ann", "--debug", "--cli.spring-arguments=true");

        assertThat(((UsageError) exit.outcome()).errors())
                .extracting(Problem::kind)
                .containsExactly(Problem.Kind.UNKNOWN_OPTION, Problem.Kind.UNKNOWN_OPTION);
        assertThat(exit.getExitCode()).isEqualTo(64);
    }

    @Test
    void anOptionWithoutANameIsAUsageError() {
        assertThat(Apps.of().with(Apps.TOOL).exit("--=x").getMessage()).contains("'--=x'");
    }
}
