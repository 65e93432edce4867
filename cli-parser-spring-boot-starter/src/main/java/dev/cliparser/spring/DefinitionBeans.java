package dev.cliparser.spring;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;

/** The {@code Command}, {@code Option} and {@code Argument} beans. None is made before it is asked for. */
final class DefinitionBeans {
    static final DefinitionBeans NONE = new DefinitionBeans(null, List.of(), List.of());

    private final @Nullable ListableBeanFactory factory;
    private final List<String> commandNames;
    private final List<String> parameterNames;

    private DefinitionBeans(
            @Nullable ListableBeanFactory factory, List<String> commandNames, List<String> parameterNames) {
        this.factory = factory;
        this.commandNames = commandNames;
        this.parameterNames = parameterNames;
    }

    static DefinitionBeans in(ListableBeanFactory factory) {
        return new DefinitionBeans(
                factory,
                List.of(factory.getBeanNamesForType(Command.class, true, false)),
                List.of(factory.getBeanNamesForType(Parameter.class, true, false)));
    }

    boolean isEmpty() {
        return commandNames.isEmpty() && parameterNames.isEmpty();
    }

    List<String> commandNames() {
        return commandNames;
    }

    /** The beans' names, for a message. */
    String names() {
        List<String> names = new ArrayList<>(commandNames);
        names.addAll(parameterNames);
        return String.join(", ", names);
    }

    /** The {@code Command} bean, or else a new command of this name, with the parameter beans joined to it. */
    Command root(String fallbackName) {
        if (factory == null || commandNames.isEmpty()) {
            return joinTo(Command.builder(fallbackName)).build();
        }
        Command root = factory.getBean(commandNames.get(0), Command.class).root();
        List<Parameter<?>> parameters = parameters();
        // A Command bean may have injected parameter beans and placed them itself.
        for (Command command : Commands.all(root)) {
            parameters.removeAll(Commands.parametersOf(command));
        }
        return parameters.isEmpty() ? root : join(parameters, root.toBuilder()).build();
    }

    Command.Builder joinTo(Command.Builder root) {
        return join(parameters(), root);
    }

    private List<Parameter<?>> parameters() {
        List<Parameter<?>> parameters = new ArrayList<>();
        if (factory != null && !parameterNames.isEmpty()) {
            factory.getBeanProvider(Parameter.class, false).orderedStream().forEach(parameters::add);
        }
        return parameters;
    }

    private static Command.Builder join(List<Parameter<?>> parameters, Command.Builder root) {
        for (Parameter<?> parameter : parameters) {
            if (parameter instanceof Option<?> option) {
                root.option(option);
            } else {
                root.argument((Argument<?>) parameter);
            }
        }
        return root;
    }
}
