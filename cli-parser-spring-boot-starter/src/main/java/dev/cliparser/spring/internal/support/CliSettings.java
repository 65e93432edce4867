package dev.cliparser.spring.internal.support;

import dev.cliparser.DefinitionException;
import dev.cliparser.internal.text.Texts;
import java.io.File;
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
 * @param definitionError what is wrong with a setting, which then has its default. It counts only once there is a definition,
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
        @Nullable String definitionError) {
    public static final CliSettings DEFAULTS =
            new CliSettings(true, null, false, 2, true, "application", null, false, true, null);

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
        if (definitionError != null) {
            throw new DefinitionException(definitionError);
        }
    }

    public static CliSettings of(Environment environment) {
        Reader reader = new Reader(environment);
        return new CliSettings(
                reader.flag("cli.enabled", true),
                reader.schema(),
                reader.isContextStage(),
                reader.usageExitCode(),
                reader.flag("cli.spring-arguments", true),
                Objects.requireNonNullElse(resolved(environment, "spring.application.name"), DEFAULTS.applicationName),
                reader.text("cli.program-name"),
                reader.flag("cli.start-without-arguments", false),
                reader.flag("cli.near-miss-check", true),
                reader.definitionError);
    }

    /** A property of Boot's; null if it is blank, or has a placeholder that is not set. */
    public static @Nullable String resolved(Environment environment, String name) {
        return new Reader(environment).text(name);
    }

    private static final class Reader {
        private final Environment environment;
        private @Nullable String definitionError;

        Reader(Environment environment) {
            this.environment = environment;
        }

        boolean flag(String name, boolean fallback) {
            String text = text(name);
            Boolean truth = text == null ? null : Texts.truthOf(text);
            if (text != null && truth == null) {
                definitionError = StarterMessages.get("setting.boolean", name, text);
            }
            return truth == null ? fallback : truth;
        }

        /** A bare word from the variable {@code CLI_SCHEMA} is more likely a database's schema than a file. */
        @Nullable
        String schema() {
            String text = text("cli.schema");
            if (text != null
                    && text.equals(text("CLI_SCHEMA"))
                    && text.matches("[\\w-]+")
                    && !new ClassPathResource(text).isReadable()
                    && !new File(text).isFile()) {
                definitionError = StarterMessages.get("schema.missing", text);
                return null;
            }
            return text;
        }

        boolean isContextStage() {
            String text = text("cli.stage");
            if (text != null && !text.equalsIgnoreCase("auto") && !text.equalsIgnoreCase("context")) {
                definitionError = StarterMessages.get("setting.stage", text);
            }
            return "context".equalsIgnoreCase(text);
        }

        int usageExitCode() {
            String text = text("cli.usage-exit-code");
            if (text != null && text.matches("[0-9]{1,3}") && Integer.parseInt(text) <= 255) {
                return Integer.parseInt(text);
            }
            if (text != null) {
                definitionError = StarterMessages.get("setting.exit-code", text);
            }
            return DEFAULTS.usageExitCode;
        }

        @Nullable
        String text(String name) {
            try {
                String text = environment.getProperty(name);
                return text == null || text.isBlank() ? null : text.strip();
            } catch (PlaceholderResolutionException e) {
                definitionError = StarterMessages.get("setting.placeholder", name, e.getPlaceholder());
                return null;
            }
        }
    }
}
