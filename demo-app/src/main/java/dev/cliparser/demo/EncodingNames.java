package dev.cliparser.demo;

import dev.cliparser.Command;
import dev.cliparser.Completer;
import dev.cliparser.Values;
import dev.cliparser.spring.CommandCustomizer;
import java.nio.charset.Charset;
import java.util.List;

/** Completes {@code --encoding} with what this JVM can read, which no script could know in advance. */
final class EncodingNames implements CommandCustomizer, Completer {
    @Override
    public void customize(Command.Builder root) {
        root.editCommand("count", count -> count.editOption("encoding", encoding -> encoding.completer(this)));
    }

    @Override
    public List<String> complete(String start, Values line) {
        return List.copyOf(Charset.availableCharsets().keySet());
    }
}
