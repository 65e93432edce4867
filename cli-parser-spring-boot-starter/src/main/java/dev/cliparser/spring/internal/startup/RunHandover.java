package dev.cliparser.spring.internal.startup;

import dev.cliparser.spring.internal.support.RunMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.builder.ParentContextApplicationContextInitializer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** Carries a run from the launcher that has begun it to the starter's listener, with no static state. */
public final class RunHandover implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    /** Null once it is taken, as the application may be run again. */
    private @Nullable CliRun run;

    private RunHandover(CliRun run) {
        this.run = run;
    }

    public static void attach(CliRun run, SpringApplication application) {
        application.addInitializers(new RunHandover(run));
    }

    /** The run that was attached, or else a new one. */
    public static CliRun runOf(SpringApplication application, String[] arguments) {
        for (ApplicationContextInitializer<?> initializer : application.getInitializers()) {
            if (initializer instanceof RunHandover handover && handover.run != null) {
                CliRun begun = handover.run;
                handover.run = null;
                return begun;
            }
        }
        return new CliRun(List.of(arguments), RunMode.of(RunMode.Kind.PROCESS));
    }

    /** The run of the context that {@code SpringApplicationBuilder} has started as this application's parent. */
    public static @Nullable CliRun parentOf(SpringApplication application) {
        for (ApplicationContextInitializer<?> initializer : application.getInitializers()) {
            if (initializer instanceof ParentContextApplicationContextInitializer parenting) {
                // The initializer tells its parent only by setting it.
                GenericApplicationContext probe = new GenericApplicationContext();
                parenting.initialize(probe);
                ApplicationContext parent = probe.getParent();
                return parent == null
                        ? null
                        : parent.getBeanProvider(CliRun.class).getIfAvailable();
            }
        }
        return null;
    }

    @Override
    public void initialize(ConfigurableApplicationContext context) {}
}
