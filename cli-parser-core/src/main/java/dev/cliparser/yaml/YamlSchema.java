package dev.cliparser.yaml;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;

/**
 * Loads a {@link Command} from a YAML schema. Every mistake in the schema is reported in one
 * {@link DefinitionException}, with its file, line and column.
 *
 * <pre>{@code
 * ParsedArguments parsed = YamlSchema.load(Path.of("greet.yml")).parseOrExit(args);
 * }</pre>
 */
public final class YamlSchema {
    private YamlSchema() {}

    /** Loads a file. A schema with no {@code name} is named after the file, less its extension. */
    public static Command load(Path file) {
        SchemaErrors errors = new SchemaErrors(file.toString());
        Node root;
        try (InputStream in = Files.newInputStream(file)) {
            root = YamlDocumentReader.read(in, errors);
        } catch (IOException e) {
            throw errors.unreadable(e);
        }
        return build(root, errors, baseName(file), null);
    }

    /**
     * Loads a stream, and leaves it open.
     *
     * @param sourceName what errors call the stream, such as {@code cli.yml}
     * @param fallbackName the program's name if the schema has no {@code name}
     * @param customizer may change or add anything before the definition is checked
     */
    public static Command load(
            InputStream in, String sourceName, String fallbackName, Consumer<Command.Builder> customizer) {
        SchemaErrors errors = new SchemaErrors(sourceName);
        Node root;
        try {
            root = YamlDocumentReader.read(in, errors);
        } catch (IOException e) {
            throw errors.unreadable(e);
        }
        return build(root, errors, fallbackName, customizer);
    }

    /**
     * Loads a schema that is a part of a larger document, from the raw node that SnakeYAML composed.
     *
     * @param sourceName what errors call the document, such as {@code application.yml}
     * @param fallbackName the program's name if the schema has no {@code name}
     * @param customizer may change or add anything before the definition is checked
     */
    @SuppressWarnings("exports") // SnakeYAML is optional; whoever has a node already reads its module.
    public static Command load(
            Node schema, String sourceName, String fallbackName, Consumer<Command.Builder> customizer) {
        return build(schema, new SchemaErrors(sourceName), fallbackName, customizer);
    }

    private static Command build(
            Node schema, SchemaErrors errors, String fallbackName, @Nullable Consumer<Command.Builder> customizer) {
        DepthLimitCheck.check(schema, errors);
        SchemaField root = new SchemaField(new LoadContext(errors), null, "", schema, schema);
        if (root.isUnset()) {
            throw errors.fatal(null, "yaml.empty");
        }
        Command.Builder builder = KeyTable.ROOT.read(Command.builder(fallbackName), root);
        try {
            if (customizer != null) {
                customizer.accept(builder);
            }
        } catch (DefinitionException e) {
            // What a customizer cannot find may be just what was refused.
            throw errors.isEmpty() ? e : errors.toException();
        }
        try {
            Command command = builder.build();
            if (errors.isEmpty()) {
                return command;
            }
        } catch (DefinitionException e) {
            errors.addChecked(e.mistakes(), root);
        }
        throw errors.toException();
    }

    private static String baseName(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
