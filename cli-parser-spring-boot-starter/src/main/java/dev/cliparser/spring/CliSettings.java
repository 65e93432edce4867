package dev.cliparser.spring;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/**
 * The {@code cli.*} settings. They are read one by one, as there is no context yet to bind them.
 *
 * @param contextStage whether {@code cli.stage=context} puts off the parse until the beans are known
 */
record CliSettings(
        boolean enabled,
        @Nullable String schema,
        boolean contextStage,
        int usageExitCode,
        boolean springArguments,
        String applicationName,
        @Nullable String programName) {

    static final CliSettings DEFAULTS = new CliSettings(true, null, false, 2, true, "application", null);
    static final List<String> NAMES = List.of(
            "cli.enabled",
            "cli.schema",
            "cli.stage",
            "cli.usage-exit-code",
            "cli.spring-arguments",
            "cli.program-name");

    /** The name of a setting that is not at its default, if any. */
    @Nullable
    String firstNotDefault() {
        List<Boolean> changed = List.of(
                !enabled,
                schema != null,
                contextStage,
                usageExitCode != DEFAULTS.usageExitCode,
                !springArguments,
                programName != null);
        return changed.contains(true) ? NAMES.get(changed.indexOf(true)) : null;
    }

    static CliSettings of(Environment environment) {
        return new CliSettings(
                isOn(environment, "cli.enabled"),
                text(environment, "cli.schema"),
                isContextStage(environment),
                usageExitCode(environment),
                allowsSpringArguments(environment),
                Objects.requireNonNullElse(text(environment, "spring.application.name"), DEFAULTS.applicationName),
                text(environment, "cli.program-name"));
    }

    static boolean allowsSpringArguments(Environment environment) {
        return isOn(environment, "cli.spring-arguments");
    }

    private static boolean isOn(Environment environment, String name) {
        String text = text(environment, name);
        return text == null
                || switch (text.toLowerCase(Locale.ROOT)) {
                    case "true", "on", "yes", "1" -> true;
                    case "false", "off", "no", "0" -> false;
                    default -> throw Messages.mistake("setting.boolean", name, text);
                };
    }

    private static boolean isContextStage(Environment environment) {
        String text = text(environment, "cli.stage");
        if (text != null && !text.equalsIgnoreCase("auto") && !text.equalsIgnoreCase("context")) {
            throw Messages.mistake("setting.stage", text);
        }
        return "context".equalsIgnoreCase(text);
    }

    private static int usageExitCode(Environment environment) {
        String text = text(environment, "cli.usage-exit-code");
        if (text == null) {
            return DEFAULTS.usageExitCode;
        }
        if (!text.matches("[0-9]{1,3}") || Integer.parseInt(text) > 255) {
            throw Messages.mistake("setting.exit-code", text);
        }
        return Integer.parseInt(text);
    }

    private static @Nullable String text(Environment environment, String name) {
        String text = environment.getProperty(name);
        return text == null || text.isBlank() ? null : text.strip();
    }
}
