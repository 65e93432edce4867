package dev.cliparser.spring.internal.reading;

import dev.cliparser.Inputs.Property;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.internal.model.ExternalBinder;
import dev.cliparser.internal.model.PendingValue;
import dev.cliparser.internal.model.RankedProperties;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.env.BindFailures;
import dev.cliparser.spring.internal.env.CommandLineProperties;
import dev.cliparser.spring.internal.env.ProcessProperties;
import dev.cliparser.spring.internal.env.PropertyValueReader;
import dev.cliparser.spring.internal.properties.PropertyOption;
import dev.cliparser.spring.internal.reading.ValueSources.Awaited;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Gives one parse the parameters' properties, as far as they can be known by now. */
final class PropertyLookup implements Function<Parameter<?>, @Nullable Property>, RankedProperties, ExternalBinder {
    private final Definition definition;
    private final ValueSources sources;
    private final CommandLineProperties chosen;
    private final boolean forCompleter;
    private @Nullable ConfigurableEnvironment environment;
    private @Nullable PendingValue pending;

    /** Whether the parse has asked for any. */
    boolean wasAsked;

    /** Null if the definition has no properties class. */
    final @Nullable PropertyBinding binding;

    /** {@code latest} is what the reading before this one has made of the options. */
    PropertyLookup(
            Definition definition,
            ValueSources sources,
            CommandLineProperties chosen,
            CommandLineProperties latest,
            boolean forCompleter) {
        this.binding = definition.propertyOptions().isEmpty()
                ? null
                : new PropertyBinding(
                        definition.root(),
                        sources,
                        new CommandLineProperties(
                                chosen.springArguments(), chosen.commands(), latest.options(), latest.defaults()));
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
            return read(parameter);
        }
        // An option has its default for now, which may choose a config file. A positional argument without a value
        // would take a subcommand's name, and hide the rest of the command line.
        if (parameter instanceof Option && !forCompleter) {
            return null;
        }
        pending = pending != null ? pending : new PendingValue(forCompleter);
        throw pending;
    }

    private @Nullable Property read(Parameter<?> parameter) {
        PropertyOption made = definition.boundByBoot(parameter);
        try {
            return made != null && binding != null
                    ? binding.read(made)
                    : new PropertyValueReader(environment(), definition.root()).read(parameter, new ArrayList<>());
        } catch (BindException e) {
            throw new UsageException(BindFailures.reasonFor(
                    e, PropertyNames.of(parameter.property()), parameter.secret(), definition.root()));
        }
    }

    @Override
    public boolean holdsSecret(String key, List<String> texts) {
        PropertyOption made = definition.propertyOptions().get(key);
        return made != null && binding != null && binding.holdsSecret(made, texts);
    }

    @Override
    public @Nullable Verdict bind(String key, List<String> texts, Source source, @Nullable Object converted) {
        for (Option<?> option :
                binding == null ? List.<Option<?>>of() : definition.root().options()) {
            PropertyOption made = option.key().equals(key) ? definition.boundByBoot(option) : null;
            if (made != null) {
                return Objects.requireNonNull(binding).bind(made, texts, source, converted);
            }
        }
        return null;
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
