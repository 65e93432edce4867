package dev.cliparser.spring.internal.startup;

import dev.cliparser.DefinitionException;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.definition.DefinitionBeans;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.definition.EnableCliAttributes;
import dev.cliparser.spring.internal.definition.InlineSchemaLocator;
import dev.cliparser.spring.internal.definition.LaunchRequest;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.definition.YamlSchemaSource;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.RunMode;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;

/** Follows the definition through startup. It is loaded once, unless a config file turns out to change it. */
final class DefinitionTracker {
    /** Null while the starter is off, and where no command line is read. */
    @Nullable
    DefinitionLoader loader;

    @Nullable
    ToolOptions tool;

    private @Nullable LaunchRequest launch;
    private boolean assumedDefaultSettings;
    private boolean knownBeforeConfigFiles;

    /** Null if the definition, or what a listener makes of an outcome, may depend on Spring. */
    @Nullable
    Definition beforeBoot(Class<?> application) {
        try {
            DefinitionLoader found = new DefinitionLoader(
                    new LaunchRequest(null, List.of(application), Set.of()), CliSettings.DEFAULTS, null);
            Definition definition =
                    found.hasRoot() && !found.hasListeners() ? found.define(DefinitionBeans.NONE, null) : null;
            if (definition == null || definition.root().name().equals(CliSettings.DEFAULTS.applicationName())) {
                return null;
            }
            loader = found;
            assumedDefaultSettings = true;
            return definition;
        } catch (DefinitionException e) {
            // Spring meets it again, and gives its report.
            return null;
        }
    }

    /** Null if there is none yet. A definition error waits for the config files, which may change the definition. */
    @Nullable
    Definition beforeConfigFiles(LaunchRequest request, RunMode mode, CliSettings settings, Environment environment) {
        launch = request;
        if (!settings.enabled() || !mode.readsCommandLine()) {
            tool = settings.enabled() ? new EnableCliAttributes(request).tool() : null;
            return null;
        }
        try {
            DefinitionLoader found = load(settings, null);
            Definition definition = found.hasRoot() ? found.define(DefinitionBeans.NONE, environment) : null;
            knownBeforeConfigFiles = definition != null;
            return definition;
        } catch (DefinitionException ignored) {
            return null;
        }
    }

    void afterConfigFiles(CliSettings settings, ConfigurableEnvironment environment) {
        YamlSchemaSource inline = settings.enabled() ? InlineSchemaLocator.find(environment) : null;
        String changed = inline != null ? "cli.command" : settings.firstNotDefault();
        if (assumedDefaultSettings && changed != null) {
            throw StarterMessages.error("before-boot.setting", changed);
        }
        knownBeforeConfigFiles &= loader != null && loader.hasSchemaOf(settings);
        if (settings.enabled()) {
            load(settings, inline);
        } else {
            loader = null;
            tool = null;
        }
    }

    /**
     * Returns the definition that counts, once it is checked against the time at which it became known.
     *
     * @param early whether the context's beans are still to be defined
     */
    Definition define(DefinitionBeans beans, CliSettings settings, Environment environment, boolean early) {
        settings.check();
        Definition definition = Objects.requireNonNull(loader).define(beans, environment);
        boolean bootSawArguments = !beans.isEmpty() && !settings.contextStage();
        DefinitionValidator.check(definition, early, knownBeforeConfigFiles, bootSawArguments);
        return definition;
    }

    private DefinitionLoader load(CliSettings settings, @Nullable YamlSchemaSource inline) {
        if (loader == null || inline != null || !loader.holdsFor(settings)) {
            loader = new DefinitionLoader(Objects.requireNonNull(launch), settings, inline);
        }
        tool = loader.tool();
        return loader;
    }
}
