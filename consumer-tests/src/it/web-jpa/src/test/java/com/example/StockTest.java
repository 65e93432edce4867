package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(args = {"--tenant", "acme", "serve", "--port", "0"})
class StockTest {
    @Autowired
    Stock stock;

    @Test
    void belongsToTheTenant() {
        assertThat(stock.summary()).isEqualTo("acme has 0 items");
    }
}
