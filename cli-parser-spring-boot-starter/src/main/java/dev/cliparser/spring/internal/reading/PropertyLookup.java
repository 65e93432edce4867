package dev.cliparser.spring.internal.reading;

import dev.cliparser.Command;
import dev.cliparser.Inputs.Property;
import dev.cliparser.Parameter;
import dev.cliparser.UsageException;
import dev.cliparser.internal.model.PendingValue;
import dev.cliparser.spring.internal.env.CommandLineProperties;
import dev.cliparser.spring.internal.env.ProcessProperties;
import dev.cliparser.spring.internal.env.PropertyValueReader;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Gives a parse the parameters' properties, as far as they can be known by now. */
final class PropertyLookup implements Function<Parameter<?>, @Nullable Property> {
    private final Command root;
    private final ValueSources sources;
    private final CommandLineProperties ofCommandLine;
    private final Unknown unknown;
    private @Nullable ConfigurableEnvironment environment;

    /**
     * What becomes of a property that a source which is still to come may set.
     *
     * @param pending if not null, it is thrown at whoever asks for the value
     * @param assumesArguments whether a positional argument that comes before a subcommand is taken to be set. It would
     *     otherwise take the subcommand's name for its value, and hide the rest of the command line
     */
    record Unknown(@Nullable PendingValue pending, boolean assumesArguments) {}

    PropertyLookup(Command root, ValueSources sources, CommandLineProperties ofCommandLine, Unknown unknown) {
        this.root = root;
        this.sources = sources;
        this.ofCommandLine = ofCommandLine;
        this.unknown = unknown;
    }

    @Override
    public @Nullable Property apply(Parameter<?> parameter) {
        if (!sources.lackConfigFiles() || unknown.pending() != null) {
            return read(parameter);
        }
        // An early reading only chooses config files, and no option's own property has a say in that.
        if (!Certainty.precedesSubcommand(parameter, root)) {
            return null;
        }
        if (unknown.assumesArguments()) {
            throw new UsageException("not known yet");
        }
        return read(parameter);
    }

    @Nullable
    Property read(Parameter<?> parameter) {
        if (unknown.pending() != null) {
            throw unknown.pending();
        }
        return new PropertyValueReader(environment(), root).apply(parameter);
    }

    /** Whether a place that ranks above the user's settings file sets a property. */
    boolean outranksSettings(String property) {
        if (sources.awaitBoot()) {
            List<String> names = new ArrayList<>(ofCommandLine.commands().keySet());
            names.addAll(Objects.requireNonNull(ofCommandLine.springArguments()));
            return ProcessProperties.mayHave(List.of(property), names);
        }
        List<PropertySource<?>> stronger = new ArrayList<>();
        for (PropertySource<?> source : environment().getPropertySources()) {
            stronger.add(source);
            if (source.getName().equals(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)) {
                break;
            }
        }
        return PropertyNames.isSetIn(stronger, property);
    }

    private ConfigurableEnvironment environment() {
        if (environment == null) {
            environment = sources.properties().preview(ofCommandLine);
        }
        return environment;
    }
}
