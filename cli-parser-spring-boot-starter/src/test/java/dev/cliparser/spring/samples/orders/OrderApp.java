package dev.cliparser.spring.samples.orders;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@EnableCli(OrderApp.Shop.class)
public class OrderApp {
    @CliCommand(
            name = "shop",
            subcommands = {Order.class, Cancel.class})
    record Shop() {}

    record Order(@CliArgument String item) {}

    record Cancel(@CliArgument int number) {}

    @CliHandler
    int order(Order order) {
        System.out.println("Ordered " + order.item());
        return 0;
    }

    @CliHandler
    int cancel(Cancel cancel) {
        System.err.println("There is no order " + cancel.number());
        return 3;
    }

    public static void main(String[] args) {
        SpringApplication.run(OrderApp.class, args);
    }
}
