package com.example;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.EnableCli;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;

@SpringBootApplication
@EnableCli(BackupApp.Backup.class)
public class BackupApp {
    @CliCommand(name = "backup")
    record Backup(@CliOption(global = true) String store, Action action) {}

    sealed interface Action {}

    record Save(
            @CliOption(defaultValue = "30d") Duration keep,
            @CliArgument List<Path> files) implements Action {}

    record Restore(@CliArgument String id) implements Action {}

    @Component
    static class Saver {
        private final String store;
        private final Save save;

        Saver(@CliValue("store") String store, Save save) {
            this.store = store;
            this.save = save;
        }

        @CliHandler("save")
        void save() {
            System.out.println("Saving " + save.files() + " to " + store + " for "
                    + save.keep().toDays() + " days");
        }
    }

    @Component
    static class Restorer {
        @CliValue("store")
        String store;

        @CliHandler
        int restore(Restore restore) {
            System.out.println("Restoring " + restore.id() + " from " + store);
            return 5;
        }
    }

    public static void main(String[] args) {
        SpringApplication.run(BackupApp.class, args);
    }
}
