package dev.cliparser.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.UsageException;
import dev.cliparser.yaml.Schemas;
import dev.cliparser.yaml.SettingsFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A user's settings file is refused with its name, or gives values that parse. Neither shows a secret. */
public final class SettingsFuzzer {
    private static final Command ROOT = Schemas.load("""
            options:
              n: {type: int, global: true}
              token: {secret: true, type: int, global: true}
              quiet: {type: boolean, overrides: loud}
              loud: {type: count}
              list: {type: boolean, terminal: true}
            commands:
              run:
                synopsis: "[--as=p --tags | --as=q] [<word>]"
                options:
                  as: {choices: [p, q, r]}
                  tags: {separator: ","}
                  exec: {until: ;}
                  define: {map: true, bare-value: ""}
                  pair: {arity: 2}
                arguments:
                  word:
            """);

    private static final List<String> KEYS =
            List.of("n quiet loud list run as tags exec define pair word RUN tokn <<".split(" ", -1));
    private static final List<String> VALUES = List.of(
            "1", "x", "p", "q", "true", "", "~", "[a, b]", "[]", "{k: v}", "{}", "&r a", "*r", "!t a", "[", "[[a]]",
            "\"\\e\"");
    private static final List<String> SECRETS =
            List.of("%s", "[%s, a]", "{k: %s}", "'%s", "*%s", "!%s a", "\"\\q%s\"", "%s: a", "@%s");

    private SettingsFuzzer() {}

    /** An input that begins with {@code #} or a letter is the file itself; any other chooses keys and values. */
    public static void fuzzerTestOneInput(byte[] input) {
        boolean asIs = input.length > 0 && (input[0] == '#' || Character.isLetter(input[0]));
        try {
            Path file = Files.createTempFile("settings", ".yml");
            try {
                use(Files.write(file, asIs ? input : text(new Draws(input)).getBytes(UTF_8)), asIs);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The fuzzer learns the secret's text, and may put it anywhere in a file of its own making. */
    private static void use(Path file, boolean asIs) {
        SettingsFile settings;
        try {
            settings = SettingsFile.load(file, Inputs.of(Map.of()), ROOT, option -> true);
        } catch (UsageException refusal) {
            assertTrue(refusal.getMessage().startsWith(file.toString()), refusal::getMessage);
            assertFalse(!asIs && refusal.getMessage().contains(Outcomes.SECRET), refusal::getMessage);
            return;
        }
        Map<Option<?>, Inputs.Property> values = new HashMap<>(settings.valuesFor(ROOT));
        values.putAll(settings.valuesFor(ROOT.commands().get(0)));
        for (List<String> line : List.of(List.of("run"), List.of("--loud", "run", "--tags=a", "w"))) {
            Outcome outcome =
                    Outcomes.checked(ROOT.parse(line, Inputs.of(Map.of()).withSettings(values::get)), line);
            if (!asIs) {
                Outcomes.assertKeepsSecret(outcome);
            }
        }
    }

    private static String text(Draws draws) {
        StringBuilder yaml = new StringBuilder();
        String indent = "";
        for (int left = draws.below(6); left > 0; left--) {
            String key = draws.of(KEYS);
            yaml.append(indent)
                    .append(key)
                    .append(": ")
                    .append(key.equals("run") ? "" : draws.of(VALUES))
                    .append('\n');
            indent = key.equals("run") ? "  " : indent;
        }
        return yaml + (draws.oneIn(2) ? indent + "token: " + draws.of(SECRETS).formatted(Outcomes.SECRET) : "");
    }
}
