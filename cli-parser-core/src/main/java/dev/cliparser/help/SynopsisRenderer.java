package dev.cliparser.help;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.Synopsis;
import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.internal.compile.SynopsisTokens;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a command's patterns as the author wrote them, but with arguments' labels and without what is hidden. */
final class SynopsisRenderer {
    static final String OPTIONS = "[options]";

    private static final String REPEAT = "...";

    /** Null without a synopsis, which spares most help the start-up cost of reflection. */
    private final @Nullable CompiledCommand scope;

    private final Command command;

    private final Set<Parameter<?>> named = new HashSet<>();

    SynopsisRenderer(Command command) {
        this.command = command;
        this.scope = command.synopsis().isEmpty() ? null : CompiledCommands.of(command);
        List<Synopsis> all = new ArrayList<>(command.synopsis());
        all.addAll(command.groups().values());
        for (Synopsis synopsis : all) {
            for (String token : SynopsisTokens.of(synopsis.pattern())) {
                Parameter<?> parameter = parameter(token);
                if (parameter != null) {
                    named.add(parameter);
                }
            }
        }
    }

    /** Whether any pattern names the option. */
    boolean names(Option<?> option) {
        return named.contains(option);
    }

    /** The pattern's outermost parts, between which a line is best broken. */
    List<String> shown(String pattern) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        int depth = 0;
        String previous = "(";
        for (String token : visibleTokens(pattern)) {
            if (!opens(previous) && !closes(token) && !token.equals(REPEAT)) {
                if (depth > 0) {
                    part.append(' ');
                } else {
                    parts.add(part.toString());
                    part.setLength(0);
                }
            }
            part.append(parameter(token) instanceof Argument<?> argument ? argument.displayName() : token);
            depth += opens(token) ? 1 : closes(token) ? -1 : 0;
            previous = token;
        }
        if (!part.isEmpty()) {
            parts.add(part.toString());
        }
        return parts;
    }

    /** Drops what is hidden, with the brackets, bars and dots that would be left with nothing to hold. */
    private List<String> visibleTokens(String pattern) {
        List<String> kept = new ArrayList<>();
        boolean dropped = false;
        for (String token : SynopsisTokens.of(pattern)) {
            Parameter<?> parameter = parameter(token);
            if (closes(token) && last(kept).equals("|")) {
                kept.remove(kept.size() - 1);
            }
            if (closes(token) && !kept.isEmpty() && opens(last(kept))) {
                kept.remove(kept.size() - 1);
                dropped = true;
            } else if (token.equals("|")) {
                dropped = opens(last(kept)) || last(kept).equals("|");
            } else if (!token.equals(REPEAT)) {
                dropped = parameter != null && parameter.hidden();
            }
            if (!dropped) {
                kept.add(token);
            }
        }
        if (last(kept).equals("|")) {
            kept.remove(kept.size() - 1);
        }
        return kept;
    }

    private @Nullable Parameter<?> parameter(String token) {
        Slot slot = SynopsisTokens.slotOf(token, Objects.requireNonNull(scope));
        return slot == null ? null : CompiledCommands.parameterOf(command, slot);
    }

    /** The start of a pattern acts as an opening bracket. */
    private static String last(List<String> tokens) {
        return tokens.isEmpty() ? "(" : tokens.get(tokens.size() - 1);
    }

    private static boolean opens(String token) {
        return token.equals("(") || token.equals("[");
    }

    private static boolean closes(String token) {
        return token.equals(")") || token.equals("]");
    }
}
