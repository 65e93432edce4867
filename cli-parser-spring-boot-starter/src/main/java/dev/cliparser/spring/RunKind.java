package dev.cliparser.spring;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.builder.ParentContextApplicationContextInitializer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;

/** Tells the starts of a {@code SpringApplication} that are not a user's run of the program. */
final class RunKind {
    private RunKind() {}

    static boolean isAotBuild() {
        return Boolean.getBoolean("spring.aot.processing");
    }

    /** Spring Cloud starts a second application, with no arguments, while the first prepares its environment. */
    static boolean isCloudBootstrap(SpringApplication application) {
        for (Object source : application.getAllSources()) {
            if (source instanceof Class<?> type && type.getName().endsWith(".BootstrapImportSelectorConfiguration")) {
                return true;
            }
        }
        return false;
    }

    /** Boot's test bootstrappers, those of slices too, leave their class name as a property. */
    static boolean isTest(ConfigurableEnvironment environment) {
        return environment.getPropertySources().get("Inlined Test Properties")
                        instanceof EnumerablePropertySource<?> inlined
                && Arrays.stream(inlined.getPropertyNames()).anyMatch(name -> name.endsWith("Bootstrapper"));
    }

    /** The run of the context that {@code SpringApplicationBuilder} has started as this application's parent. */
    static @Nullable CliRun ofParent(SpringApplication application) {
        for (ApplicationContextInitializer<?> initializer : application.getInitializers()) {
            if (initializer instanceof ParentContextApplicationContextInitializer parenting) {
                // The initializer tells its parent only by setting it.
                GenericApplicationContext probe = new GenericApplicationContext();
                parenting.initialize(probe);
                ApplicationContext parent = probe.getParent();
                return parent == null
                        ? null
                        : parent.getBeanProvider(CliRun.class).getIfAvailable();
            }
        }
        return null;
    }
}
