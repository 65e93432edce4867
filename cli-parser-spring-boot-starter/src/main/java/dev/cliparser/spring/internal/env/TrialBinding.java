package dev.cliparser.spring.internal.env;

import dev.cliparser.Command;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.spring.internal.properties.PropertyTypes;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;

/** Checks the keys of maps and the parts of objects, which an option takes as text, by letting Boot bind them once. */
public final class TrialBinding {
    private TrialBinding() {}

    /** The options must be published. Each target is under its option's key, which is its property's name. */
    public static List<UsageException> errors(Map<String, Bindable<?>> targets, Values root, Environment environment) {
        List<UsageException> errors = new ArrayList<>();
        targets.forEach((name, target) -> {
            try {
                if (root.declares(name) && root.source(name) != null) {
                    BindHandler handler =
                            new NoUnboundElementsBindHandler(BindHandler.DEFAULT, TrialBinding::isFromCommandLine);
                    Binder.get(environment).bind(PropertyNames.of(name), target, handler);
                }
            } catch (BindException failure) {
                String reason = reasonFor(failure, root.command());
                if (reason != null) {
                    errors.add(new UsageException(reason));
                }
            }
        });
        return errors;
    }

    /** Boot lets a config file hold keys that nothing reads. */
    private static boolean isFromCommandLine(ConfigurationPropertySource source) {
        return source.getUnderlyingSource() instanceof PropertySource<?> named
                && List.of(CliPropertySources.OPTIONS, CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME)
                        .contains(named.getName());
    }

    /** It quotes no value, which may be secret. Null where the real binding, which has converter beans, may succeed. */
    private static @Nullable String reasonFor(BindException failure, Command root) {
        UnboundConfigurationPropertiesException unbound =
                Causes.find(failure, UnboundConfigurationPropertiesException.class);
        if (unbound != null) {
            return root.message(
                    "spring.unbound",
                    unbound.getUnboundProperties().iterator().next().getName().toString());
        }
        ConversionFailedException wrong = Causes.find(failure, ConversionFailedException.class);
        Class<?> type = wrong == null ? null : wrong.getTargetType().getType();
        if (type == null || !PropertyTypes.isValue(type)) {
            return null;
        }
        return root.message("spring.part", failure.getName().toString(), PropertyTypes.labelOf(type));
    }
}
