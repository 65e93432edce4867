package com.example.ops;

import dev.cliparser.Completer;
import dev.cliparser.Values;
import java.util.List;

record ProjectNames(Projects projects) implements Completer {
    @Override
    public List<String> complete(String start, Values line) {
        return projects.findByNameStartingWith(start).stream()
                .map(Project::getName)
                .toList();
    }
}
