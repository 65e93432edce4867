package dev.cliparser.spring.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.samples.shop.billing.Invoice;
import dev.cliparser.spring.samples.shop.stock.Restock;
import dev.cliparser.spring.test.CliTester;
import org.junit.jupiter.api.Test;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Bean;

/** Subcommands in other packages. */
class ListedSubcommandsTest {
    @CliCommand(
            name = "shop",
            subcommands = {Invoice.class, Restock.class})
    record Shop(boolean verbose) {}

    @EnableCli(Shop.class)
    static class App {
        @CliHandler
        int invoice(Shop shop, Invoice invoice) {
            return shop.verbose() ? invoice.order() : 0;
        }

        @Bean
        ApplicationRunner restock(Restock restock) {
            return args -> System.out.println("restocking " + restock.all());
        }
    }

    @Test
    void theirRecordsAreHandledInjectedAndValidated() {
        CliTester shop = CliTester.of(App.class);

        assertThat(shop.run("--verbose", "invoice", "7").status()).isEqualTo(7);
        assertThat(shop.run("invoice", "7").out()).doesNotContain("restocking");
        assertThat(shop.run("restock", "--all").out()).contains("restocking true");
        assertThat(shop.run("invoice", "0").err()).contains("invalid value '0' for <order>");
        assertThat(shop.run().err()).contains("missing command: expected invoice or restock");
    }
}
