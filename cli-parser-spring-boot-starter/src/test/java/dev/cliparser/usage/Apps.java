package dev.cliparser.usage;

import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cliparser.DefinitionException;
import dev.cliparser.spring.CliExitException;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts applications in this JVM. */
final class Apps {
    static final String TOOL = "cli.schema=classpath:schemas/tool.yml";
    static final String GREET = "cli.schema=classpath:greet/cli.yml";

    private final SpringApplication application;

    private Apps(Class<?>... sources) {
        application = new SpringApplication(sources);
        application.setRegisterShutdownHook(false);
    }

    static Apps of(Class<?>... sources) {
        return sources.length == 0 ? new Apps(Empty.class) : new Apps(sources);
    }

    Apps with(String... properties) {
        Map<String, Object> map = new HashMap<>();
        for (String property : properties) {
            map.put(property.substring(0, property.indexOf('=')), property.substring(property.indexOf('=') + 1));
        }
        application.setDefaultProperties(map);
        return this;
    }

    ConfigurableApplicationContext run(String... args) {
        return application.run(args);
    }

    CliExitException exit(String... args) {
        return failure(CliExitException.class, args);
    }

    String mistakes(String... args) {
        return failure(DefinitionException.class, args).getMessage();
    }

    private <T extends Throwable> T failure(Class<T> type, String... args) {
        Throwable failure = catchThrowable(() -> run(args).close());
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (type.isInstance(cause)) {
                return type.cast(cause);
            }
        }
        throw new AssertionError("Expected " + type.getSimpleName(), failure);
    }

    static class Empty {}
}
