package dev.cliparser.spring.internal.env;

import dev.cliparser.Command;
import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.properties.PropertyOption;
import dev.cliparser.spring.internal.properties.PropertySecrets;
import dev.cliparser.spring.internal.properties.PropertyTypes;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindException;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConverterNotFoundException;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Words Boot's failure to bind a properties class as a usage error. Boot's own report would quote a secret. */
public record BindFailures(Definition definition, Values root) {

    /** The errors for a failure of Boot's real binding; none for any other failure, or if no option is to blame. */
    public List<UsageException> errorsFor(Throwable failure) {
        ConfigurationPropertiesBindException ofBean = Causes.find(failure, ConfigurationPropertiesBindException.class);
        BindException cause = ofBean == null ? null : Causes.find(ofBean, BindException.class);
        if (ofBean == null || cause == null) {
            return List.of();
        }
        List<PropertyOption> options = definition.propertyOptions().values().stream()
                .filter(made -> made.owner().isAssignableFrom(ofBean.getBeanType()))
                .toList();
        List<UsageException> errors = new ArrayList<>();
        BindValidationException invalid = Causes.find(cause, BindValidationException.class);
        if (invalid == null) {
            blame(options, placeOf(cause), cause, "", errors);
            return errors;
        }
        for (ObjectError error : invalid.getValidationErrors()) {
            String name = invalid.getValidationErrors().getName()
                    + (error instanceof FieldError field
                            ? "." + DataObjectPropertyName.toDashedForm(field.getField())
                            : "");
            String reason = Objects.requireNonNullElse(error.getDefaultMessage(), String.valueOf(error.getCode()));
            // An element's part may be no text of any option, so the parser cannot mask it.
            if (error instanceof FieldError field && PropertySecrets.isNamedLikeOne(name)) {
                reason = StringUtils.replace(reason, Objects.toString(field.getRejectedValue(), ""), Texts.MASK);
            }
            blame(options, PropertyNames.of(name), null, reason, errors);
        }
        return errors;
    }

    private void blame(
            List<PropertyOption> options,
            ConfigurationPropertyName place,
            @Nullable BindException failure,
            String given,
            List<UsageException> errors) {
        Command command = root.command();
        for (PropertyOption made : options) {
            if (PropertyNames.isWithin(place.toString(), made.option().key())) {
                String reason = failure != null
                        ? reasonFor(failure, made.name(), isSecret(made), command)
                        : at(place, made.name(), given, command);
                errors.add(UsageException.forParameter(made.option().key(), reason));
                return;
            }
        }
        if (!options.isEmpty()) {
            // A constructor or a validator has refused several values together, or the property has no option.
            String set = options.stream()
                    .filter(made -> place.isAncestorOf(made.name()) && isSet(made))
                    .map(made -> command.message("phrase.quoted", made.option().displayName()))
                    .collect(Collectors.joining(", "));
            String reason = failure != null ? reasonFor(failure, place, false, command) : given;
            errors.add(new UsageException(
                    set.isEmpty()
                            ? command.message("spring.property", place.toString(), reason)
                            : command.message("error.refused", set, reason)));
        }
    }

    private boolean isSecret(PropertyOption made) {
        return made.option().secret() || root.texts(made.option().key()).contains(Texts.MASK);
    }

    private boolean isSet(PropertyOption made) {
        Source source = root.source(made.option().key());
        return source != null && source != Source.DEFAULT;
    }

    /**
     * Why Boot could not bind the property {@code subject}, or a part of it. A converter or a setter may quote any
     * piece of its text, so its own words are left out for a secret.
     */
    public static String reasonFor(
            BindException failure, ConfigurationPropertyName subject, boolean secret, Command root) {
        UnboundConfigurationPropertiesException unbound =
                Causes.find(failure, UnboundConfigurationPropertiesException.class);
        if (unbound != null) {
            String name =
                    unbound.getUnboundProperties().iterator().next().getName().toString();
            return root.message(name.matches(".*[.\\[][1-9].*") ? "spring.unbound-index" : "spring.unbound", name);
        }
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String said =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        Class<?> type = typeIn(failure);
        boolean isQuotable = !secret && !isAboutSecret(failure);
        if (type == null) {
            return at(placeOf(failure), subject, isQuotable ? said : root.message("record.refused"), root);
        }
        String expected = root.message("value.custom", PropertyTypes.labelOf(type));
        // The messages of the JDK's and Spring's conversions name classes, and only repeat the text.
        boolean isAuthors = cause.getStackTrace().length > 0
                && !cause.getStackTrace()[0].getClassName().matches("(java|jdk|sun|org\\.springframework)\\..*");
        String reason = isAuthors && isQuotable ? root.message("value.because", expected, said) : expected;
        // It is a key that is wrong, if the failure is a map's own.
        boolean isKey = Map.class.isAssignableFrom(failure.getTarget().getType().toClass())
                && !Map.class.isAssignableFrom(type);
        return at(failure.getName(), isKey ? ConfigurationPropertyName.EMPTY : subject, reason, root);
    }

    /** For a property that has no option, and for one entry of a map. */
    private static boolean isAboutSecret(BindException failure) {
        // After a constructor's failure, Boot still names the property that it has bound last.
        ConfigurationProperty property = typeIn(failure) == null ? null : failure.getProperty();
        return PropertySecrets.isNamedLikeOne(failure.getName().toString())
                || (property != null
                        && PropertySecrets.areIn(List.of(property.getValue().toString()), false));
    }

    /** The type that a text could not be converted to, if that is the failure. */
    private static @Nullable Class<?> typeIn(Throwable failure) {
        Class<?> type = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ConversionFailedException wrong) {
                type = wrong.getTargetType().getType();
            } else if (cause instanceof ConverterNotFoundException missing) {
                TypeDescriptor target = missing.getTargetType();
                TypeDescriptor element =
                        target.isCollection() || target.isArray() ? target.getElementTypeDescriptor() : null;
                type = (element != null ? element : target).getType();
            }
        }
        return type;
    }

    /** When a setter throws, the failure has the name of the bean, and the property. */
    private static ConfigurationPropertyName placeOf(BindException failure) {
        ConfigurationProperty property = failure.getProperty();
        return property != null && failure.getName().isParentOf(property.getName())
                ? property.getName()
                : failure.getName();
    }

    private static String at(
            ConfigurationPropertyName place, ConfigurationPropertyName subject, String reason, Command root) {
        return place.equals(subject) ? reason : root.message("spring.property", place.toString(), reason);
    }
}
