package dev.cliparser.spring.samples.twoapps;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** Applications in one package, so that each one's component scan finds the others. */
public final class TwoApplications {
    private TwoApplications() {}

    @SpringBootApplication
    public static class Server {}

    @CliCommand(name = "tool")
    record ToolOptions(boolean verbose) {}

    @SpringBootApplication
    @EnableCli(ToolOptions.class)
    public static class Tool {
        @CliHandler
        void work() {
            System.out.println("The tool works.");
        }
    }

    @CliCommand(name = "import")
    record ImportOptions(String file) {}

    @SpringBootApplication
    @EnableCli(ImportOptions.class)
    public static class Importer {
        @Bean
        ApplicationRunner importing(@CliValue("file") String file) {
            return args -> System.out.println("Importing " + file);
        }
    }

    @Component
    static class ImportHandler {
        @CliHandler
        void run(ImportOptions options) {
            System.out.println("Importing " + options.file());
        }
    }

    @Component
    record ImportRunner(ImportOptions options) implements CommandLineRunner {
        @Override
        public void run(String... args) {
            System.out.println("Importing " + options.file());
        }
    }
}
