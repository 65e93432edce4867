package dev.cliparser.annotation.internal.binding;

import dev.cliparser.ValueType;
import dev.cliparser.annotation.internal.model.ComponentType;
import dev.cliparser.internal.convert.BuiltInConverter;
import dev.cliparser.internal.convert.EnumConverter;
import dev.cliparser.internal.convert.InvalidValueException;
import dev.cliparser.internal.convert.Pairs;
import dev.cliparser.internal.convert.ParameterConverter;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes a component's map from a parameter's pairs: converts the keys, and gathers each key's values if asked to. */
final class MapConverter {
    /** Says which key cannot be converted, and why. */
    static final class InvalidKey extends Exception {
        private static final long serialVersionUID = 1;

        final transient DeferredMessage reason;

        InvalidKey(DeferredMessage reason) {
            super(null, null, false, false);
            this.reason = reason;
        }
    }

    private MapConverter() {}

    static Map<Object, Object> convert(ComponentBinding binding, Object value) throws Exception {
        ValueType<?> keyType = Objects.requireNonNull(binding.part().keyType());
        ParameterSpec key = new ParameterSpec("key", keyType, true);
        ParameterConverter keys = new ParameterConverter(key, new BuiltInConverter(key), null);
        Map<Object, List<Object>> gathered = new LinkedHashMap<>();
        for (Map.Entry<?, ?> pair : value instanceof Pairs pairs ? pairs.all() : ((Map<?, ?>) value).entrySet()) {
            String text = pair.getKey().toString();
            Object converted;
            try {
                converted = keys.readUnchecked(text);
            } catch (InvalidValueException e) {
                throw invalid(
                        text,
                        e,
                        keyType,
                        binding.parameter() != null && binding.parameter().secret());
            }
            gathered.computeIfAbsent(converted, first -> new ArrayList<>()).add(pair.getValue());
        }
        ComponentType type = binding.part().componentType();
        Map<Object, Object> entries = new LinkedHashMap<>();
        for (Map.Entry<Object, List<Object>> entry : gathered.entrySet()) {
            List<Object> given = entry.getValue();
            List<Object> values = new ArrayList<>();
            for (Object each : type.gathersValues() ? given : given.subList(given.size() - 1, given.size())) {
                values.add(binding.convertOne(each));
            }
            entries.put(entry.getKey(), type.gathersValues() ? type.gather(values) : values.get(0));
        }
        return Collections.unmodifiableMap(entries);
    }

    private static InvalidKey invalid(String key, InvalidValueException cause, ValueType<?> type, boolean secret) {
        DeferredMessage reason = type.converter() instanceof EnumConverter<?> constants
                ? new DeferredMessage("value.expected", DeferredMessage.anyOf(constants.shownNames()))
                : cause.reason(secret);
        return new InvalidKey(new DeferredMessage("value.map-key", secret ? Texts.MASK : Texts.shown(key), reason));
    }
}
