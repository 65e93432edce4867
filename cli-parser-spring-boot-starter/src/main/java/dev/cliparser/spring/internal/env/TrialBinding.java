package dev.cliparser.spring.internal.env;

import dev.cliparser.Option;
import dev.cliparser.spring.internal.properties.PropertyOption;
import dev.cliparser.spring.internal.properties.PropertyTypes;
import dev.cliparser.spring.internal.support.Causes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.convert.ConverterNotFoundException;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;

/** Has Boot bind one property of a class, before it binds the class. */
public final class TrialBinding {
    private final PropertyTexts forms;
    private final PropertyOption made;
    private final List<String> texts;
    private final boolean secret;
    private final Binder binder;
    private final @Nullable String failure;

    /** Binds without converter beans, and as if {@code properties} were published. */
    public TrialBinding(
            PropertyTexts forms,
            List<String> texts,
            boolean secret,
            ConfigurableEnvironment environment,
            Map<String, Object> properties) {
        this(forms, texts, secret, binderOf(environment, properties), false);
    }

    private TrialBinding(
            PropertyTexts forms, List<String> texts, boolean secret, Binder binder, boolean hasConverters) {
        this.forms = forms;
        this.made = forms.made();
        this.texts = texts;
        this.secret = secret;
        this.binder = binder;
        this.failure = PropertyTypes.isHarmless(made.valueType().toClass()) ? bind(hasConverters) : null;
    }

    private static Binder binderOf(ConfigurableEnvironment environment, Map<String, Object> properties) {
        List<ConfigurationPropertySource> sources = new ArrayList<>();
        sources.add(ConfigurationPropertySource.from(new MapPropertySource(CliPropertySources.OPTIONS, properties)));
        ConfigurationPropertySources.get(environment).forEach(sources::add);
        return new Binder(sources, new PropertySourcesPlaceholdersResolver(environment));
    }

    /** Binds again with the context's own binder. The options must be published. */
    public TrialBinding with(Binder real) {
        return new TrialBinding(forms, texts, secret, real, true);
    }

    /** Why Boot cannot bind it; null if it can. */
    public @Nullable String failure() {
        return failure;
    }

    private @Nullable String bind(boolean hasConverters) {
        boolean hasEntries = made.option().map() || texts.stream().anyMatch(forms::isEntry);
        String stray = hasEntries
                ? texts.stream()
                        .filter(text -> !forms.isEntry(text))
                        .findFirst()
                        .orElse(null)
                : null;
        if (stray != null && texts.stream().anyMatch(forms::isEntry)) {
            return forms.root().message("value.map");
        }
        try {
            binder.bind(
                    made.name(),
                    made.target(),
                    hasEntries
                            ? new NoUnboundElementsBindHandler(BindHandler.DEFAULT, TrialBinding::isFromCommandLine)
                            : null);
            return null;
        } catch (BindException e) {
            UnboundConfigurationPropertiesException unbound =
                    Causes.find(e, UnboundConfigurationPropertiesException.class);
            // An empty text is no number, so its property counts as not bound.
            if (unbound != null
                    && unbound.getUnboundProperties().stream()
                            .allMatch(one -> one.getValue().toString().isBlank())) {
                return null;
            }
            boolean lacksConverter = Causes.find(e, ConverterNotFoundException.class) != null;
            if (lacksConverter && stray != null && stray.indexOf('=') > 0) {
                return forms.root()
                        .message("spring.unbound", made.name() + "." + stray.substring(0, stray.indexOf('=')));
            }
            // A type of the application's own usually has a converter bean, so that is left to the real binding.
            return lacksConverter && stray == null && !hasConverters
                    ? null
                    : BindFailures.reasonFor(e, made.name(), secret, forms.root());
        }
    }

    /** Boot lets a config file hold keys that nothing reads. */
    private static boolean isFromCommandLine(ConfigurationPropertySource source) {
        return source.getUnderlyingSource() instanceof PropertySource<?> named
                && List.of(CliPropertySources.OPTIONS, CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME)
                        .contains(named.getName());
    }

    /**
     * The value in the option's own type, or null if there is none.
     *
     * @param converted the parser's reading, if it has one. That does not trim a list's elements, as Boot does
     */
    public @Nullable Object value(@Nullable Object converted) {
        Option<?> option = made.option();
        Class<?> type = option.type().javaType();
        boolean trims =
                option.isList() && texts.stream().anyMatch(text -> text.matches("(?s).*(^|,)\\s.*|.*\\s(,|$).*"));
        if (converted != null && !trims) {
            return converted;
        }
        Bindable<?> target = option.map()
                ? Bindable.mapOf(String.class, type)
                : option.isList() ? Bindable.listOf(type) : Bindable.of(type);
        try {
            Object value = binder.bind(
                            made.name(), target.withAnnotations(made.target().getAnnotations()))
                    .orElse(null);
            return value instanceof List<?> list
                    ? list.stream().filter(Objects::nonNull).toList()
                    : value instanceof Map<?, ?> map ? Collections.unmodifiableMap(map) : value;
        } catch (BindException hasAnotherShape) {
            return converted;
        }
    }
}
