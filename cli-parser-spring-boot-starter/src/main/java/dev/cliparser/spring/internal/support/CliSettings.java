package dev.cliparser.spring.internal.support;

import dev.cliparser.DefinitionException;
import dev.cliparser.internal.text.Texts;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.PlaceholderResolutionException;

/**
 * The {@code cli.*} settings. They are read one by one, as there is no context yet to bind them.
 *
 * @param contextStage whether {@code cli.stage=context} puts off the parse until the beans are known
 * @param errors what is wrong with a setting, which then has its default. It counts only once there is a definition,
 *     since a variable such as {@code CLI_STAGE} may be meant for another program
 */
public record CliSettings(
        boolean enabled,
        @Nullable String schema,
        boolean contextStage,
        int usageExitCode,
        boolean springArguments,
        String applicationName,
        @Nullable String programName,
        boolean startWithoutArguments,
        boolean nearMissCheck,
        List<String> errors) {
    public static final CliSettings DEFAULTS =
            new CliSettings(true, null, false, 2, true, "application", null, false, true, List.of());

    /** The settings that change help or usage errors. */
    public static final List<String> NAMES = List.of(
            "cli.enabled",
            "cli.schema",
            "cli.stage",
            "cli.usage-exit-code",
            "cli.spring-arguments",
            "cli.program-name",
            "cli.start-without-arguments");

    /** The first of {@link #NAMES} that is not at its default, if any. */
    public @Nullable String firstNotDefault() {
        List<Boolean> changed = List.of(
                !enabled,
                schema != null,
                contextStage,
                usageExitCode != DEFAULTS.usageExitCode,
                !springArguments,
                programName != null,
                startWithoutArguments);
        return changed.contains(true) ? NAMES.get(changed.indexOf(true)) : null;
    }

    public void check() {
        if (!errors.isEmpty()) {
            throw new DefinitionException(errors.get(0));
        }
    }

    public static CliSettings of(Environment environment) {
        List<String> errors = new ArrayList<>();
        String schema = read(environment, "cli.schema", errors);
        // A bare name from the variable CLI_SCHEMA is more likely a database's schema than a file.
        if (schema != null
                && schema.equals(resolved(environment, "CLI_SCHEMA"))
                && schema.matches("[\\w-]+")
                && !new ClassPathResource(schema).isReadable()
                && !new File(schema).isFile()) {
            errors.add(StarterMessages.get("schema.missing", schema));
            schema = null;
        }
        String stage = read(environment, "cli.stage", errors);
        if (stage != null && !stage.equalsIgnoreCase("auto") && !stage.equalsIgnoreCase("context")) {
            errors.add(StarterMessages.get("setting.stage", stage));
        }
        String status = read(environment, "cli.usage-exit-code", errors);
        if (status != null && !(status.matches("[0-9]{1,3}") && Integer.parseInt(status) <= 255)) {
            errors.add(StarterMessages.get("setting.exit-code", status));
            status = null;
        }
        return new CliSettings(
                flag(environment, "cli.enabled", true, errors),
                schema,
                "context".equalsIgnoreCase(stage),
                status == null ? DEFAULTS.usageExitCode : Integer.parseInt(status),
                flag(environment, "cli.spring-arguments", true, errors),
                Objects.requireNonNullElse(resolved(environment, "spring.application.name"), DEFAULTS.applicationName),
                read(environment, "cli.program-name", errors),
                flag(environment, "cli.start-without-arguments", false, errors),
                flag(environment, "cli.near-miss-check", true, errors),
                errors);
    }

    /** A property of Boot's; null if it is blank, or has a placeholder that is not set. */
    public static @Nullable String resolved(Environment environment, String name) {
        return read(environment, name, new ArrayList<>());
    }

    private static boolean flag(Environment environment, String name, boolean fallback, List<String> errors) {
        String value = read(environment, name, errors);
        Boolean truth = value == null ? null : Texts.truthOf(value);
        if (value != null && truth == null) {
            errors.add(StarterMessages.get("setting.boolean", name, value));
        }
        return truth == null ? fallback : truth;
    }

    private static @Nullable String read(Environment environment, String name, List<String> errors) {
        try {
            String value = environment.getProperty(name);
            return value == null || value.isBlank() ? null : value.strip();
        } catch (PlaceholderResolutionException e) {
            errors.add(StarterMessages.get("setting.placeholder", name, e.getPlaceholder()));
            return null;
        }
    }
}
