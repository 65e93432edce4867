package dev.cliparser.spring;

import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.install.ArchiveUpkeep;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.startup.RunHandover;
import dev.cliparser.spring.internal.support.RunMode;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Takes the place of {@code SpringApplication.run}, and answers help, the version, completion and plain usage errors
 * before Spring starts. It cannot see config files, so the parser's own settings must not stand in one.
 *
 * <pre>{@code
 * public static void main(String[] args) {
 *     CliApplication.run(App.class, args);
 * }
 * }</pre>
 */
public final class CliApplication {
    private CliApplication() {}

    /**
     * Answers help, the version, completion and plain usage errors, or else runs the application.
     *
     * @param application the class that would be passed to {@code SpringApplication.run}
     * @param args the arguments of {@code main}
     * @return the running context
     * @throws CliExitException if the run ends early or a handler returns a status. If it leaves {@code main}, the
     *     process exits quietly with that status
     */
    public static ConfigurableApplicationContext run(Class<?> application, String... args) {
        CliRun run = new CliRun(List.of(args), RunMode.of(RunMode.Kind.PROCESS));
        Ending ending = run.beforeBoot(application);
        if (ending != null) {
            if (System.getProperty(ArchiveUpkeep.LIST) != null) {
                ArchiveUpkeep.discardList();
            }
            CliExitException exit = ending.toException();
            ending.carryOut(exit);
            throw exit;
        }
        SpringApplication spring = new SpringApplication(application);
        RunHandover.attach(run, spring);
        return spring.run(args);
    }
}
