package dev.cliparser.spring.internal.reading;

import dev.cliparser.Inputs.Property;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.internal.model.PendingValue;
import dev.cliparser.internal.model.RankedProperties;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.env.CommandLineProperties;
import dev.cliparser.spring.internal.env.ProcessProperties;
import dev.cliparser.spring.internal.env.PropertyValueReader;
import dev.cliparser.spring.internal.reading.ValueSources.Awaited;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Gives one parse the parameters' properties, as far as they can be known by now. */
final class PropertyLookup implements Function<Parameter<?>, @Nullable Property>, RankedProperties {
    private final Definition definition;
    private final ValueSources sources;
    private final CommandLineProperties chosen;
    private final boolean forCompleter;
    private @Nullable ConfigurableEnvironment environment;
    private @Nullable PendingValue pending;

    /** Whether the parse has asked for any. */
    boolean wasAsked;

    PropertyLookup(Definition definition, ValueSources sources, CommandLineProperties chosen, boolean forCompleter) {
        this.definition = definition;
        this.sources = sources;
        this.chosen = chosen;
        this.forCompleter = forCompleter;
    }

    @Override
    public @Nullable Property apply(Parameter<?> parameter) {
        wasAsked = true;
        // No config file can change a property that ranks above them, and it may rule out an option that chooses one.
        if (!sources.lackConfigFiles()
                || (sources.await(Awaited.CONFIG_FILES)
                        && definition.choosesConfigFiles()
                        && outranksSettings(String.valueOf(parameter.property())))) {
            return new PropertyValueReader(environment(), definition.root()).apply(parameter);
        }
        // An option has its default for now, which may choose a config file. A positional argument without a value
        // would take a subcommand's name, and hide the rest of the command line.
        if (parameter instanceof Option && !forCompleter) {
            return null;
        }
        pending = pending != null ? pending : new PendingValue(forCompleter);
        throw pending;
    }

    /** Whether the parser or a completer has depended on a property that is not known yet. */
    boolean hasGuessed() {
        return pending != null && pending.isNeeded();
    }

    @Override
    public boolean outranksSettings(String property) {
        if (sources.await(Awaited.BOOT)) {
            List<String> names = new ArrayList<>(chosen.commands().keySet());
            Objects.requireNonNull(chosen.springArguments()).forEach(argument -> names.add(Texts.stem(argument)));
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
        environment = environment != null
                ? environment
                : sources.properties().preview(chosen).environment();
        return environment;
    }
}
