package dev.cliparser.spring.internal.reading;

import dev.cliparser.Command;
import dev.cliparser.Help;
import dev.cliparser.Outcome;
import dev.cliparser.UsageException;
import dev.cliparser.Version;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.env.CliPropertySources;
import dev.cliparser.spring.internal.env.LinkedValue;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.config.ConfigDataNotFoundException;
import org.springframework.core.NestedExceptionUtils;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Loads the config files into a copy of the environment, for two rare questions that Boot's own load leaves open. */
public final class ConfigFiles {
    private ConfigFiles() {}

    /** What the command line comes to after Boot has failed to load them: help, a fixed version, an option's error, or null. */
    public static @Nullable Outcome outcomeOfFailure(
            Reading early, Definition definition, CliPropertySources environment) {
        Outcome outcome = early.analysis().isGood() ? null : early.analysis().toOutcome();
        if (outcome instanceof Help || (outcome instanceof Version && definition.hasFixedVersion())) {
            return outcome;
        }
        UsageException error = blame(early, environment);
        return error == null ? null : early.analysis().refuse(error);
    }

    /**
     * Finds the option that made Boot fail to load them, or null. Boot's exceptions do not always name the file, so the
     * files are loaded again, without the options that choose them and then with each in turn.
     */
    private static @Nullable UsageException blame(Reading early, CliPropertySources environment) {
        List<LinkedValue> others = new ArrayList<>(early.linkedValues());
        List<LinkedValue> suspects = others.stream()
                .filter(value -> PropertyNames.choosesConfigFiles(value.property()))
                .toList();
        others.removeAll(suspects);
        Supplier<@Nullable RuntimeException> attempt =
                () -> load(environment.preview(early.properties().with(others, Map.of(), new ArrayList<>())));
        if (suspects.isEmpty() || attempt.get() != null) {
            return null;
        }
        for (LinkedValue suspect : suspects) {
            others.add(suspect);
            RuntimeException failure = attempt.get();
            if (failure != null) {
                return UsageException.forParameter(
                        suspect.parameter().key(),
                        reason(failure, suspect.values().command()));
            }
        }
        return null;
    }

    /** Returns the failure, if any. */
    static @Nullable RuntimeException load(CliPropertySources copy) {
        try {
            ConfigDataEnvironmentPostProcessor.applyTo(copy.environment());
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
