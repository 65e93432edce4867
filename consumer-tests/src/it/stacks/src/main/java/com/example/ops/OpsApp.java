package com.example.ops;

import dev.cliparser.spring.CliTool;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@CliTool
public class OpsApp {
    public static void main(String[] args) {
        SpringApplication.run(OpsApp.class, args);
    }
}
