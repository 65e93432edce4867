package dev.cliparser.spring;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * A first reading of the line, before Boot loads config files. It lets options choose profiles and config locations,
 * and keeps all other arguments from doing so. Those files may yet change the definition, so it reports nothing.
 */
final class Preview {
    final SpringArguments springArguments;
    final PublishedProperties published;
    final CliInputs inputs;
    final @Nullable HeadStart headStart;
    private @Nullable Declarations declarations;
    private @Nullable String schema;
    private boolean read;

    Preview(ConfigurableEnvironment environment, @Nullable HeadStart headStart) {
        this.headStart = headStart;
        this.springArguments = new SpringArguments(environment);
        this.inputs = new CliInputs(environment, headStart);
        this.published = new PublishedProperties(environment);
    }

    void read(Launch launch, ConfigurableEnvironment environment) {
        try {
            CliSettings settings = CliSettings.of(environment);
            Declarations found =
                    headStart != null && headStart.declarations.holdsFor(settings) && !settings.contextStage()
                            ? headStart.declarations
                            : new Declarations(launch, settings, null);
            declarations = settings.contextStage() ? null : found;
            schema = settings.schema();
            if (!settings.enabled() || !(found.hasRoot() || settings.contextStage())) {
                return;
            }
            List<String> properties = SpringArguments.properties(launch.arguments());
            springArguments.expose(properties);
            if (found.hasRoot()) {
                Command root = found.define(DefinitionBeans.NONE);
                read = true;
                if (!properties.isEmpty() || Commands.publishAnything(root)) {
                    publish(root.analyze(launch.arguments(), inputs.withoutProperties(true)));
                }
            }
        } catch (DefinitionException ignored) {
            // The real parse meets it again, if it still holds.
        }
    }

    private void publish(Analysis line) {
        springArguments.expose(SpringArguments.properties(line.foreignArguments()));
        published.publishCommands(line);
        published.publishOptions(line);
    }

    /** Whether this reading was of the definition that these settings name. */
    boolean saw(CliSettings settings) {
        return read && Objects.equals(schema, settings.schema());
    }

    /** The declarations read so far if the config files have not changed them, so that none is loaded twice. */
    @Nullable
    Declarations reusableFor(CliSettings settings) {
        return declarations != null && !settings.contextStage() && declarations.holdsFor(settings)
                ? declarations
                : null;
    }
}
