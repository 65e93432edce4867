package dev.cliparser.internal.compile;

import dev.cliparser.Arity;
import dev.cliparser.Exists;
import dev.cliparser.Match;
import dev.cliparser.ValueType;
import dev.cliparser.internal.convert.BuiltInConverter;
import dev.cliparser.internal.convert.InvalidValueException;
import dev.cliparser.internal.convert.MatchCondition;
import dev.cliparser.internal.convert.ParameterConverter;
import dev.cliparser.internal.convert.ValueAccumulator;
import dev.cliparser.internal.convert.ValueConstraints;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.model.TypeKind;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reports contradictory settings of one parameter, and gives its slot a converter and a converted default. */
final class ParameterCompiler implements BiConsumer<String, DeferredMessage> {
    private final Slot slot;
    private final ParameterSpec parameter;
    private final ValueType<?> type;
    private final DefinitionErrors errors;

    /** Whether values can be converted. If not, the default is not tried, so that one cause gives one error. */
    private boolean readable = true;

    ParameterCompiler(Slot slot, DefinitionErrors errors) {
        this.slot = slot;
        this.parameter = slot.parameter();
        this.type = parameter.type;
        this.errors = errors;
    }

    void run() {
        checkSources();
        checkTypeKeys();
        if (parameter.isOption) {
            checkOption(parameter);
        } else {
            checkArgument(parameter);
        }
        if (readable) {
            prepareReader();
        }
        slot.resolvedIfAbsent = parameter.isRequired()
                || parameter.env != null
                || parameter.property != null
                || parameter.prompt != null
                || (parameter.defaultValue != null && slot.constantDefault == null);
    }

    @Override
    public void accept(String key, DeferredMessage message) {
        errors.add(slot.scope.command, parameter, key, message);
    }

    private void rejectIf(boolean wrong, String key, String message) {
        if (wrong) {
            accept(key, new DeferredMessage(message, key, type.name()));
        }
    }

    private void unreadableIf(boolean wrong, String key, String message) {
        rejectIf(wrong, key, message);
        readable &= !wrong;
    }

    private void checkSources() {
        rejectIf(parameter.key.isBlank(), "", "definition.key-empty");
        rejectIf(parameter.isRequired() && parameter.defaultValue != null, "required", "definition.required-default");
        rejectIf("".equals(parameter.env), "env", "definition.empty");
        rejectIf("".equals(parameter.property), "property", "definition.empty");
        rejectIf("".equals(parameter.prompt), "prompt", "definition.empty");
        boolean untyped = parameter.prompt != null
                || parameter.env != null
                || parameter.property != null
                || parameter.defaultValue != null;
        rejectIf(
                type == ValueType.ARG_FILE
                        && (untyped
                                || slot.option == null
                                || parameter.map
                                || parameter.separator != null
                                || slot.option.effectiveArity().max() != 1),
                "type",
                "definition.arg-file");
    }

    private void checkTypeKeys() {
        unreadableIf("".equals(parameter.separator), "separator", "definition.empty");
        unreadableIf(slot.isCount() && (slot.list || parameter.map), "type", "definition.count-list");
        String radix = parameter.radix;
        if (radix != null) {
            unreadableIf(!TypeKind.of(type).isWhole(), "radix", "definition.radix-type");
            unreadableIf(!isRadix(radix), "radix", "definition.radix-wrong");
        }
        unreadableIf(
                parameter.format != null && !BuiltInConverter.isTime(TypeKind.of(type)),
                "format",
                "definition.format-type");

        rejectIf(parameter.exists != null && !TypeKind.of(type).canNameFile(), "exists", "definition.exists-type");
        rejectIf(
                type == ValueType.DIRECTORY && parameter.exists != null && parameter.exists == Exists.FILE,
                "exists",
                "definition.exists-directory");
        rejectIf(parameter.bareValue != null && !parameter.map, "bare-value", "definition.bare-value-map");
        if (!parameter.suggestions.isEmpty()) {
            rejectIf(!parameter.effectiveChoices().isEmpty(), "suggestions", "definition.suggestions-choices");
            rejectIf(parameter.isSecret(), "suggestions", "definition.suggestions-secret");
            rejectIf(
                    parameter.isOption && parameter.effectiveArity().max() == 0,
                    "suggestions",
                    "definition.suggestions-switch");
        }
        Match match = parameter.match;
        DeferredMessage wrongMatch = match == null ? null : MatchCondition.mistakeIn(match);
        if (wrongMatch != null) {
            accept("match", wrongMatch);
            readable = false;
        }
    }

    private void checkOption(ParameterSpec option) {
        Arity arity = option.effectiveArity();
        unreadableIf(arity.min() < 0 || arity.min() > arity.max(), "arity", "definition.arity-wrong");
        boolean isSwitch = (type == ValueType.BOOLEAN && !option.map) || slot.isCount();
        rejectIf(arity.max() == 0 && !isSwitch && option.implicit == null, "arity", "definition.arity-none");
        rejectIf(arity.min() > 0 && option.implicit != null, "implicit", "definition.implicit-unused");
        rejectIf(option.negatable && !slot.isBoolean(), "negatable", "definition.negatable-type");
        rejectIf(option.isAttached() && !canAttach(option), "attached", "definition.attached-impossible");
        rejectIf(
                option.numeric
                        && (!TypeKind.of(type).isWhole()
                                || slot.isCount()
                                || option.map
                                || arity.min() > 1
                                || arity.max() == 0
                                || option.until != null),
                "numeric",
                "definition.numeric-type");
        rejectIf(
                option.stdin && (arity.max() != 1 || type == ValueType.ARG_FILE || option.terminal),
                "stdin",
                "definition.stdin");
        if (option.until != null) {
            rejectIf(option.until.isEmpty(), "until", "definition.empty");
            rejectIf(type == ValueType.BOOLEAN, "until", "definition.until-switch");
            rejectIf(
                    option.arity != null || option.isAttached() || option.separator != null || option.map,
                    "until",
                    "definition.until-alone");
        }
    }

    private boolean canAttach(ParameterSpec option) {
        boolean can = slot.scope.syntax.clusters() || option.joinable;
        for (String name : option.effectiveNames()) {
            can |= !OptionName.separatorsAfter(name, slot.scope.syntax).isEmpty();
        }
        return can;
    }

    private void checkArgument(ParameterSpec argument) {
        rejectIf(slot.isCount(), "type", "definition.count-argument");
        rejectIf(argument.joinable && argument.match == null, "joinable", "definition.joinable-match");
        rejectIf(argument.greedy && !slot.scope.command.synopsis.isEmpty(), "greedy", "definition.greedy-synopsis");
    }

    private void prepareReader() {
        BuiltInConverter typeReader;
        try {
            typeReader = new BuiltInConverter(parameter);
        } catch (InvalidValueException e) {
            accept("format", e.reason(false));
            return;
        }
        ValueConstraints checks = asksForChecks() ? new ValueConstraints(parameter, typeReader, this) : null;
        slot.reader = new ParameterConverter(parameter, typeReader, checks);
        List<String> defaults = parameter.defaultValue;
        if (defaults != null) {
            Object value = tryOwn("default", defaults);
            // The default is converted for each parse if a file must exist, or if a custom type may be mutable.
            boolean constant = parameter.exists == null
                    && !parameter.hasFileType()
                    && (type.converter() == null || type.javaType().isEnum());
            slot.constantDefault = constant ? value : null;
        }
        String implicit = slot.option == null ? null : slot.option.implicit;
        if (implicit != null) {
            tryOwn("implicit", List.of(implicit));
        }
        if (parameter.bareValue != null) {
            tryOwn("bare-value", List.of(parameter.bareValue));
        }
        // A map's suggestions may be the starts of pairs.
        for (String suggestion :
                parameter.map || !parameter.effectiveChoices().isEmpty() ? List.<String>of() : parameter.suggestions) {
            tryOwn("suggestions", List.of(suggestion));
        }
    }

    private boolean asksForChecks() {
        return !parameter.effectiveChoices().isEmpty()
                || parameter.min != null
                || parameter.max != null
                || parameter.pattern != null
                || parameter.exists != null
                || parameter.hasFileType();
    }

    private @Nullable Object tryOwn(String key, List<String> texts) {
        DeferredMessage reason;
        try {
            boolean isPiece = key.equals("bare-value") || key.equals("suggestions");
            return isPiece
                    ? slot.reader().readDeclared(texts.get(0))
                    : ValueAccumulator.ofDeclared(parameter, slot.reader(), texts);
        } catch (InvalidValueException e) {
            reason = e.reason(parameter.isSecret());
        } catch (RuntimeException e) {
            reason = LimitExceededException.behind(e).reason();
        }
        accept(
                key,
                new DeferredMessage(
                        "definition.refused",
                        parameter.isSecret() ? Texts.MASK : Texts.shown(String.join(", ", texts)),
                        reason));
        return null;
    }

    private static boolean isRadix(String radix) {
        for (int base = Character.MIN_RADIX; base <= Character.MAX_RADIX; base++) {
            if (radix.equals(Integer.toString(base))) {
                return true;
            }
        }
        return radix.equals("c");
    }
}
