package dev.cliparser.demo;

import dev.cliparser.spring.EnableCli;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the tool: {@code java -jar demo-app.jar count README.md}. Only the chosen command's runner is made. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableCli({CountOptions.class, FindOptions.class})
public final class DemoApplication {
    private DemoApplication() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        System.exit(SpringApplication.exit(SpringApplication.run(DemoApplication.class, args)));
    }
}
