package dev.cliparser.spring.internal.definition;

import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * Finds the schema under {@code cli.command} in the config files. Boot's properties only show where it is: their values
 * have been through YAML's types, which turn {@code 1.10} into {@code 1.1}.
 */
public final class InlineSchemaLocator {
    private static final String KEY = "cli.command";

    /** Any schema has one of these. Without them, {@code cli.command} is some other library's property. */
    private static final List<String> TELLING_KEYS =
            List.of("name", "version", "description", "options", "arguments", "commands", "synopsis");

    private InlineSchemaLocator() {}

    /** The document of highest precedence wins whole. */
    public static @Nullable YamlSchemaSource find(ConfigurableEnvironment environment) {
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof EnumerablePropertySource<?> listed
                    && !(source instanceof SystemEnvironmentPropertySource)) {
                for (String name : listed.getPropertyNames()) {
                    if (name.startsWith(KEY + ".") && TELLING_KEYS.contains(name.split("[.\\[]", -1)[2])) {
                        return at(source, name);
                    }
                }
            }
        }
        return null;
    }

    private static YamlSchemaSource at(PropertySource<?> source, String property) {
        Origin origin = OriginLookup.getOrigin(source, property);
        if (origin instanceof TextResourceOrigin text && text.getResource() != null && text.getLocation() != null) {
            Resource resource = text.getResource();
            String name = Objects.requireNonNullElse(resource.getFilename(), source.getName());
            if (!name.toLowerCase(Locale.ROOT).endsWith(".properties")) {
                return new YamlSchemaSource(name, resource, text.getLocation().getLine(), false);
            }
        }
        throw StarterMessages.error("inline.not-yaml", origin != null ? origin : source.getName());
    }

    static Node nodeAt(InputStream in, int line, String name) {
        LoaderOptions options = new LoaderOptions();
        // Boot has read this file already, under the same settings.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setCodePointLimit(Integer.MAX_VALUE);
        Node found = null;
        for (Node document : new Yaml(options).composeAll(new UnicodeReader(in))) {
            if (document.getStartMark().getLine() <= line) {
                found = document;
            }
        }
        Node dotted = child(found, KEY);
        Node command = dotted != null ? dotted : child(child(found, "cli"), "command");
        if (command == null || hasKeyBelow(found, KEY) || hasKeyBelow(child(found, "cli"), "command")) {
            throw StarterMessages.error("inline.dotted", name + ":" + (line + 1));
        }
        return command;
    }

    private static @Nullable Node child(@Nullable Node parent, String key) {
        if (parent instanceof MappingNode map) {
            for (NodeTuple entry : map.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equals(key)) {
                    return entry.getValueNode();
                }
            }
        }
        return null;
    }

    private static boolean hasKeyBelow(@Nullable Node parent, String key) {
        return parent instanceof MappingNode map
                && map.getValue().stream()
                        .anyMatch(entry -> entry.getKeyNode() instanceof ScalarNode name
                                && name.getValue().startsWith(key + "."));
    }
}
