package dev.cliparser.annotation.internal.binding;

import dev.cliparser.Parameter;
import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.ValueType;
import dev.cliparser.Values;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns an exception from a record's constructor or conversion into a validation error that names the parameter, if it
 * can be identified.
 */
public final class BindingErrorMapper {
    /** A shorter name, such as {@code to}, is more likely a word of the sentence. */
    private static final int SHORTEST_TELLING_NAME = 4;

    private final List<Values> frames;
    private final int frame;
    private final Values values;
    private final MessageFormatter messages;

    public BindingErrorMapper(List<Values> frames, int frame, Values values) {
        this.frames = frames;
        this.frame = frame;
        this.values = values;
        this.messages = MessageFormatter.of(values.command().messages());
    }

    UsageException ofConstructor(BindingPlan plan, Throwable rejection) {
        String message = Objects.requireNonNullElse(rejection.getMessage(), "");
        List<ComponentBinding> bindings = plan.bindings();
        String reason = message.isBlank() ? messages.get("record.refused") : masked(message, bindings);
        if (rejection instanceof UsageException usage) {
            String key = usage.parameter();
            ComponentBinding binding = key == null ? null : named(key, bindings);
            if (binding != null) {
                return of(binding, reason);
            }
            return key == null ? new UsageException(reason) : UsageException.forParameter(key, reason);
        }
        ComponentBinding binding = firstMentioned(message, bindings);
        if (binding == null && bindings.size() == 1 && plan.steps().size() == 1) {
            binding = bindings.get(0);
        }
        if (binding != null) {
            return of(binding, reason);
        }
        List<String> suspects = new ArrayList<>();
        for (ComponentBinding candidate : bindings) {
            Source source = values.source(candidate.key());
            if (source != null && source != Source.DEFAULT) {
                suspects.add(candidate.displayName());
            }
        }
        return new UsageException(
                suspects.isEmpty()
                        ? reason
                        : messages.get("record.refused-one-of", reason, DeferredMessage.anyOf(suspects)));
    }

    UsageException ofConversion(ComponentBinding binding, Exception rejection) {
        if (rejection instanceof MapConverter.InvalidKey key) {
            return of(binding, messages.word(key.reason));
        }
        Class<?> element = binding.part().componentType().element;
        if (element.isEnum()) {
            List<String> choices = new ArrayList<>();
            for (Object constant : element.getEnumConstants()) {
                choices.add(Texts.shownName((Enum<?>) constant));
            }
            return of(binding, messages.get("record.expected-choice", DeferredMessage.anyOf(choices)));
        }
        ValueType<?> type = Objects.requireNonNull(binding.part().type());
        String message = rejection.getMessage();
        boolean secret = binding.parameter() != null && binding.parameter().secret();
        return of(binding, message == null || secret ? messages.get("record.expected-type", type) : message);
    }

    public UsageException of(ComponentBinding binding, String reason) {
        // A key alone refers to the last command that has it, never to a group's repetition. Where that is not this
        // value, the error would quote the wrong one, so the message is built here.
        String key = binding.key();
        boolean keyTells = frames.get(frame).equals(values);
        for (Values later : frames.subList(frame + 1, frames.size())) {
            keyTells &= !later.keys().contains(key);
        }
        if (keyTells) {
            return UsageException.forParameter(key, reason);
        }
        List<String> texts = binding.part().isSwitch() ? List.of() : values.texts(key);
        return new UsageException(
                texts.isEmpty()
                        ? messages.get("record.refused-value", binding.displayName(), reason)
                        : messages.get(
                                "record.refused-text",
                                Texts.shown(String.join(" ", texts)),
                                binding.displayName(),
                                reason));
    }

    /**
     * The engine masks secrets from the command line and a command's own values, but not those that a group got from
     * another source, such as the environment.
     */
    private String masked(String message, List<ComponentBinding> bindings) {
        String masked = message;
        for (ComponentBinding binding : bindings) {
            Parameter<?> parameter = binding.parameter();
            if (parameter != null
                    && parameter.secret()
                    && values.source(binding.key()) != Source.COMMAND_LINE
                    && !frames.get(frame).declares(binding.key())) {
                Object value = values.get(binding.key(), Object.class);
                Collection<?> secrets = value instanceof Map<?, ?> map
                        ? map.values()
                        : value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
                for (Object secret : secrets) {
                    masked = secret.toString().isEmpty() ? masked : masked.replace(secret.toString(), Texts.MASK);
                }
            }
        }
        return masked;
    }

    /** A set of options does not know its prefix, so it names a parameter without it. */
    private static @Nullable ComponentBinding named(String name, List<ComponentBinding> bindings) {
        for (ComponentBinding binding : bindings) {
            ComponentModel.Value part = binding.part();
            if (name.equals(binding.key()) || name.equals(part.name()) || name.equals(ownKey(part))) {
                return binding;
            }
        }
        return null;
    }

    /**
     * Returns the parameter that a message mentions first. Returns null if it mentions none, or if the name is
     * ambiguous, as in a set of options that is used twice.
     */
    private static @Nullable ComponentBinding firstMentioned(String message, List<ComponentBinding> bindings) {
        String text = Texts.fold(message);
        ComponentBinding first = null;
        int earliest = Integer.MAX_VALUE;
        for (ComponentBinding binding : bindings) {
            ComponentModel.Value part = binding.part();
            int at = Integer.MAX_VALUE;
            for (String name : List.of(binding.displayName(), binding.key(), ownKey(part), part.name())) {
                at = Math.min(at, mention(text, Texts.fold(name)));
            }
            if (at <= earliest) {
                first = at < earliest ? binding : null;
                earliest = at;
            }
        }
        return first;
    }

    private static int mention(String text, String name) {
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            boolean stressed = at == 0
                    || "'\"`".indexOf(text.charAt(at - 1)) >= 0
                    || !Texts.stem(name).equals(name);
            boolean alone = !isNamePart(text, at - 1) && !isNamePart(text, at + name.length());
            if (alone && (stressed || name.length() >= SHORTEST_TELLING_NAME)) {
                return at;
            }
        }
        return Integer.MAX_VALUE;
    }

    private static boolean isNamePart(String text, int at) {
        return at >= 0 && at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '-');
    }

    private static String ownKey(ComponentModel.Value part) {
        return part.key().substring(part.prefix().length());
    }
}
