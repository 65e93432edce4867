package dev.cliparser.spring.samples.shop.stock;

public record Restock(boolean all) {}
