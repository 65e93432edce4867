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
 * Loads a {@link Command} from a YAML schema. SnakeYAML must be on the class path. The definition errors of a schema
 * are reported together in one {@link DefinitionException}, with their file, line and column.
 *
 * <pre>{@code
 * ParsedArguments parsed = YamlSchema.load(Path.of("greet.yml")).parseOrExit(args);
 * }</pre>
 */
public final class YamlSchema {
    private YamlSchema() {}

    /**
     * Loads the schema in a file. If the schema has no {@code name}, the program is named after the file without its
     * extension.
     *
     * @throws DefinitionException if the file cannot be read, is not valid YAML, or is not a valid schema
     */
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
     * Loads the schema in a stream, and leaves the stream open.
     *
     * @param sourceName the name of the stream in error messages, such as {@code cli.yml}
     * @param fallbackName the program's name if the schema has no {@code name}
     * @param customizer receives the builder after the schema is read and before it is validated; pass {@code builder
     *     -> {}} to change nothing
     * @throws DefinitionException if the stream cannot be read, is not valid YAML, or is not a valid schema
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
     * Loads a schema that is part of a larger YAML document.
     *
     * @param schema the schema's node, as SnakeYAML's {@code Yaml.compose} gives it
     * @param sourceName the name of the document in error messages, such as {@code application.yml}
     * @param fallbackName the program's name if the schema has no {@code name}
     * @param customizer receives the builder after the schema is read and before it is validated; pass {@code builder
     *     -> {}} to change nothing
     * @throws DefinitionException if the node is not a valid schema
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
            // The customizer may have failed only because an invalid key was dropped, so schema errors come first.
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
