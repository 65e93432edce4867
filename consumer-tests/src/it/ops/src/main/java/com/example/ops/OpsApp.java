package com.example.ops;

import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.core.env.Environment;

@SpringBootApplication
@EnableCli(Ops.class)
@CliTool(json = true)
public class OpsApp {
    record Port(int number, String address) {}

    @CliHandler(context = false)
    static String ping(Ops.Ping ping, Environment environment) {
        return "pong from " + environment.getProperty("ops.site");
    }

    @CliHandler(context = false)
    static Stream<Port> ports(Ops.Ports ports) {
        return IntStream.range(0, ports.count()).mapToObj(number -> new Port(number, "localhost:" + number));
    }

    @CliHandler(context = false)
    static String login(Ops.Login login) {
        return "The token has " + login.token().reveal().length() + " characters";
    }

    public static void main(String[] args) {
        CliApplication.run(OpsApp.class, args);
    }
}
