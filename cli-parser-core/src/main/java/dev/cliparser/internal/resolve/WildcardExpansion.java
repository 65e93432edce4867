package dev.cliparser.internal.resolve;

import dev.cliparser.ValueType;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.Wildcards;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** No shell of Windows expands wildcards. So an installed tool does, but only for the parameters that take files. */
public final class WildcardExpansion {
    private WildcardExpansion() {}

    /** Returns the arguments as a shell would have given them. {@code state} is their parse, which tells who takes which. */
    public static List<String> of(ParseState state, List<String> arguments) {
        Map<Integer, List<String>> expanded = new HashMap<>();
        for (Token token : state.matches()) {
            for (int i = 0; i < token.textCount() && takesFiles(token.slot()); i++) {
                int index = state.indexOf(token.positionOfText(i));
                String text = token.text(i);
                if (Wildcards.areIn(text) && arguments.get(index).endsWith(text)) {
                    expanded.put(index, expand(token, arguments.get(index), text));
                }
            }
        }
        List<String> result = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            result.addAll(expanded.getOrDefault(i, List.of(arguments.get(i))));
        }
        return result;
    }

    /** An output file is not among them: a pattern must never choose what is overwritten. */
    static boolean takesFiles(Slot slot) {
        ValueType<?> type = slot.parameter == null || slot.isMap() ? ValueType.STRING : slot.parameter.type;
        return type == ValueType.PATH
                || type == ValueType.FILE
                || type == ValueType.INPUT_FILE
                || type == ValueType.DIRECTORY;
    }

    /** It stays as it is, for the type to refuse, if no file matches or too many do. */
    private static List<String> expand(Token token, String argument, String pattern) {
        List<String> files = Wildcards.expand(pattern);
        String separator = token.slot().parameter().separator;
        if (files.isEmpty()
                || (files.size() > 1 && !token.slot().list)
                || (separator != null && files.stream().anyMatch(file -> file.contains(separator)))) {
            return List.of(argument);
        }
        String lead = argument.substring(0, argument.length() - pattern.length());
        if (separator != null) {
            return List.of(lead + String.join(separator, files));
        }
        boolean takesMany = token.isWord()
                || (lead.isEmpty() && token.slot().parameter().effectiveArity().max() > 1);
        List<String> result = new ArrayList<>();
        for (String file : files) {
            if (!result.isEmpty() && !takesMany && lead.isEmpty()) {
                result.add(String.valueOf(token.spelling));
            }
            result.add(lead + file);
        }
        return result;
    }
}
