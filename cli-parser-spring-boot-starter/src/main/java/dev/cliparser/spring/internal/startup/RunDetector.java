package dev.cliparser.spring.internal.startup;

import dev.cliparser.spring.internal.support.SpringNames;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.builder.ParentContextApplicationContextInitializer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;

/** Tells the starts of a {@code SpringApplication} that are not a user's run of the program. */
public final class RunDetector {
    private RunDetector() {}

    public static boolean isAotBuild() {
        return Boolean.getBoolean(SpringNames.AOT_BUILD_PROPERTY);
    }

    /** Spring Cloud starts a second application, with no arguments, while the first prepares its environment. */
    public static boolean isCloudBootstrap(SpringApplication application) {
        for (Object source : application.getAllSources()) {
            if (source instanceof Class<?> type && SpringNames.isA(type, SpringNames.CLOUD_BOOTSTRAP_SOURCE)) {
                return true;
            }
        }
        return false;
    }

    /** Boot's test bootstrappers, those of slices too, leave their class name as a property. */
    public static boolean isTest(ConfigurableEnvironment environment) {
        return environment.getPropertySources().get(SpringNames.TEST_PROPERTY_SOURCE)
                        instanceof EnumerablePropertySource<?> inlined
                && Arrays.stream(inlined.getPropertyNames())
                        .anyMatch(name -> name.endsWith(SpringNames.TEST_PROPERTY_SUFFIX));
    }

    /** Whether the JVM ends once the context is refreshed, as it does to record a class-data archive. */
    static boolean isTrainingRun() {
        return "onRefresh".equalsIgnoreCase(SpringProperties.getProperty(SpringNames.EXIT_ON_REFRESH_PROPERTY));
    }

    /** Whether a servlet container deploys the application. A WAR that is started with {@code java -jar} is not. */
    public static boolean isWar(SpringApplication application) {
        for (ApplicationContextInitializer<?> initializer : application.getInitializers()) {
            if (SpringNames.isA(initializer.getClass(), SpringNames.WAR_INITIALIZER)) {
                return true;
            }
        }
        return false;
    }

    /** The run of the context that {@code SpringApplicationBuilder} has started as this application's parent. */
    public static @Nullable CliSession ofParent(SpringApplication application) {
        for (ApplicationContextInitializer<?> initializer : application.getInitializers()) {
            if (initializer instanceof ParentContextApplicationContextInitializer parenting) {
                // The initializer tells its parent only by setting it.
                GenericApplicationContext probe = new GenericApplicationContext();
                parenting.initialize(probe);
                ApplicationContext parent = probe.getParent();
                return parent == null
                        ? null
                        : parent.getBeanProvider(CliSession.class).getIfAvailable();
            }
        }
        return null;
    }
}
