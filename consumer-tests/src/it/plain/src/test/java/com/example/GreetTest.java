package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import org.junit.jupiter.api.Test;

class GreetTest {
    @Test
    void greets() {
        CliTestResult result =
                CliTester.of(GreetApp.class).env("GREET_NAME", "Ada").run("--status", "3");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("Hello, Ada!");
        assertThat(result.values().get("name", String.class)).isEqualTo("Ada");
    }

    @Test
    void needsAName() {
        CliTestResult result = CliTester.of(GreetApp.class).run();

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--name");
    }
}
