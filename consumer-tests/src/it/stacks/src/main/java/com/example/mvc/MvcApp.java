package com.example.mvc;

import com.example.Pages;
import com.example.Site;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.support.SpringBootServletInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

@SpringBootApplication
@EnableCli(Site.class)
@Import(Pages.class)
public class MvcApp extends SpringBootServletInitializer {
    @Bean
    SecurityFilterChain guard(HttpSecurity http, Site.Serve serve) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .httpBasic(basic -> basic.realmName(serve.realm()))
                .build();
    }

    public static void main(String[] args) {
        SpringApplication.run(MvcApp.class, args);
    }
}
