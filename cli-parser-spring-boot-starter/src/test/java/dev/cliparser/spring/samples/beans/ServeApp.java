package dev.cliparser.spring.samples.beans;

import dev.cliparser.Option;
import dev.cliparser.ValueType;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class ServeApp {
    static final Option<Integer> PORT =
            Option.builder("port", ValueType.INT).required().build();

    @Bean
    Option<Integer> port() {
        return PORT;
    }

    public static void main(String[] args) {
        SpringApplication.run(ServeApp.class, args);
    }
}
