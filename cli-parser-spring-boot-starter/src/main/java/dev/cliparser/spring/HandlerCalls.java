package dev.cliparser.spring;

import dev.cliparser.ParsedArguments;
import dev.cliparser.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeConverter;
import org.springframework.util.ClassUtils;

/** Works out which handlers a line calls, in which order and with what. */
final class HandlerCalls {
    /** The arguments are in the order of the method's parameters. */
    record Call(HandlerMethod handler, List<@Nullable Object> arguments) {}

    private final CliResult result;
    private final List<RecordPlaces> records;
    private final TypeConverter converter;

    private HandlerCalls(CliResult result, TypeConverter converter) {
        this.result = result;
        this.records = result.places();
        this.converter = converter;
    }

    /** Checks all handlers. None is called for a line that is not good. */
    static List<Call> of(List<HandlerMethod> methods, CliResult result, TypeConverter converter) {
        HandlerCalls calls = new HandlerCalls(result, converter);
        HandlerTable table = new HandlerTable(methods, result, calls.records);
        return result.isPartial() ? List.of() : calls.plan(table);
    }

    private List<Call> plan(HandlerTable table) {
        List<Values> entered = result.entered();
        List<Call> calls = new ArrayList<>();
        Set<Values> handled = new HashSet<>();
        for (int i = 0; i < entered.size(); i++) {
            boolean isChosen = i + 1 == entered.size()
                    || !entered.get(i)
                            .command()
                            .equals(entered.get(i + 1).command().parent());
            List<Values> line = isChosen ? CommandTree.leadingTo(i, entered) : List.of();
            for (int depth = line.size(); depth > 0; depth--) {
                Values values = line.get(depth - 1);
                HandlerMethod handler = table.of(values.command());
                // The handler of a command that can stand alone is meant for just that.
                if (handler != null
                        && (depth == line.size() || !values.command().commandOptional())) {
                    Call call = handled.add(values) ? call(handler, line.subList(0, depth), line) : null;
                    if (call != null) {
                        calls.add(call);
                    }
                    break;
                }
            }
        }
        return calls;
    }

    /** Null if a terminal option left out something that the handler needs. */
    private @Nullable Call call(HandlerMethod handler, List<Values> own, List<Values> line) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Need parameter : handler.parameters()) {
            String key = parameter.key();
            ValueLookup values = new ValueLookup(result, parameter.isHard() ? own : line);
            Object argument = key == null
                    ? find(parameter.type().toClass(), own.get(own.size() - 1), line)
                    : values.get(key, parameter.type());
            if (parameter.isHard() && (key == null ? argument == null : values.lacks(key, parameter.type()))) {
                return null;
            }
            if (argument != null
                    && !ClassUtils.isAssignableValue(parameter.type().toClass(), argument)) {
                argument =
                        converter.convertIfNecessary(argument, parameter.type().toClass());
            }
            boolean optional = parameter.point().getDependencyType() == Optional.class;
            arguments.add(optional ? Optional.ofNullable(argument) : argument);
        }
        return new Call(handler, arguments);
    }

    private @Nullable Object find(Class<?> type, Values own, List<Values> line) {
        if (Values.class.isAssignableFrom(type)) {
            return type == ParsedArguments.class ? result.outcome() : own;
        }
        for (RecordPlaces places : records) {
            Object record = places.find(type, line, result.entered());
            if (record != null) {
                return record;
            }
        }
        return null;
    }
}
