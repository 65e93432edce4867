package com.example;

import dev.cliparser.spring.CliValue;
import org.springframework.stereotype.Service;

@Service
class Stock {
    private final String tenant;
    private final Items items;

    Stock(@CliValue("tenant") String tenant, Items items) {
        this.tenant = tenant;
        this.items = items;
    }

    String summary() {
        return tenant + " has " + items.countByTenant(tenant) + " items";
    }
}
