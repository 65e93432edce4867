package com.example.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.spring.internal.web.WebGuards;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;

/** The starter tells guards by the names of their types, so a type that Spring moves or renames must fail here. */
class GuardTypesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "jakarta.servlet.Filter",
                "org.springframework.aop.Advisor",
                "org.springframework.boot.web.servlet.FilterRegistrationBean",
                "org.springframework.boot.web.servlet.ServletContextInitializer",
                "org.springframework.boot.web.server.WebServerFactoryCustomizer",
                "org.springframework.http.server.reactive.HttpHandlerDecoratorFactory",
                "org.springframework.security.web.SecurityFilterChain",
                "org.springframework.security.web.server.SecurityWebFilterChain",
                "org.springframework.web.cors.CorsConfigurationSource",
                "org.springframework.web.reactive.config.WebFluxConfigurer",
                "org.springframework.web.reactive.function.server.HandlerFilterFunction",
                "org.springframework.web.server.WebFilter",
                "org.springframework.web.servlet.HandlerInterceptor",
                "org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport",
                "org.springframework.web.servlet.config.annotation.WebMvcConfigurer",
                "org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice"
            })
    void theseAreGuards(String type) throws ClassNotFoundException {
        assertThat(WebGuards.isGuard(Class.forName(type))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "web.embedded.tomcat.TomcatContextCustomizer, tomcat.TomcatContextCustomizer",
        "web.embedded.netty.NettyServerCustomizer, reactor.netty.NettyServerCustomizer"
    })
    void soAreThoseThatBoot4HasMoved(String inBoot3, String inBoot4) throws ClassNotFoundException {
        theseAreGuards(
                "org.springframework.boot." + (SpringBootVersion.getVersion().startsWith("3") ? inBoot3 : inBoot4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jakarta.servlet.Servlet",
                "org.springframework.boot.web.servlet.ServletRegistrationBean",
                "org.springframework.http.client.ClientHttpRequestInterceptor",
                "org.springframework.web.reactive.function.client.ExchangeFilterFunction"
            })
    void theseAreNone(String type) throws ClassNotFoundException {
        assertThat(WebGuards.isGuard(Class.forName(type))).isFalse();
    }
}
