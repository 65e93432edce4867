package dev.cliparser.benchmarks.boot.web;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** One controller and one entity, which join any application that lists this as an auto-configuration. */
@AutoConfiguration
@AutoConfigurationPackage
public class Shop {
    @Entity
    static class Item {
        @Id
        long id;
    }

    @RestController
    static class Items {
        @GetMapping("/")
        String list() {
            return "none";
        }
    }
}
