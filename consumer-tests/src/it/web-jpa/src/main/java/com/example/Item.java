package com.example;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
class Item {
    @Id
    private String name;

    private String tenant;

    protected Item() {}

    Item(String name, String tenant) {
        this.name = name;
        this.tenant = tenant;
    }
}
