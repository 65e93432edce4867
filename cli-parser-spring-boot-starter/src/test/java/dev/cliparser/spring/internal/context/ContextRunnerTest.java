package dev.cliparser.spring.internal.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.RecordCommand;
import dev.cliparser.spring.CliAutoConfiguration;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import org.junit.jupiter.api.Test;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;

class ContextRunnerTest {
    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(CliAutoConfiguration.class));

    @CliCommand(name = "greet")
    record Greeting(
            String name, @CliOption(defaultValue = "2") int count) {}

    @EnableCli(Greeting.class)
    static class Records {}

    record Greeter(Greeting greeting) {}

    record Counter(@CliValue("count") int count) {}

    static class Beans {
        @Bean
        Command root() {
            return RecordCommand.of(Greeting.class).command();
        }
    }

    @Test
    void recordsAreFilledFromTheApplicationArguments() {
        runner.withUserConfiguration(Records.class)
                .withBean(ApplicationArguments.class, () -> new DefaultApplicationArguments("--name", "Ann"))
                .run(context ->
                        assertThat(context.getBean(Greeting.class).name()).isEqualTo("Ann"));
    }

    @Test
    void aSchemaAndDefinitionBeansWorkToo() {
        ApplicationContextRunner given = runner.withUserConfiguration(Counter.class)
                .withBean(ApplicationArguments.class, () -> new DefaultApplicationArguments("--name=Ann", "--count=3"));

        given.withPropertyValues(Apps.GREET)
                .run(context ->
                        assertThat(context.getBean(Counter.class).count()).isEqualTo(3));
        given.withUserConfiguration(Beans.class)
                .run(context ->
                        assertThat(context.getBean(Counter.class).count()).isEqualTo(3));
    }

    @Test
    void withNoArgumentsDefaultsAreThereAndTheRestSaysToPassSome() {
        runner.withUserConfiguration(Records.class, Greeter.class, Counter.class)
                .run(context -> {
                    assertThat(context).doesNotHaveBean(ParsedArguments.class).doesNotHaveBean(Greeting.class);
                    assertThat(context.getBean(Counter.class).count()).isEqualTo(2);
                    assertThatThrownBy(() -> context.getBean(Greeter.class)).hasMessageContaining("pass args");
                });
    }

    @Test
    void itDoesNothingWhenOffOrWithoutADefinition() {
        runner.run(context -> assertThat(context).doesNotHaveBean(ParsedArguments.class));
        runner.withUserConfiguration(Records.class)
                .withPropertyValues("cli.enabled=false")
                .withBean(ApplicationArguments.class, () -> new DefaultApplicationArguments("--name", "Ann"))
                .run(context -> assertThat(context).doesNotHaveBean(Greeting.class));
    }
}
