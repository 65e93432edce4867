package dev.cliparser;

import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.ValueContainer;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/**
 * The values of one command, or of one repetition of a group. A key that is not here is looked up in the enclosing
 * groups and commands. An unknown key or a wrong type is an {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * for (Values leg : parsed.groups("leg")) { leg.get(SPEED); }
 * }</pre>
 */
public sealed class Values permits ParsedArguments {
    private final Analysis parse;
    private final ValueContainer object;

    Values(Analysis parse, ValueContainer object) {
        this.parse = parse;
        this.object = object;
    }

    /** Returns the command that these values belong to. */
    public Command command() {
        return parse.commandOf(object.frame.scope);
    }

    /** Returns the keys of this command's or group's own values, in declared order. */
    public List<String> keys() {
        return object.shape.keys();
    }

    /** Returns whether a key can be asked for here, which it cannot if its command was not entered. */
    public boolean declares(String key) {
        return lookUp(key, null) != null;
    }

    /**
     * Returns a parameter's value. An absent flag is false, a count 0, and a list or map empty. So it is null only
     * for a single value that is neither required nor has a default.
     *
     * @throws IllegalArgumentException if the parameter's command was not entered
     */
    @NullUnmarked
    @SuppressWarnings("unchecked") // cell() has compared the types.
    public <T> T get(Parameter<T> parameter) {
        return (T) cell(parameter).known().value;
    }

    /**
     * Returns the value under a key: a parameter's, or whether a literal word of the synopsis was given. It is null if
     * a single value is absent.
     *
     * @throws IllegalArgumentException if the key is unknown here, or its value is not of this type
     */
    @NullUnmarked
    @SuppressWarnings("unchecked") // The boxed class of T has been compared.
    public <T> T get(String key, Class<T> type) {
        SlotValue cell = cell(key).known();
        if (type == Secret.class && cell.value instanceof String text) {
            return (T) Secret.of(text);
        }
        if (!(type == Secret.class && valueClass(cell.slot) == String.class)) {
            checkType(key, valueClass(cell.slot), type);
        }
        return (T) (cell.slot.isGroup() ? groupValue(cell) : cell.value);
    }

    /**
     * Returns the list under a key, which is empty if no source gave a value.
     *
     * @throws IllegalArgumentException if the key is unknown here, or is not a list of this type
     */
    @SuppressWarnings("unchecked") // The elements' class has been compared.
    public <E> List<E> getList(String key, Class<E> elementType) {
        checkType(key, elementClass(cell(key).slot), elementType);
        return get(key, List.class);
    }

    /**
     * Returns the map under a key, which is empty if no source gave a value.
     *
     * @throws IllegalArgumentException if the key is unknown here, or is not a map of this type
     */
    @SuppressWarnings("unchecked") // The values' class has been compared.
    public <V> Map<String, V> getMap(String key, Class<V> valueType) {
        checkType(key, elementClass(cell(key).slot), valueType);
        return get(key, Map.class);
    }

    /**
     * Returns a parameter's value if some source gave one, a default included. Empty too if its command was not
     * entered.
     */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return lookUp(parameter) != null && source(parameter) != null
                ? Optional.ofNullable(get(parameter))
                : Optional.empty();
    }

    /** Returns the value under a key if some source gave one, a default included. */
    public <T> Optional<T> find(String key, Class<T> type) {
        T value = get(key, type);
        return source(key) == null ? Optional.empty() : Optional.ofNullable(value);
    }

    /** Returns a parameter's value, or the fallback if no source gave one. */
    public <T> T getOrDefault(Parameter<T> parameter, T fallback) {
        return find(parameter).orElse(fallback);
    }

    /** Returns where a parameter's value came from; null if it is absent. */
    public @Nullable Source source(Parameter<?> parameter) {
        return cell(parameter).source;
    }

    /** Returns where the value under a key came from; null if it is absent. */
    public @Nullable Source source(String key) {
        return cell(key).source;
    }

    /** Returns the strings that the value under a key was converted from, before splitting. A secret's are masked. */
    public List<String> texts(String key) {
        return cell(key).known().shownTexts();
    }

    /** Returns the values of a group that is not repeated, or empty if it was not given. */
    public Optional<Values> group(String key) {
        return Optional.ofNullable(get(key, Values.class));
    }

    /** Returns the values of a group, one element for each repetition. */
    public List<Values> groups(String key) {
        SlotValue cell = cell(key);
        checkType(key, elementClass(cell.slot), Values.class);
        List<Values> rounds = new ArrayList<>();
        for (ValueContainer round : cell.objects()) {
            rounds.add(new Values(parse, round));
        }
        return List.copyOf(rounds);
    }

    /** Returns the values as JSON, with secrets masked. */
    @Override
    public String toString() {
        return this instanceof ParsedArguments ? OutcomeJson.valuesOf(parse.state) : OutcomeJson.valuesOf(object);
    }

    private @Nullable Object groupValue(SlotValue cell) {
        List<Values> rounds = groups(cell.slot.key);
        return cell.slot.list ? rounds : rounds.isEmpty() ? null : rounds.get(0);
    }

    private @Nullable SlotValue lookUp(String key, @Nullable List<Slot> among) {
        return this instanceof ParsedArguments ? parse.state.find(key, among) : object.find(key, among);
    }

    /** Null if the parameter's command or group is not in reach, even if another one has the same key. */
    private @Nullable SlotValue lookUp(Parameter<?> parameter) {
        SlotValue nearest = lookUp(parameter.key(), null);
        if (nearest == null || standsFor(nearest.slot, parameter)) {
            return nearest;
        }
        List<Slot> meant = slotsOf(parameter);
        return meant.isEmpty() ? nearest : lookUp(parameter.key(), meant);
    }

    /** Where the definition has a parameter. One that was built apart from it means any with its key and type. */
    private List<Slot> slotsOf(Parameter<?> parameter) {
        List<Slot> own = new ArrayList<>();
        List<Slot> alike = new ArrayList<>();
        for (CompiledCommand scope : parse.state.root().scope.subtree()) {
            Slot slot = scope.slot(parameter.key());
            if (slot != null && standsFor(slot, parameter)) {
                own.add(slot);
            } else if (slot != null
                    && holds(parameter.type().javaType(), elementClass(slot))
                    && holds(valueClass(parameter), valueClass(slot))) {
                alike.add(slot);
            }
        }
        return own.isEmpty() ? alike : own;
    }

    private static boolean standsFor(Slot slot, Parameter<?> parameter) {
        ParameterSpec declared = slot.parameter;
        while (declared != null && !declared.equals(parameter.spec)) {
            declared = declared.original;
        }
        return declared != null;
    }

    private SlotValue cell(String key) {
        SlotValue cell = lookUp(key, null);
        if (cell == null) {
            DeferredMessage phrase =
                    new DeferredMessage("api.unknown-key", key, command()).suggesting(key, object.keysInReach());
            throw new IllegalArgumentException(MessageFormatter.ENGLISH.word(phrase));
        }
        return cell;
    }

    private SlotValue cell(Parameter<?> parameter) {
        SlotValue cell = lookUp(parameter);
        if (cell == null && declares(parameter.key())) {
            CommandSpec declarer = slotsOf(parameter).get(0).scope.command;
            throw new IllegalArgumentException(MessageFormatter.english("api.other-command", parameter, declarer));
        }
        cell = cell != null ? cell : cell(parameter.key());
        if (!parameter.spec.equals(cell.slot.parameter)) {
            checkType(cell.slot.key, elementClass(cell.slot), parameter.type().javaType());
            checkType(cell.slot.key, valueClass(cell.slot), valueClass(parameter));
        }
        return cell;
    }

    private static Class<?> elementClass(Slot slot) {
        return slot.parameter != null ? slot.parameter.type.javaType() : slot.isGroup() ? Values.class : Boolean.class;
    }

    private static Class<?> valueClass(Slot slot) {
        return slot.list ? List.class : slot.isMap() ? Map.class : elementClass(slot);
    }

    private static Class<?> valueClass(Parameter<?> parameter) {
        return parameter.map()
                ? Map.class
                : parameter.isList() ? List.class : parameter.type().javaType();
    }

    private static boolean holds(Class<?> wanted, Class<?> actual) {
        Class<?> boxed =
                wanted.isPrimitive() ? MethodType.methodType(wanted).wrap().returnType() : wanted;
        return boxed.isAssignableFrom(actual);
    }

    private static void checkType(String key, Class<?> actual, Class<?> wanted) {
        if (!holds(wanted, actual)) {
            throw new IllegalArgumentException(
                    MessageFormatter.english("api.wrong-type", key, actual.getSimpleName(), wanted.getSimpleName()));
        }
    }
}
