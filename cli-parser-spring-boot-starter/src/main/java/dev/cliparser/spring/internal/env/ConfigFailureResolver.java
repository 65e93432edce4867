package dev.cliparser.spring.internal.env;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.UsageException;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.PropertyNames;
import dev.cliparser.spring.internal.support.SpringNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.config.ConfigDataNotFoundException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/**
 * Finds the option that made Boot fail to load the config files. Boot's exceptions do not always name the file, so the
 * files are loaded again, without the options that choose them and then with each in turn.
 */
public final class ConfigFailureResolver {
    private ConfigFailureResolver() {}

    /** Null if no option is at fault. The environment must have nothing published in it. */
    public static @Nullable UsageException objection(
            Analysis line, List<LinkedValue> values, ConfigurableEnvironment environment) {
        List<LinkedValue> others = new ArrayList<>(values);
        List<LinkedValue> suspects = others.stream()
                .filter(value -> PropertyNames.choosesConfigFiles(value.property()))
                .toList();
        others.removeAll(suspects);
        if (suspects.isEmpty() || failureWith(others, line, environment) != null) {
            return null;
        }
        for (LinkedValue suspect : suspects) {
            others.add(suspect);
            RuntimeException failure = failureWith(others, line, environment);
            if (failure != null) {
                return UsageException.forParameter(
                        suspect.parameter().key(),
                        reason(failure, suspect.values().command()));
            }
        }
        return null;
    }

    private static @Nullable RuntimeException failureWith(
            List<LinkedValue> values, Analysis line, ConfigurableEnvironment environment) {
        ConfigurableEnvironment scratch = new AbstractEnvironment() {};
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (!source.getName().equals(SpringNames.ATTACHED_PROPERTY_SOURCE)) {
                scratch.getPropertySources().addLast(source);
            }
        }
        CliPropertySources published = new CliPropertySources(scratch, false);
        published.publishCommands(line);
        published.publishOptions(values);
        try {
            ConfigDataEnvironmentPostProcessor.applyTo(scratch);
            return null;
        } catch (RuntimeException failure) {
            return failure;
        }
    }

    private static String reason(RuntimeException failure, Command command) {
        if (Causes.find(failure, ConfigDataNotFoundException.class) != null) {
            return command.message("spring.config-missing");
        }
        // SnakeYAML's own message quotes the command line, which may hold a password.
        MarkedYAMLException yaml = Causes.find(failure, MarkedYAMLException.class);
        if (yaml != null && yaml.getProblemMark() != null) {
            return command.message("spring.config-syntax", yaml.getProblemMark().getLine() + 1, yaml.getProblem());
        }
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return message.contains("File extension is not known")
                ? command.message("spring.config-extension")
                : message.lines().findFirst().orElse("");
    }
}
