package dev.cliparser.benchmarks.boot.ping;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The same command twice, without a context and with one. */
@SpringBootApplication
@EnableCli(PingApp.Ops.class)
@CliTool
public class PingApp {
    @CliCommand(
            name = "ops",
            subcommands = {Ping.class, PingInContext.class})
    record Ops() {}

    record Ping(@CliOption(defaultValue = "here") String host) {}

    record PingInContext(@CliOption(defaultValue = "here") String host) {}

    @CliHandler(context = false)
    static void ping(Ping ping) {
        System.out.println("pong " + ping.host());
    }

    @CliHandler
    void ping(PingInContext ping) {
        System.out.println("pong " + ping.host());
    }

    public static void main(String[] args) {
        SpringApplication.run(PingApp.class, args);
    }
}
