package com.example.ops;

import jakarta.annotation.PostConstruct;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;

/** No part of the tool: all that a Tab must not start. Each leaves a file. */
@Configuration(proxyBeanMethods = false)
@Profile("everything")
@EnableScheduling
class Everything implements ApplicationRunner, SmartLifecycle {
    private final Path folder;

    Everything(@Value("${ops.folder}") String folder) {
        this.folder = Path.of(folder);
    }

    @PostConstruct
    void made() {
        mark("made");
    }

    @Scheduled(fixedDelay = 100_000)
    void tick() {
        mark("scheduled");
    }

    @Override
    public void run(ApplicationArguments arguments) {
        mark("runner");
    }

    @Override
    public void start() {
        mark("started");
    }

    @Override
    public void stop() {}

    @Override
    public boolean isRunning() {
        return false;
    }

    private void mark(String name) {
        try {
            Files.writeString(folder.resolve(name + ".mark"), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
