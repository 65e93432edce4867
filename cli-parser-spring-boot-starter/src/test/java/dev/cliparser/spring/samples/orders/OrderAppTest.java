package dev.cliparser.spring.samples.orders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import org.junit.jupiter.api.Test;

class OrderAppTest {
    private final CliTester shop = CliTester.of(OrderApp.class);

    @Test
    void orders() {
        CliTestResult result = shop.run("order", "tea");

        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("Ordered tea");
    }

    @Test
    void failsForAnUnknownOrder() {
        assertThat(shop.run("cancel", "7").status()).isEqualTo(3);
    }
}
