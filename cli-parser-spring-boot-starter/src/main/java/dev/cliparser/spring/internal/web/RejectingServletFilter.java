package dev.cliparser.spring.internal.web;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Answers every request with 503. No other class refers to the servlet API, which is an optional dependency. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class RejectingServletFilter implements Filter {
    private RejectingServletFilter() {}

    static void register(SingletonBeanRegistry registry) {
        registry.registerSingleton(RejectingServletFilter.class.getName(), new RejectingServletFilter());
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) {
        // sendError would go on to the application's error page.
        ((HttpServletResponse) response).setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    }
}
