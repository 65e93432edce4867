package dev.cliparser.probe;

import dev.cliparser.UsageException;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.core.env.Environment;

/** A tool that shows what its launcher has done to it. The tests pack it into a copy of the demo's jar. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableCli(Probe.Options.class)
@CliTool
public class Probe {
    @CliCommand(name = "probe")
    public record Options(String show) {}

    /** With its default method, it is initialized along with any class that implements it. */
    interface Noisy {
        Path LOG = note("initialized");

        default void unused() {}
    }

    interface Task extends Noisy {
        void run();
    }

    /** Before Java 25, only Boot's launcher can start it. */
    public static class HiddenMain {
        @SuppressWarnings("IncorrectMainMethod")
        static void main(String[] args) {
            CliApplication.run(Probe.class, args);
        }
    }

    private final Environment environment;

    Probe(Environment environment) {
        this.environment = environment;
    }

    public static void main(String[] args) {
        CliApplication.run(Probe.class, args);
    }

    @CliHandler
    int run(Options options) throws IOException, InterruptedException {
        switch (options.show()) {
            case "locale" -> {
                System.out.println(System.getProperty("sun.jnu.encoding"));
                System.out.println(Locale.getDefault() + " " + Locale.getDefault(Locale.Category.FORMAT));
                return new ProcessBuilder("sh", "-c", "env | grep -E '^(LANG|LC_)' | sort | xargs")
                        .inheritIO()
                        .start()
                        .waitFor();
            }
            case "lambda" -> {
                Task task = () -> note("ran");
                task.run();
            }
            case "input" -> System.out.print(new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
            case "profile" -> System.out.println(String.join(",", environment.getActiveProfiles()));
            case "failure" -> {
                return 7;
            }
            default -> throw new UsageException("nothing to show");
        }
        return 0;
    }

    private static Path note(String line) {
        try {
            Path log = Path.of(System.getenv("HOME"), "log");
            return Files.writeString(log, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
