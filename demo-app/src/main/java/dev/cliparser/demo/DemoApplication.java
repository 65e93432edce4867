package dev.cliparser.demo;

import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the tool: {@code java -jar demo-app.jar count README.md}. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableCli(
        value = {CountOptions.class, FindOptions.class},
        customizers = EncodingNames.class)
@CliTool(json = true)
public final class DemoApplication {
    private DemoApplication() {}

    /** Runs one command. */
    public static void main(String[] args) {
        CliApplication.run(DemoApplication.class, args);
    }
}
