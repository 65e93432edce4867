package dev.cliparser.spring.samples.handlers;

import dev.cliparser.UsageException;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.ConditionalOnCommand;
import dev.cliparser.spring.EnableCli;
import jakarta.validation.constraints.Min;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** An application whose handlers end it in each possible way. */
@Configuration(proxyBeanMethods = false)
@EnableCli(ShopApp.Shop.class)
@Import({ShopApp.Orders.class, ShopApp.Serving.class})
public class ShopApp {
    @CliCommand(name = "shop")
    record Shop(Action action) {}

    sealed interface Action {}

    record Order(
            @CliArgument String item,
            @CliOption(defaultValue = "1") @Min(1) int count) implements Action {}

    record Serve() implements Action {}

    static class Orders {
        @CliHandler
        int order(Order order) {
            if (order.item().isBlank()) {
                throw UsageException.forParameter("item", "must not be blank");
            }
            System.out.println("Ordered " + order.count() + " " + order.item());
            return order.count() > 10 ? 3 : 0;
        }
    }

    @Configuration
    @ConditionalOnCommand("serve")
    static class Serving {
        @CliHandler("serve")
        void announce() {
            System.out.println("Open for business");
        }
    }

    /** Stands for a server: the JVM does not end by itself while its thread lives. */
    @Bean
    AutoCloseable server() {
        new Thread(() -> LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(10))).start();
        return () -> System.out.println("Closed");
    }

    public static void main(String[] args) {
        ConfigurableApplicationContext context = SpringApplication.run(ShopApp.class, args);
        System.out.println("Running: " + context.isRunning());
        System.exit(SpringApplication.exit(context));
    }
}
