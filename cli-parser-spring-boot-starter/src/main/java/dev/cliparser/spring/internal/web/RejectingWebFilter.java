package dev.cliparser.spring.internal.web;

import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Answers every request with 503. No other class refers to WebFlux, which is an optional dependency. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class RejectingWebFilter implements WebFilter {
    private RejectingWebFilter() {}

    static void register(SingletonBeanRegistry registry) {
        registry.registerSingleton(RejectingWebFilter.class.getName(), new RejectingWebFilter());
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        exchange.getResponse().setStatusCode(HttpStatus.SERVICE_UNAVAILABLE);
        return exchange.getResponse().setComplete();
    }
}
