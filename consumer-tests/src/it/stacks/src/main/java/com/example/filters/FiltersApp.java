package com.example.filters;

import com.example.Pages;
import com.example.Site;
import dev.cliparser.spring.EnableCli;
import jakarta.servlet.Filter;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.client.ClientHttpRequestInterceptor;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@SpringBootApplication
@EnableCli(Site.class)
@Import(Pages.class)
public class FiltersApp {
    @Bean
    Filter filter(Site.Serve serve) {
        return (request, response, chain) -> chain.doFilter(request, response);
    }

    @Bean
    FilterRegistrationBean<Filter> registration(Filter filter) {
        return new FilterRegistrationBean<>(filter);
    }

    @Bean
    HandlerInterceptor interceptor(Site.Serve serve) {
        return new HandlerInterceptor() {};
    }

    @Bean
    WebMvcConfigurer configurer(Site.Serve serve) {
        return new WebMvcConfigurer() {};
    }

    @Bean
    ClientHttpRequestInterceptor noGuard(Site.Serve serve) {
        return (request, body, execution) -> execution.execute(request, body);
    }

    public static void main(String[] args) {
        SpringApplication.run(FiltersApp.class, args);
    }
}
