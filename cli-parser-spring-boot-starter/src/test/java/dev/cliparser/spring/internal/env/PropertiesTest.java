package dev.cliparser.spring.internal.env;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.ParsedArguments;
import dev.cliparser.Source;
import dev.cliparser.spring.fixtures.Apps;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

class PropertiesTest {
    private static final String SHOP = "cli.schema=classpath:schemas/shop.yml";
    private static final String FILES = "spring.config.location=classpath:config/shop.yml";

    @ImportAutoConfiguration(PropertyPlaceholderAutoConfiguration.class)
    static class Motto {
        @Bean
        StringBuilder motto(@Value("${shop.motto}") String motto) {
            return new StringBuilder(motto);
        }
    }

    @Test
    void aTypedOptionOverridesItsPropertyInAFormThatBootReads() {
        String[] line = {"--timeout=1h30m", "--limit=1k", "--tag=c", "--tag=d,e", "--level=A_b=2", "--port=0b11"};
        try (ConfigurableApplicationContext context =
                Apps.of().with(SHOP, FILES).run(line)) {
            Binder binder = Binder.get(context.getEnvironment());

            assertThat(binder.bind("shop.timeout", Duration.class).get()).hasMinutes(90);
            assertThat(context.getEnvironment().getProperty("shop.limit")).isEqualTo("1024");
            assertThat(context.getEnvironment().getProperty("server.port")).isEqualTo("3");
            assertThat(binder.bind("shop.tags", Bindable.listOf(String.class)).get())
                    .containsExactly("c", "d,e");
            assertThat(binder.bind("shop.levels", Bindable.mapOf(String.class, String.class))
                            .get())
                    .containsEntry("A_b", "2");
        }
    }

    @Test
    void anUntypedOptionReadsItsPropertyByBootsRules() {
        try (ConfigurableApplicationContext context =
                Apps.of().with(SHOP, FILES).run()) {
            ParsedArguments parsed = context.getBean(ParsedArguments.class);

            assertThat(parsed.get("timeout", Duration.class)).hasMillis(500);
            assertThat(parsed.get("limit", Long.class)).isEqualTo(2048);
            assertThat(parsed.get("port", Integer.class)).isEqualTo(16);
            assertThat(parsed.getList("tag", String.class)).isEqualTo(List.of("a", "b"));
            assertThat(parsed.getMap("level", String.class)).isEqualTo(Map.of("x", "1"));
            assertThat(parsed.source("motto")).isEqualTo(Source.PROPERTY);
        }
    }

    @Test
    void aDefaultIsThePropertysLastResort() {
        try (ConfigurableApplicationContext context =
                Apps.of().with(SHOP, "shop.timeout=2s").run()) {
            assertThat(context.getEnvironment().getProperty("server.port")).isEqualTo("8080");
            assertThat(context.getEnvironment().getProperty("shop.timeout")).isEqualTo("2s");
            assertThat(context.getEnvironment().getActiveProfiles()).containsExactly("plain");
            assertThat(context.getBean(ParsedArguments.class).source("port")).isEqualTo(Source.DEFAULT);
        }
    }

    @Test
    void optionsChooseProfilesAndConfigFiles() {
        assertThat(environment("--profile", "night").getProperty("shop.motto")).isEqualTo("at night");
        assertThat(environment("--config", "classpath:config/extra.yml").getActiveProfiles())
                .containsExactly("night");
    }

    @Test
    void anOptionsValueIsNeverAProperty() {
        Environment environment = environment("--note", "--server.port=1", "--note-less.x=2");

        assertThat(environment.getProperty("server.port", Integer.class)).isEqualTo(16);
        assertThat(environment.getProperty("note-less.x")).isEqualTo("2");
    }

    @Test
    void aCommandsPropertiesRankBetweenConfigFilesAndTypedOnes() {
        assertThat(environment("serve").getProperty("shop.motto")).isEqualTo("from file");
        assertThat(environment("migrate").getProperty("shop.motto")).isEqualTo("moving");
        assertThat(environment("migrate", "--shop.motto=typed").getProperty("shop.motto"))
                .isEqualTo("typed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"${user.home}", "${nope}", "a ${b:c} ${d", "${", "\\${x}", "${a${b}}", "$5 \\ }", ""})
    void placeholdersArriveAsTyped(String text) {
        try (ConfigurableApplicationContext context =
                Apps.of(Motto.class).with(SHOP).run("--motto", text)) {
            assertThat(context.getEnvironment().getProperty("shop.motto")).isEqualTo(text);
            assertThat(Binder.get(context.getEnvironment())
                            .bind("shop.motto", String.class)
                            .get())
                    .isEqualTo(text);
            assertThat(context.getBean(StringBuilder.class)).hasToString(text);
        }
    }

    @Test
    void anExpressionIsAnInvalidValue() {
        assertThat(Apps.of().with(SHOP).exit("--motto", "#{1+1}"))
                .hasMessageContaining("invalid value '#{1+1}' for '--motto': must not contain '#{'");
    }

    @Test
    void anErrorInAPropertyNamesItsOrigin() {
        assertThat(Apps.of()
                        .with(SHOP, "spring.config.location=classpath:config/broken.yml")
                        .exit())
                .hasMessageContainingAll("'many'", "server.port", "broken.yml", "1:14");
    }

    @Test
    void theContextStageCannotPublish() {
        assertThat(Apps.of().with(SHOP, "cli.stage=context").mistakes())
                .contains("options.motto.property", "commands.migrate.properties", "context stage");
    }

    @Test
    void theVersionAndTheNameComeFromTheEnvironment() {
        assertThat(Apps.of()
                        .with(SHOP, "shop.release=7", "cli.program-name=till")
                        .exit("-V"))
                .hasMessage("till 7\n");
        assertThat(Apps.of()
                        .with("spring.config.location=classpath:config/inline.yml")
                        .exit("-V", "--spring.application.version=3"))
                .hasMessage("inline 3\n");
    }

    private static Environment environment(String... args) {
        try (ConfigurableApplicationContext context =
                Apps.of().with(SHOP, FILES).run(args)) {
            return context.getEnvironment();
        }
    }
}
