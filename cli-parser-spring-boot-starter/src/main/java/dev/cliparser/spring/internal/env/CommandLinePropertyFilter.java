package dev.cliparser.spring.internal.env;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;

/** Decides which arguments are Spring's own, and lets only those into the environment. */
public final class CommandLinePropertyFilter {
    public static final List<String> SWITCHES = List.of("--debug", "--trace");

    private static final String SOURCE = CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME;

    /** What Boot calls this run's arguments when the environment came with a command line of its own. */
    private static final String SOURCE_PART = "springApplicationCommandLineArgs";

    private final MutablePropertySources sources;
    private final @Nullable PropertySource<?> original;

    public CommandLinePropertyFilter(ConfigurableEnvironment environment) {
        this.sources = environment.getPropertySources();
        this.original = sources.get(SOURCE);
    }

    /** Whether an argument is Spring's, unless the definition has a use for it. */
    public static boolean claims(String argument) {
        return isProperty(argument) || SWITCHES.contains(nameOf(argument));
    }

    /** Whether an argument has the form {@code --a.b=c}. */
    static boolean isProperty(String argument) {
        String name = nameOf(argument);
        return name.startsWith("--")
                && name.length() < argument.length()
                && name.contains(".")
                && !BuiltInNames.resembles(name);
    }

    /** The arguments that look like properties: the best guess while there is no definition to ask. */
    public static List<String> properties(List<String> arguments) {
        List<String> properties = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.equals("--")) {
                break;
            }
            if (isProperty(argument)) {
                properties.add(argument);
            }
        }
        return properties;
    }

    /** Whether nothing but Spring's own arguments is there, if the definition has no use for any of them. */
    public static boolean claimsAll(List<String> arguments) {
        for (String argument : arguments) {
            if (!claims(argument)) {
                return false;
            }
        }
        return true;
    }

    /** Shows the environment these arguments and no others. */
    public void expose(List<String> arguments) {
        String[] array = arguments.toArray(new String[0]);
        if (original instanceof CompositePropertySource composite) {
            CompositePropertySource copy = new CompositePropertySource(SOURCE);
            for (PropertySource<?> part : composite.getPropertySources()) {
                boolean typed = part.getName().equals(SOURCE_PART);
                copy.addPropertySource(typed ? new SimpleCommandLinePropertySource(SOURCE_PART, array) : part);
            }
            replace(copy);
        } else if (original instanceof SimpleCommandLinePropertySource) {
            replace(new SimpleCommandLinePropertySource(array));
        }
    }

    /** Shows the environment all arguments, as plain Boot does. */
    public void exposeAll() {
        if (original != null) {
            replace(original);
        }
    }

    /** Asks the environment as if nothing had been given. */
    public boolean withoutArguments(Supplier<Boolean> question) {
        PropertySource<?> current = sources.get(SOURCE);
        if (current == null) {
            return question.get();
        }
        expose(List.of());
        try {
            return question.get();
        } finally {
            replace(current);
        }
    }

    /** The same for the context's environment, which Boot makes anew when the application's type changes. */
    public CommandLinePropertyFilter in(ConfigurableEnvironment environment) {
        return new CommandLinePropertyFilter(environment.getPropertySources(), original);
    }

    private CommandLinePropertyFilter(MutablePropertySources sources, @Nullable PropertySource<?> original) {
        this.sources = sources;
        this.original = original;
    }

    private void replace(PropertySource<?> source) {
        if (sources.contains(SOURCE)) {
            sources.replace(SOURCE, source);
        }
    }

    public static String nameOf(String argument) {
        int equals = argument.indexOf('=');
        return equals < 0 ? argument : argument.substring(0, equals);
    }
}
