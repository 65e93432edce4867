package dev.cliparser.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/** Carries a head start from {@link CliApplication} to the starter's listeners, with no static state. */
final class HeadStartCarrier implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private final HeadStart headStart;

    private HeadStartCarrier(HeadStart headStart) {
        this.headStart = headStart;
    }

    static void attach(HeadStart headStart, SpringApplication application) {
        application.addInitializers(new HeadStartCarrier(headStart));
    }

    static @Nullable HeadStart of(SpringApplication application) {
        for (ApplicationContextInitializer<?> initializer : application.getInitializers()) {
            if (initializer instanceof HeadStartCarrier carrier) {
                return carrier.headStart;
            }
        }
        return null;
    }

    @Override
    public void initialize(ConfigurableApplicationContext context) {}
}
