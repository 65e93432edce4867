package dev.cliparser.spring.internal.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;

/**
 * Names in Spring's projects that the starter depends on without a compiler to check them: they are internal, optional,
 * or differ between Boot 3 and 4. The consumer projects check each against the real part.
 */
public final class SpringNames {
    public static final String AOT_BUILD_PROPERTY = "spring.aot.processing";
    public static final String EXIT_ON_REFRESH_PROPERTY = "spring.context.exit";

    static final String TEST_PACKAGE = "org.springframework.boot.test.";
    public static final String TEST_PROPERTY_SOURCE = "Inlined Test Properties";
    public static final String TEST_PROPERTY_SUFFIX = "Bootstrapper";
    public static final String SPY_POST_PROCESSOR_BEAN =
            "org.springframework.test.context.bean.override.internalWrapEarlyBeanPostProcessor";

    /** The property source through which Boot reads all the others. */
    public static final String ATTACHED_PROPERTY_SOURCE = "configurationProperties";

    static final List<String> SINGLE_BEAN_METHODS = List.of("doGetBean", "getBean", "resolveBean", "resolveNamedBean");
    static final List<String> BEAN_LISTING_METHODS = List.of("getBeansOfType", "getBeansWithAnnotation");

    static final String LAUNCHER_PACKAGE = "org.springframework.boot.loader.";
    static final String DEVTOOLS_THREAD = "restartedMain";
    static final String PARENT_STARTING_METHOD = "configureAsChildIfNecessary";
    public static final String CONDITION_REPORT_LOGGER = "org.springframework.boot.autoconfigure.logging";
    public static final String CLOUD_TASK_PACKAGE = "org.springframework.cloud.task.";
    public static final String CLOUD_TASK_BEAN = "taskLifecycleListener";

    /** A part of the name of Boot's listener, in both lines. */
    public static final String PREINITIALIZER = ".BackgroundPreinitializ";

    public static final String FLYWAY = "org.flywaydb.core.Flyway";
    public static final String LIQUIBASE_FOR_TENANTS = "liquibase.integration.spring.MultiTenantSpringLiquibase";

    // Simple names, for isA, since Boot 4 has moved most of these types.
    public static final String CLOUD_BOOTSTRAP_SOURCE = "BootstrapImportSelectorConfiguration";
    public static final String WAR_INITIALIZER = "ServletContextApplicationContextInitializer";
    public static final String WEB_SERVER_FACTORY = "WebServerFactory";
    static final String SERVLET_CONTEXT = "WebApplicationContext";
    static final String REACTIVE_CONTEXT = "ReactiveWebApplicationContext";
    public static final String LOGBACK_SYSTEM = "LogbackLoggingSystem";
    public static final String LOG4J_SYSTEM = "Log4J2LoggingSystem";
    public static final String BATCH_RUNNER = "JobLauncherApplicationRunner";
    public static final String PROPERTY_CONDITION = "OnPropertyCondition";
    public static final String EXPRESSION_CONDITION = "OnExpressionCondition";
    public static final String NESTED_CONDITION = "AbstractNestedCondition";
    public static final String ENTITY_MANAGER_FACTORY_BEAN = "AbstractEntityManagerFactoryBean";
    public static final String SESSION_FACTORY_BEAN = "LocalSessionFactoryBean";

    /** They run scripts, but none of Boot's detectors knows them. */
    public static final List<String> OTHER_DATABASE_INITIALIZERS =
            List.of("DataSourceInitializer", "ConnectionFactoryInitializer");

    private SpringNames() {}

    /** Whether a class is, extends or implements the type of Spring's that has this simple name. */
    public static boolean isA(@Nullable Class<?> type, String simpleName) {
        if (type == null) {
            return false;
        }
        String name = type.getName();
        boolean found = name.startsWith("org.springframework.") && name.endsWith("." + simpleName);
        for (Class<?> contract : type.getInterfaces()) {
            found = found || isA(contract, simpleName);
        }
        return found || isA(type.getSuperclass(), simpleName);
    }

    /** Whether a class is one of those that Boot brings to every application. */
    public static boolean isInfrastructure(String className) {
        return className.startsWith("org.springframework.boot.")
                || className.startsWith("org.springframework.context.");
    }

    public static WebApplicationType webTypeOf(Object context) {
        if (isA(context.getClass(), SERVLET_CONTEXT)) {
            return WebApplicationType.SERVLET;
        }
        return isA(context.getClass(), REACTIVE_CONTEXT) ? WebApplicationType.REACTIVE : WebApplicationType.NONE;
    }
}
