package com.example.flux;

import com.example.Pages;
import com.example.Site;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;

@SpringBootApplication
@EnableCli(Site.class)
@Import(Pages.class)
public class FluxApp {
    @Bean
    SecurityWebFilterChain guard(ServerHttpSecurity http, Site.Serve serve) {
        return http.authorizeExchange(exchanges -> exchanges.anyExchange().authenticated())
                .httpBasic(basic -> {})
                .build();
    }

    public static void main(String[] args) {
        SpringApplication.run(FluxApp.class, args);
    }
}
