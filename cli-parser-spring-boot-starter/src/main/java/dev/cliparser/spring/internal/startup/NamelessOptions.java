package dev.cliparser.spring.internal.startup;

import java.util.HashMap;
import java.util.Map;

/** Boot throws on {@code --=x} before any listener could reject it, so it is disguised until Boot has looked. */
public final class NamelessOptions {
    private final Map<Integer, String> hidden = new HashMap<>();

    public void hide(String[] arguments) {
        for (int i = 0; i < arguments.length && !"--".equals(arguments[i]); i++) {
            if (arguments[i].startsWith("--=")) {
                hidden.put(i, arguments[i]);
                arguments[i] = arguments[i].substring(1);
            }
        }
    }

    public void restore(String[] arguments) {
        for (Map.Entry<Integer, String> entry : hidden.entrySet()) {
            arguments[entry.getKey()] = entry.getValue();
        }
        hidden.clear();
    }
}
