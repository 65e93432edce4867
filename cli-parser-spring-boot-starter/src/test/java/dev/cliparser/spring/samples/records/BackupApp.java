package dev.cliparser.spring.samples.records;

import dev.cliparser.spring.EnableCli;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
@EnableCli(Backup.class)
public class BackupApp {
    @Bean
    ApplicationRunner save(Backup.Save save) {
        return args -> System.out.println("Saving " + save.files());
    }

    @Bean
    ApplicationRunner restore(Backup.Restore restore) {
        return args -> System.out.println("Restoring " + restore.id());
    }

    public static void main(String[] args) {
        SpringApplication.run(BackupApp.class, args);
    }
}
