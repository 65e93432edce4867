package dev.cliparser.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;

/**
 * Names in Spring's projects that the starter depends on without a compiler to check them: they are internal, optional,
 * or differ between Boot 3 and 4. The consumer projects check each against the real part.
 */
final class SpringNames {
    static final String AOT_BUILD_PROPERTY = "spring.aot.processing";
    static final String EXIT_ON_REFRESH_PROPERTY = "spring.context.exit";

    static final String TEST_PACKAGE = "org.springframework.boot.test.";
    static final String TEST_PROPERTY_SOURCE = "Inlined Test Properties";
    static final String TEST_PROPERTY_SUFFIX = "Bootstrapper";
    static final String SPY_POST_PROCESSOR_BEAN =
            "org.springframework.test.context.bean.override.internalWrapEarlyBeanPostProcessor";

    /** The property source through which Boot reads all the others. */
    static final String ATTACHED_PROPERTY_SOURCE = "configurationProperties";

    static final String LAUNCHER_PACKAGE = "org.springframework.boot.loader.";
    static final String DEVTOOLS_THREAD = "restartedMain";
    static final String PARENT_STARTING_METHOD = "configureAsChildIfNecessary";
    static final String CONDITION_REPORT_LOGGER = "org.springframework.boot.autoconfigure.logging";
    static final String CLOUD_TASK_PACKAGE = "org.springframework.cloud.task.";
    static final String CLOUD_TASK_BEAN = "taskLifecycleListener";

    // Simple names, for isA, since Boot 4 has moved most of these types.
    static final String CLOUD_BOOTSTRAP_SOURCE = "BootstrapImportSelectorConfiguration";
    static final String WAR_INITIALIZER = "ServletContextApplicationContextInitializer";
    static final String WEB_SERVER_FACTORY = "WebServerFactory";
    static final String SERVLET_CONTEXT = "WebApplicationContext";
    static final String REACTIVE_CONTEXT = "ReactiveWebApplicationContext";
    static final String BATCH_RUNNER = "JobLauncherApplicationRunner";
    static final String PROPERTY_CONDITION = "OnPropertyCondition";
    static final String EXPRESSION_CONDITION = "OnExpressionCondition";
    static final String NESTED_CONDITION = "AbstractNestedCondition";

    private SpringNames() {}

    /** Whether a class is, extends or implements the type of Spring's that has this simple name. */
    static boolean isA(@Nullable Class<?> type, String simpleName) {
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
    static boolean isInfrastructure(String className) {
        return className.startsWith("org.springframework.boot.")
                || className.startsWith("org.springframework.context.");
    }

    static WebApplicationType webTypeOf(Object context) {
        if (isA(context.getClass(), SERVLET_CONTEXT)) {
            return WebApplicationType.SERVLET;
        }
        return isA(context.getClass(), REACTIVE_CONTEXT) ? WebApplicationType.REACTIVE : WebApplicationType.NONE;
    }
}
