package com.example;

import dev.cliparser.spring.CliHandler;
import jakarta.persistence.EntityManager;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
class Migration {
    private final Shop shop;
    private final EntityManager entities;

    Migration(Shop shop, EntityManager entities) {
        this.shop = shop;
        this.entities = entities;
    }

    /** {@code persist} refuses to work outside a transaction, so this must be called through the proxy. */
    @CliHandler
    @Transactional
    public int migrate(Shop.Migrate migrate) {
        migrate.items().forEach(name -> entities.persist(new Item(name, shop.tenant())));
        return 0;
    }
}
