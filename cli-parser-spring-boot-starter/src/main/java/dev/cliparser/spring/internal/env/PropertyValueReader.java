package dev.cliparser.spring.internal.env;

import dev.cliparser.Command;
import dev.cliparser.Inputs.Property;
import dev.cliparser.Parameter;
import dev.cliparser.UsageException;
import dev.cliparser.ValueType;
import dev.cliparser.internal.model.TypeKind;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.math.BigInteger;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.core.env.Environment;
import org.springframework.util.NumberUtils;
import org.springframework.util.PlaceholderResolutionException;
import org.springframework.util.unit.DataSize;

/** Reads a parameter's property by Boot's rules, and hands it on in the form that the parameter reads. */
public record PropertyValueReader(Environment environment, Command root) {

    /** Throws a {@link UsageException} for a placeholder that has no value, and a {@link BindException} for a wrong shape.
     *
     * @param rawTexts gets the texts as they are written, with their placeholders
     */
    public @Nullable Property read(Parameter<?> parameter, List<String> rawTexts) {
        Lookup lookup = new Lookup(PropertyNames.of(parameter.property()), rawTexts);
        List<String> texts = new ArrayList<>();
        if (parameter.map()) {
            Map<String, String> entries = lookup.bind(Bindable.mapOf(String.class, String.class));
            if (entries == null) {
                return null;
            }
            entries.forEach((key, text) -> {
                if (!isNoValue(text, parameter)) {
                    texts.add(key + "=" + translate(text, parameter));
                }
            });
            return new Property(texts, lookup.origin);
        }
        String single =
                parameter.isList() && parameter.separator() == null ? null : lookup.bind(Bindable.of(String.class));
        List<String> found = single != null
                ? List.of(single)
                : parameter.isList() ? lookup.bind(Bindable.listOf(String.class)) : null;
        if (found == null || (single != null && isNoValue(single, parameter))) {
            return null;
        }
        String separator = parameter.separator();
        for (String text : found) {
            // Boot reads "1, 2" as two numbers.
            texts.add(
                    separator == null
                            ? translate(text, parameter)
                            : Stream.of(text.split(Pattern.quote(separator), -1))
                                    .map(piece -> translate(piece, parameter))
                                    .collect(Collectors.joining(separator)));
        }
        return new Property(texts, lookup.origin);
    }

    /** For Boot, an empty text is no number, duration or the like. */
    private static boolean isNoValue(String text, Parameter<?> parameter) {
        return text.isBlank() && parameter.type() != ValueType.STRING;
    }

    /** A text that Boot cannot read stays as it is, for the parameter to report the error. */
    private static String translate(String text, Parameter<?> parameter) {
        for (String choice : parameter.choices().contains(text) ? List.<String>of() : parameter.choices()) {
            if (parameter.type().javaType().isEnum() && Texts.lettersOf(choice).equals(Texts.lettersOf(text))) {
                return choice;
            }
        }
        try {
            return switch (TypeKind.of(parameter.type())) {
                case STRING, SECRET, CHAR, PATH, FILE, INPUT_FILE, OUTPUT_FILE, DIRECTORY, REGEX, CUSTOM -> text;
                case DURATION -> DurationStyle.detectAndParse(text.strip()).toString();
                case SIZE -> Long.toString(DataSize.parse(text).toBytes());
                case INT, LONG, UINT, ULONG, BIG_INTEGER, SHORT, BYTE, COUNT -> whole(text, parameter.radix());
                case URI, UUID, CHARSET, BOOLEAN, FLOAT, DOUBLE, DECIMAL, DATE, TIME, DATETIME, INSTANT, ARG_FILE ->
                    text.strip();
            };
        } catch (IllegalArgumentException | ArithmeticException e) {
            return text;
        }
    }

    private static String whole(String text, @Nullable String radix) {
        return NumberUtils.parseNumber(text, BigInteger.class)
                .toString(radix == null || radix.equals("c") ? 10 : Integer.parseInt(radix));
    }

    /** Binds one property, and notes where it is set. */
    private final class Lookup implements BindHandler {
        private final ConfigurationPropertyName name;
        private final List<String> rawTexts;

        @Nullable
        String origin;

        Lookup(ConfigurationPropertyName name, List<String> rawTexts) {
            this.rawTexts = rawTexts;
            this.name = name;
        }

        <T> @Nullable T bind(Bindable<T> target) {
            try {
                return Binder.get(environment).bind(name, target, this).orElse(null);
            } catch (BindException e) {
                UsageException unresolved = Causes.find(e, UsageException.class);
                if (unresolved == null && Causes.find(e, PlaceholderResolutionException.class) == null) {
                    throw e;
                }
                throw unresolved != null ? unresolved : new UsageException(root.message("spring.circular"));
            }
        }

        /** Boot leaves a placeholder that is not set as it is. Among other text it may be meant so, but not alone. */
        private void checkResolved(Object raw, Object result) {
            String text = result.toString().strip();
            if (text.startsWith("${") && text.indexOf('}') == text.length() - 1) {
                try {
                    environment.resolveRequiredPlaceholders(raw.toString());
                } catch (PlaceholderResolutionException e) {
                    throw new UsageException(root.message("spring.unresolved", text));
                }
            }
        }

        @Override
        public Object onSuccess(
                ConfigurationPropertyName bound, Bindable<?> target, BindContext context, Object result) {
            ConfigurationProperty property = context.getConfigurationProperty();
            if (property != null) {
                rawTexts.add(property.getValue().toString());
                for (Object item : result instanceof Collection<?> items ? items : List.of(result)) {
                    checkResolved(property.getValue(), item);
                }
            }
            if (origin == null && property != null && property.getOrigin() != null) {
                origin = property.getOrigin().toString();
            }
            return result;
        }
    }
}
