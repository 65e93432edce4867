package dev.cliparser.spring.internal.web;

import dev.cliparser.spring.internal.beans.BeanDependencies;
import dev.cliparser.spring.internal.support.SpringNames;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;

/**
 * Keeps a web server from serving while a guard is missing. A guard is a bean that may stand between a request and its
 * handler, and it is missing if it needs the values of a command that was not chosen.
 */
public final class WebGuards {
    private static final String SETTING = "cli.optional-guards";

    // Spring has no type that all guards share, and Boot 4 has moved many. So they are told by Spring's own
    // conventions.
    private static final String SECURITY_PACKAGE = "org.springframework.security.";
    private static final List<String> WEB_PACKAGES = List.of(
            "jakarta.servlet.",
            "jakarta.ws.",
            "org.springframework.web.",
            "org.springframework.http.server.",
            "org.springframework.graphql.",
            "org.springframework.cloud.gateway.",
            "org.springframework.boot.web.",
            "org.springframework.boot.servlet.",
            "org.springframework.boot.webflux.",
            "org.springframework.boot.webmvc.",
            "org.springframework.boot.tomcat.",
            "org.springframework.boot.jetty.",
            "org.springframework.boot.reactor.");
    private static final List<String> NAME_ENDINGS = List.of(
            "Filter",
            "FilterFunction",
            "FilterRegistrationBean",
            "Interceptor",
            "Configurer",
            "ConfigurationSupport",
            "BodyAdvice",
            "CorsConfigurationSource",
            "HttpHandlerDecoratorFactory",
            "FactoryCustomizer",
            "ContextCustomizer",
            "ServerCustomizer",
            "HandlerBuilderCustomizer");

    private WebGuards() {}

    /** The names of the guards among beans that cannot be made, less those that the author can do without. */
    public static List<String> among(List<BeanDependencies> missing, Environment environment) {
        List<String> optional = Binder.get(environment)
                .bind(SETTING, Bindable.listOf(String.class))
                .orElseGet(List::of);
        return missing.stream()
                .filter(bean -> !optional.contains(bean.name()) && isGuard(bean.type()))
                .map(BeanDependencies::name)
                .toList();
    }

    /** Has every request refused, and returns whether this context serves any. */
    public static boolean rejectRequests(
            Object context, DefaultListableBeanFactory factory, ConfigurableEnvironment environment) {
        WebApplicationType type = SpringNames.webTypeOf(context);
        if (type == WebApplicationType.SERVLET) {
            RejectingServletFilter.register(factory);
            // Actuator's server on a port of its own would not have the filter, so it does not listen.
            if (environment.containsProperty("management.server.port")) {
                environment
                        .getPropertySources()
                        .addFirst(new MapPropertySource("cliMissingGuards", Map.of("management.server.port", "-1")));
            }
        } else if (type == WebApplicationType.REACTIVE) {
            RejectingWebFilter.register(factory);
        }
        return type != WebApplicationType.NONE;
    }

    public static boolean isGuard(Class<?> type) {
        boolean mayAddFilters =
                SpringNames.isA(type, "ServletContextInitializer") && !SpringNames.isA(type, "RegistrationBean");
        return mayAddFilters || Advisor.class.isAssignableFrom(type) || isNamedAsGuard(type);
    }

    private static boolean isNamedAsGuard(@Nullable Class<?> type) {
        if (type == null) {
            return false;
        }
        String name = type.getName();
        // Those of HTTP clients guard nothing.
        boolean ofServer = WEB_PACKAGES.stream().anyMatch(name::startsWith) && !name.contains("client.");
        return name.startsWith(SECURITY_PACKAGE)
                || (ofServer && NAME_ENDINGS.stream().anyMatch(name::endsWith))
                || isNamedAsGuard(type.getSuperclass())
                || Arrays.stream(type.getInterfaces()).anyMatch(WebGuards::isNamedAsGuard);
    }
}
