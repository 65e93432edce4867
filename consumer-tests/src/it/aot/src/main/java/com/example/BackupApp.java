package com.example;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.EnableCli;
import jakarta.servlet.Filter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

@SpringBootApplication
@EnableCli(BackupApp.Backup.class)
public class BackupApp {
    @CliCommand(name = "backup")
    record Backup(
            @CliOption(global = true) String store,

            @CliOption(property = "backup.dry-run", negatable = true)
            boolean dryRun,

            @CliOption(property = "backup.threads") Optional<Integer> threads,
            @CliOption(property = "spring.profiles.active") Optional<String> profile,
            Action action) {}

    sealed interface Action {}

    record Save(
            @CliOption(defaultValue = "30d") Duration keep,
            @CliArgument List<Path> files) implements Action {}

    record Restore(@CliArgument String id) implements Action {}

    @CliCommand(properties = "spring.main.web-application-type=none")
    record Prune() implements Action {}

    @Bean
    @ConditionalOnProperty(name = "backup.dry-run", havingValue = "true")
    String pretender() {
        return "";
    }

    @Bean
    @ConditionalOnExpression("${backup.threads:1} > 1")
    String pool() {
        return "";
    }

    @Component
    @Profile("offsite")
    static class Uploader {}

    @Bean
    Filter audit(Restore restore) {
        return (request, response, chain) -> chain.doFilter(request, response);
    }

    @Component
    static class Saver {
        private final String store;
        private final Save save;

        Saver(@CliValue("store") String store, Save save) {
            this.store = store;
            this.save = save;
        }

        @CliHandler("save")
        int save() {
            System.out.println("Saving " + save.files() + " to " + store + " for "
                    + save.keep().toDays() + " days");
            return 0;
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
