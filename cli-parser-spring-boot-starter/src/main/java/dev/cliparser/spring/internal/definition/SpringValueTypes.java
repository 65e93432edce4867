package dev.cliparser.spring.internal.definition;

import dev.cliparser.Completer;
import dev.cliparser.ValueType;
import dev.cliparser.internal.model.CompleterFactory;
import dev.cliparser.internal.text.MessageBundles;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.spring.internal.support.BeanCompleter;
import java.time.Period;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.util.ResourceUtils;
import org.springframework.util.unit.DataSize;

/** The types that Spring knows how to read, for record components. */
record SpringValueTypes(LaunchRequest launch, DefinitionBeans beans)
        implements Function<Class<?>, @Nullable ValueType<?>>, CompleterFactory {

    @Override
    public Completer completerOf(Class<? extends Completer> type) {
        return new BeanCompleter(type);
    }

    @Override
    public @Nullable ValueType<?> apply(Class<?> type) {
        if (type == DataSize.class) {
            return ValueType.of("size", DataSize.class, DataSize::parse);
        }
        return type == Resource.class ? ValueType.of("resource", Resource.class, this::resource) : converted(type);
    }

    private <T> @Nullable ValueType<T> converted(Class<T> type) {
        String name = type.getSimpleName().toLowerCase(Locale.ROOT);
        Converter<String, T> own = beans.converterTo(type);
        if (own != null) {
            return ValueType.of(name, type, text -> Objects.requireNonNull(own.convert(text), ""));
        }
        return isBoots(type) ? ValueType.of(name, type, text -> convert(text, type)) : null;
    }

    /** Not dates and times, which Spring reads by the locale, nor what it would open, such as a stream. */
    private static boolean isBoots(Class<?> type) {
        String name = type.getName();
        boolean platform = name.startsWith("java.util.")
                || name.startsWith("java.net.")
                || name.startsWith("org.springframework.");
        return type == Period.class
                || (platform
                        && !type.isInterface()
                        && !AutoCloseable.class.isAssignableFrom(type)
                        && !name.equals("java.util.Date")
                        && ApplicationConversionService.getSharedInstance().canConvert(String.class, type));
    }

    private static <T> T convert(String text, Class<T> type) {
        try {
            return Objects.requireNonNull(
                    ApplicationConversionService.getSharedInstance().convert(text, type), "");
        } catch (ConversionException e) {
            throw new IllegalArgumentException(
                    NestedExceptionUtils.getMostSpecificCause(e).getMessage(), e);
        }
    }

    /** On a command line a bare path means a file, where Spring would look on the class path. */
    private Resource resource(String text) {
        if (text.isEmpty()) {
            // It would be the current folder.
            throw new IllegalArgumentException(MessageFormatter.of(MessageBundles.find(launch.classLoader()))
                    .get("value.empty"));
        }
        return ResourceUtils.isUrl(text) ? launch.resources().getResource(text) : new FileSystemResource(text);
    }
}
