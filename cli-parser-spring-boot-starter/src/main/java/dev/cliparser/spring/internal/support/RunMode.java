package dev.cliparser.spring.internal.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;

/**
 * What kind of start this is. It is worked out once, and others ask it what they may do.
 *
 * @param callerOfChild if this is the parent of a context that starts next, the code that starts both
 */
public record RunMode(Kind kind, @Nullable StackTraceElement callerOfChild) {
    public enum Kind {
        /** A user's run of the program. */
        PROCESS,
        CLI_TESTER,
        /** A {@code @SpringBootTest}, a slice, or a context that no {@code SpringApplication} starts. */
        SPRING_TEST,
        /** A servlet container deploys the application. A WAR that is started with {@code java -jar} is a process. */
        WAR,
        /** The JVM ends once the context is refreshed, as it does to record a class-data archive. */
        TRAINING,
        AOT_BUILD,
        AOT_BUILD_OF_TEST,
        /** Spring Cloud starts a second application, with no arguments, while the first prepares its environment. */
        CLOUD_BOOTSTRAP
    }

    public static RunMode of(Kind kind) {
        return new RunMode(kind, null);
    }

    /** Whether the process is a user's run, as far as that can be told before Boot starts. */
    public static boolean isProcess() {
        return !isAotBuild()
                && !CallStack.isInSpringTest()
                && System.getProperty(SpringNames.EXIT_ON_REFRESH_PROPERTY) == null;
    }

    public static boolean isAotBuild() {
        return Boolean.getBoolean(SpringNames.AOT_BUILD_PROPERTY);
    }

    /** Returns the mode of an application whose launcher has taken it for one of this mode. */
    public RunMode refine(SpringApplication application, ConfigurableEnvironment environment) {
        return new RunMode(kindOf(application, environment), CallStack.callerOfChild());
    }

    private Kind kindOf(SpringApplication application, ConfigurableEnvironment environment) {
        boolean test = isMarkedAsTest(environment);
        if (isAotBuild()) {
            return test ? Kind.AOT_BUILD_OF_TEST : Kind.AOT_BUILD;
        }
        for (Object source : application.getAllSources()) {
            if (source instanceof Class<?> type && SpringNames.isA(type, SpringNames.CLOUD_BOOTSTRAP_SOURCE)) {
                return Kind.CLOUD_BOOTSTRAP;
            }
        }
        if (test) {
            return Kind.SPRING_TEST;
        }
        for (ApplicationContextInitializer<?> initializer : application.getInitializers()) {
            if (SpringNames.isA(initializer.getClass(), SpringNames.WAR_INITIALIZER)) {
                return Kind.WAR;
            }
        }
        String exit = SpringProperties.getProperty(SpringNames.EXIT_ON_REFRESH_PROPERTY);
        return "onRefresh".equalsIgnoreCase(exit) ? Kind.TRAINING : kind;
    }

    /** Boot's test bootstrappers, those of slices too, leave their class name as a property. */
    private static boolean isMarkedAsTest(ConfigurableEnvironment environment) {
        return environment.getPropertySources().get(SpringNames.TEST_PROPERTY_SOURCE)
                        instanceof EnumerablePropertySource<?> inlined
                && Arrays.stream(inlined.getPropertyNames())
                        .anyMatch(name -> name.endsWith(SpringNames.TEST_PROPERTY_SUFFIX));
    }

    public boolean readsCommandLine() {
        return kind != Kind.AOT_BUILD && kind != Kind.AOT_BUILD_OF_TEST && kind != Kind.CLOUD_BOOTSTRAP;
    }

    public boolean mayPrompt() {
        return kind != Kind.SPRING_TEST;
    }

    /** Whether nobody waits for a context, so that a handler with {@code context = false} ends the run without one. */
    public boolean maySkipContext() {
        return kind == Kind.PROCESS || kind == Kind.CLI_TESTER;
    }

    /** Whether the standard streams are {@code CliTester}'s, which takes UTF-8 and puts the real ones back. */
    public boolean capturesOutput() {
        return kind == Kind.CLI_TESTER;
    }

    public boolean mayStartWithoutArguments() {
        return kind == Kind.SPRING_TEST || kind == Kind.WAR || kind == Kind.TRAINING;
    }

    /** Whether the settings in the home folder of whoever runs this count. A test must not depend on them. */
    public boolean readsUserSettings() {
        return kind != Kind.SPRING_TEST;
    }

    /** Whether a test can add definitions and properties. Those rank high, and some come only with the context. */
    public boolean takesInputFromTest() {
        return kind == Kind.SPRING_TEST;
    }

    /** Whether the chosen command's work is the point of the run, so that it must be done and may end the run. */
    public boolean servesUser() {
        return kind != Kind.SPRING_TEST;
    }

    /** Whether a tool may take over standard output and signals, and end with its runners. */
    public boolean ownsProcess() {
        return !isHosted() && !leavesWorkToChild();
    }

    public boolean leavesWorkToChild() {
        return callerOfChild != null;
    }

    /** Whether a test or a servlet container decides if there is a web application. */
    public boolean isHosted() {
        return kind == Kind.SPRING_TEST || kind == Kind.AOT_BUILD_OF_TEST || kind == Kind.WAR;
    }

    public boolean recordsConditions() {
        return kind == Kind.AOT_BUILD;
    }

    public boolean checksRecordedConditions() {
        return kind != Kind.SPRING_TEST && AotDetector.useGeneratedArtifacts();
    }
}
