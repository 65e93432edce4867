package dev.cliparser.spring.internal.reading;

import dev.cliparser.Command;
import dev.cliparser.Inputs.Property;
import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.model.ExternalBinder.Verdict;
import dev.cliparser.spring.internal.env.CommandLineProperties;
import dev.cliparser.spring.internal.env.PropertyTexts;
import dev.cliparser.spring.internal.env.PropertyValueReader;
import dev.cliparser.spring.internal.env.TrialBinding;
import dev.cliparser.spring.internal.properties.PropertyOption;
import dev.cliparser.spring.internal.properties.PropertySecrets;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.PropertyPlaceholderHelper;

/**
 * Lets Boot's binder decide, for one parse, what the options of properties classes take. Until the context is there, a
 * converter bean or a later property source may mend what it refuses. So that is only a doubt, and no error yet.
 */
final class PropertyBinding {
    /** The properties to publish, by the option's key. */
    final Map<String, Map<String, Object>> written = new HashMap<>();

    final List<String> warnings = new ArrayList<>();

    /** The keys of the options that only the context can judge. */
    final Set<String> doubts = new HashSet<>();

    private final Command root;
    private final ValueSources sources;
    private final CommandLineProperties published;
    private final Set<String> readFromProperty = new HashSet<>();
    private final Set<String> secretByPlaceholder = new HashSet<>();
    private @Nullable ConfigurableEnvironment environment;

    /** {@code published} has the other options' values too, to which a placeholder may refer. */
    PropertyBinding(Command root, ValueSources sources, CommandLineProperties published) {
        this.root = root;
        this.sources = sources;
        this.published = published;
    }

    /** The option's texts in Spring's environment. Call it only once the config files are loaded. */
    @Nullable
    Property read(PropertyOption made) {
        readFromProperty.add(made.option().key());
        List<String> raw = new ArrayList<>();
        try {
            Property property = new PropertyValueReader(environment(), root).read(made.option(), raw);
            if (String.join("", raw).contains("${") && raw.stream().anyMatch(this::refersToSecret)) {
                secretByPlaceholder.add(made.option().key());
            }
            return property;
        } catch (BindException hasAnotherShape) {
            // Binding it to its real type will tell whether that is wrong.
            return new Property(List.of(), null);
        } catch (UsageException unresolved) {
            if (sources.contextBinder() != null) {
                throw unresolved;
            }
            doubts.add(made.option().key());
            return null;
        }
    }

    boolean holdsSecret(PropertyOption made, List<String> texts) {
        return secretByPlaceholder.contains(made.option().key())
                || PropertySecrets.areIn(
                        texts, made.option().map() || made.option().isList());
    }

    /** Whether a placeholder in it leads to a secret. Those that refer to each other have failed before. */
    private boolean refersToSecret(String text) {
        List<String> names = new ArrayList<>();
        new PropertyPlaceholderHelper("${", "}", ":", '\\', true).replacePlaceholders(text, name -> {
            names.add(name);
            return environment().getPropertySources().stream()
                    .map(source -> source.getProperty(name))
                    .filter(Objects::nonNull)
                    .map(Object::toString)
                    .findFirst()
                    .orElse(null);
        });
        return names.stream()
                .anyMatch(name -> PropertySecrets.isNamedLikeOne(name)
                        || CommandTree.linkedParameters(root).stream()
                                .anyMatch(one -> one.secret() && PropertyNames.isWithin(name, one.property())));
    }

    Verdict bind(PropertyOption made, List<String> texts, Source source, @Nullable Object converted) {
        if (sources.await(ValueSources.Awaited.BOOT)) {
            return new Verdict(converted, null);
        }
        String key = made.option().key();
        PropertyTexts forms =
                new PropertyTexts(made, root, Objects.requireNonNullElse(published.springArguments(), List.of()));
        boolean isOwn = source != Source.PROPERTY || !readFromProperty.contains(key);
        try {
            Map<String, Object> properties = isOwn ? forms.asGiven(texts) : Map.of();
            if (sources.lackConfigFiles()) {
                written.put(key, properties);
                return new Verdict(converted, null);
            }
            boolean secret = made.option().secret() || holdsSecret(made, texts);
            TrialBinding trial = new TrialBinding(forms, texts, secret, environment(), properties);
            if (trial.failure() != null && isOwn && converted != null && hasOwnSyntax(made)) {
                properties = forms.plainest(converted);
                trial = new TrialBinding(forms, texts, secret, environment(), properties);
            }
            written.put(key, properties);
            warnOfDifferences(forms, source == Source.COMMAND_LINE ? texts : List.of(), properties);
            return judge(made, trial, converted);
        } catch (UsageException cannotStayText) {
            return new Verdict(null, cannotStayText.getMessage());
        }
    }

    /** Whether the parser reads spellings of this type that Boot does not, such as {@code 1_000} and {@code y}. */
    private static boolean hasOwnSyntax(PropertyOption made) {
        Class<?> type = made.option().type().javaType();
        return Number.class.isAssignableFrom(type) || type == Boolean.class || type.isEnum();
    }

    private Verdict judge(PropertyOption made, TrialBinding early, @Nullable Object converted) {
        Binder real = sources.contextBinder();
        TrialBinding trial = real == null ? early : early.with(real);
        String failure = trial.failure();
        if (failure == null) {
            return new Verdict(trial.value(converted), null);
        } else if (real == null) {
            doubts.add(made.option().key());
            return new Verdict(null, null);
        } else if (made.ignoresInvalid()) {
            warnings.add(root.message("spring.ignored", made.option().displayName()));
            return new Verdict(null, null);
        }
        return new Verdict(null, failure);
    }

    private void warnOfDifferences(PropertyTexts forms, List<String> typed, Map<String, Object> properties) {
        PropertyOption made = forms.made();
        // Boot passes over a map's whole value if any source has an entry.
        boolean hasParts =
                properties.size() > 1 || (forms.isMap() && PropertyNames.hasPartsIn(environment(), made.name()));
        if (hasParts && !properties.getOrDefault(made.option().key(), "").equals("")) {
            warnings.add(root.message("spring.whole-and-parts", made.option().displayName()));
        }
        if (String.join("", typed).contains("${")
                && !made.option().secret()
                && !PropertySecrets.areIn(typed, true)
                && typed.stream().anyMatch(this::wouldBeResolved)) {
            warnings.add(root.message("spring.not-resolved", made.option().displayName()));
        }
    }

    private boolean wouldBeResolved(String text) {
        try {
            return !environment().resolvePlaceholders(text).equals(text);
        } catch (IllegalArgumentException circular) {
            return false;
        }
    }

    private ConfigurableEnvironment environment() {
        environment = environment != null
                ? environment
                : sources.properties().preview(published).environment();
        return environment;
    }
}
