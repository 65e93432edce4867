package dev.cliparser.spring.internal.support;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.help.Terminal;
import dev.cliparser.internal.bridge.CommandTree;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The starter's texts for authors. The bundle is read on first use, which a good run never reaches. */
public final class StarterMessages {
    private StarterMessages() {}

    public static String get(String key, Object... arguments) {
        String template = ResourceBundle.getBundle("dev.cliparser.spring.messages", Locale.ROOT)
                .getString(key);
        return new MessageFormat(template, Locale.ROOT).format(arguments);
    }

    /** Prints a warning on standard error, where it is seen however logging is set up. */
    public static void warn(@Nullable Command root, String text) {
        Terminal.err().print((root == null ? text : root.message("help.warning", root.name(), text)) + "\n");
    }

    public static DefinitionException error(String key, Object... arguments) {
        return new DefinitionException(get(key, arguments));
    }

    /** A definition error in a class, a method or another place of the application's code. */
    public static DefinitionException errorAt(String place, String key, Object... arguments) {
        return new DefinitionException(List.of(at(place, key, arguments)));
    }

    public static Mistake at(String place, String key, Object... arguments) {
        return new Mistake(List.of(), -1, place, get(key, arguments));
    }

    /** Throws these definition errors together, if there are any. */
    public static void report(List<Mistake> errors) {
        if (!errors.isEmpty()) {
            throw new DefinitionException(errors.stream().distinct().toList());
        }
    }

    /** The command at a path; a definition error at {@code place} if there is none. */
    public static Command commandAt(Command root, String path, String place) {
        Command command = root.find(path);
        if (command != null) {
            return command;
        }
        List<String> known = new ArrayList<>();
        for (Command other : CommandTree.all(root)) {
            if (other.parent() != null) {
                known.add("'" + other.path() + "'");
            }
        }
        String key = known.isEmpty() ? "command.none" : "command.unknown";
        throw errorAt(place, key, path, String.join(", ", known));
    }
}
