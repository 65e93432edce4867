package dev.cliparser.spring.internal.definition;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.CommandCustomizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.converter.Converter;

/**
 * The beans that have a say in a parse: commands, parameters, customizers, listeners. None is made before it is needed.
 */
public final class DefinitionBeans {
    public static final DefinitionBeans NONE = new DefinitionBeans(null);

    private final @Nullable ListableBeanFactory factory;
    private final List<String> commandNames = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    private DefinitionBeans(@Nullable ListableBeanFactory factory) {
        this.factory = factory;
        if (factory != null) {
            commandNames.addAll(List.of(factory.getBeanNamesForType(Command.class, true, false)));
            names.addAll(commandNames);
            for (Class<?> type : List.of(Parameter.class, CommandCustomizer.class, CliListener.class)) {
                names.addAll(List.of(factory.getBeanNamesForType(type, true, false)));
            }
        }
    }

    public static DefinitionBeans in(ListableBeanFactory factory) {
        return new DefinitionBeans(factory);
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    List<String> commandNames() {
        return commandNames;
    }

    /** The beans' names, for a message. */
    public String names() {
        return String.join(", ", names);
    }

    /** A copy of the {@code Command} bean, or else a new command of this name. */
    Command.Builder root(String fallbackName) {
        Command root = commandBean();
        return root == null ? Command.builder(fallbackName) : root.toBuilder();
    }

    void joinTo(Command.Builder root) {
        List<Object> parameters = new ArrayList<>(all(Parameter.class));
        Command bean = commandBean();
        // A Command bean may have injected parameter beans and placed them itself.
        for (Command command : bean == null ? List.<Command>of() : CommandTree.all(bean)) {
            parameters.removeAll(CommandTree.parametersOf(command));
        }
        for (Object parameter : parameters) {
            if (parameter instanceof Option<?> option) {
                root.option(option);
            } else {
                root.argument((Argument<?>) parameter);
            }
        }
    }

    <T> List<T> all(Class<T> type) {
        return factory == null || isEmpty()
                ? List.of()
                : factory.getBeanProvider(type, false).orderedStream().toList();
    }

    /** The application's own Spring converter from text to a type, if it has one. */
    @SuppressWarnings("unchecked") // The bean was found by these type arguments.
    <T> @Nullable Converter<String, T> converterTo(Class<T> type) {
        if (factory == null) {
            return null;
        }
        String[] found = factory.getBeanNamesForType(
                ResolvableType.forClassWithGenerics(Converter.class, String.class, type), true, false);
        return found.length == 0 ? null : (Converter<String, T>) factory.getBean(found[0]);
    }

    private @Nullable Command commandBean() {
        return factory == null || commandNames.isEmpty()
                ? null
                : factory.getBean(commandNames.get(0), Command.class).root();
    }
}
