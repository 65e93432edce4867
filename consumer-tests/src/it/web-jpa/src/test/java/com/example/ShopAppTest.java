package com.example;

import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class ShopAppTest {
    /** The test that every new project has: it fails if the context does not start. */
    @Test
    void contextLoads() {}
}
