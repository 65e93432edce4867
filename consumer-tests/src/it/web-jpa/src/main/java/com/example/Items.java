package com.example;

import org.springframework.data.jpa.repository.JpaRepository;

interface Items extends JpaRepository<Item, String> {
    long countByTenant(String tenant);
}
