package dev.cliparser.spring.internal.startup;

import dev.cliparser.spring.CliApplication;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/** Carries a head start from {@link CliApplication} to the starter's listeners, with no static state. */
public final class PreBootParserHolder implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private final PreBootParser headStart;

    private PreBootParserHolder(PreBootParser headStart) {
        this.headStart = headStart;
    }

    public static void attach(PreBootParser headStart, SpringApplication application) {
        application.addInitializers(new PreBootParserHolder(headStart));
    }

    public static @Nullable PreBootParser of(SpringApplication application) {
        for (ApplicationContextInitializer<?> initializer : application.getInitializers()) {
            if (initializer instanceof PreBootParserHolder carrier) {
                return carrier.headStart;
            }
        }
        return null;
    }

    @Override
    public void initialize(ConfigurableApplicationContext context) {}
}
