package dev.cliparser.spring.internal.startup;

import dev.cliparser.spring.CliApplication;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/** Carries the pre-boot parser from {@link CliApplication} to the starter's listeners, with no static state. */
public final class PreBootParserHolder implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private final PreBootParser preBootParser;

    private PreBootParserHolder(PreBootParser preBootParser) {
        this.preBootParser = preBootParser;
    }

    public static void attach(PreBootParser preBootParser, SpringApplication application) {
        application.addInitializers(new PreBootParserHolder(preBootParser));
    }

    public static @Nullable PreBootParser of(SpringApplication application) {
        for (ApplicationContextInitializer<?> initializer : application.getInitializers()) {
            if (initializer instanceof PreBootParserHolder carrier) {
                return carrier.preBootParser;
            }
        }
        return null;
    }

    @Override
    public void initialize(ConfigurableApplicationContext context) {}
}
