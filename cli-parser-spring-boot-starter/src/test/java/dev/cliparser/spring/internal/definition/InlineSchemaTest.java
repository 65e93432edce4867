package dev.cliparser.spring.internal.definition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.ParsedArguments;
import dev.cliparser.spring.fixtures.Apps;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class InlineSchemaTest {
    private static final String INLINE = "spring.config.location=classpath:config/inline.yml";

    @Test
    void scalarsStayAsWrittenAndVariablesChangeNothing() {
        StandardEnvironment environment = new StandardEnvironment();
        Map<String, Object> variables = Map.of("CLI_COMMAND_NAME", "x", "CLI_COMMAND_OPTIONS_EXTRA_DEFAULT", "y");
        environment
                .getPropertySources()
                .replace("systemEnvironment", new SystemEnvironmentPropertySource("systemEnvironment", variables));

        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Apps.Empty.class)
                .environment(environment)
                .properties(INLINE)
                .run("--on", "x")) {
            assertThat(context.getBean(ParsedArguments.class))
                    .hasToString("inline {\"release\": \"1.10\", \"on\": \"x\", \"home\": \"${HOME}\"}");
        }
    }

    @Test
    void theDocumentOfHighestPrecedenceWinsWhole() {
        try (ConfigurableApplicationContext context = inProfile("other").run()) {
            assertThat(context.getBean(ParsedArguments.class)).hasToString("application {\"only\": \"no\"}");
        }
    }

    @Test
    void aMistakeHasItsRealLine() {
        assertThat(inProfile("typo").mistakes()).contains("inline.yml:17:9", "'type'");
    }

    @Test
    void whatCannotWorkPointsToTheSchemaFile() {
        assertThat(inProfile("late").mistakes()).contains("spring.profiles.active", "cli.yml");
        assertThat(inProfile("dotted").mistakes()).contains("inline.yml:25", "cli.yml");
        assertThat(Apps.of()
                        .with("spring.config.location=classpath:config/flat.properties")
                        .mistakes())
                .contains("flat.properties", "cli.yml");
    }

    private static Apps inProfile(String profile) {
        return Apps.of().with(INLINE, "spring.profiles.active=" + profile);
    }
}
