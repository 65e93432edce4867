package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

abstract class JpaSlice {
    @Autowired
    Items items;

    @Test
    void startsInSpiteOfARequiredOption() {
        items.save(new Item("anvil", "acme"));

        assertThat(items.countByTenant("acme")).isOne();
    }
}
