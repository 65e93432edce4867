package dev.cliparser.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import java.io.ByteArrayInputStream;
import java.util.List;

/** Loads a schema from a text, as the file {@code cli.yml} of the program {@code app}. */
public final class Schemas {
    private Schemas() {}

    public static Command load(String yaml) {
        return load(yaml.getBytes(UTF_8));
    }

    static Command load(byte[] yaml) {
        return YamlSchema.load(new ByteArrayInputStream(yaml), "cli.yml", "app", builder -> {});
    }

    static List<Mistake> mistakes(String yaml) {
        return assertThrows(DefinitionException.class, () -> load(yaml)).mistakes();
    }
}
