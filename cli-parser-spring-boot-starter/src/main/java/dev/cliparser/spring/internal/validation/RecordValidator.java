package dev.cliparser.spring.internal.validation;

import dev.cliparser.UsageException;
import dev.cliparser.annotation.Bound;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.internal.support.StarterMessages;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintDefinitionException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.boot.validation.MessageInterpolatorFactory;

/** Runs Bean Validation on records. No other class refers to its API, which is an optional dependency. */
final class RecordValidator {
    private RecordValidator() {}

    /** The validation errors to each record that has some. Records are told apart by identity. */
    @SuppressWarnings("IdentityHashMapUsage") // Callers only look up the instances that they gave.
    static Map<Object, List<UsageException>> validate(List<Object> records, Bound bound) {
        jakarta.validation.Configuration<?> configuration =
                Validation.byDefaultProvider().configure();
        // Boot's interpolator does without Expression Language where that is missing.
        configuration.messageInterpolator(new MessageInterpolatorFactory().getObject());
        Map<Object, List<UsageException>> errors = new IdentityHashMap<>();
        try (ValidatorFactory factory = configuration.buildValidatorFactory()) {
            for (Object record : records) {
                List<UsageException> own = errors(record, factory.getValidator(), bound);
                if (!own.isEmpty()) {
                    errors.put(record, own);
                }
            }
        }
        return errors;
    }

    private static List<UsageException> errors(Object record, Validator validator, Bound bound) {
        List<ConstraintViolation<Object>> violations;
        try {
            violations = new ArrayList<>(validator.validate(record));
        } catch (ConstraintDeclarationException | ConstraintDefinitionException e) {
            throw StarterMessages.errorAt(
                    record.getClass().getName(), "validation.wrong", String.valueOf(e.getMessage()));
        }
        List<String> components = RecordTypes.fieldsOf(record.getClass()).stream()
                .map(Field::getName)
                .toList();
        violations.sort(
                Comparator.comparingInt((ConstraintViolation<Object> one) -> components.indexOf(componentOf(one)))
                        .thenComparing(ConstraintViolation::getMessage));
        return violations.stream()
                .filter(violation -> !isOfAnotherRecord(violation, bound))
                .map(violation -> List.of(componentOf(violation), violation.getMessage()))
                .distinct()
                .map(componentAndMessage ->
                        bound.objection(record, componentAndMessage.get(0), componentAndMessage.get(1)))
                .toList();
    }

    /** {@code @Valid} leads into records that are validated in their own right, where their options have names. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isOfAnotherRecord(ConstraintViolation<Object> violation, Bound bound) {
        Object leaf = violation.getLeafBean();
        return leaf != violation.getRootBean() && bound.records().stream().anyMatch(record -> record == leaf);
    }

    /** Empty for a constraint on the record as a whole. */
    private static String componentOf(ConstraintViolation<Object> violation) {
        return Objects.requireNonNullElse(
                violation.getPropertyPath().iterator().next().getName(), "");
    }
}
