package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.yaml.YamlSchema;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ResourceUtils;

/** A definition in YAML: a whole file, or the part of a config file that has the given line. */
final class Schema {
    private static final int WHOLE_FILE = -1;

    final String name;
    private final Resource resource;
    private final int line;

    Schema(String name, Resource resource, int line) {
        this.name = name;
        this.resource = resource;
        this.line = line;
    }

    static @Nullable Schema find(ResourceLoader resources, @Nullable String location) {
        if (location != null) {
            Resource resource = resources.getResource(location);
            boolean isFile = !ResourceUtils.isUrl(location) && !resource.exists();
            return new Schema(location, isFile ? new FileSystemResource(location) : resource, WHOLE_FILE);
        }
        for (String name : List.of("cli.yml", "cli.yaml")) {
            Resource resource = resources.getResource(ResourceLoader.CLASSPATH_URL_PREFIX + name);
            if (resource.exists()) {
                return new Schema(name, resource, WHOLE_FILE);
            }
        }
        return null;
    }

    Command load(String fallbackName, Consumer<Command.Builder> customizer) {
        if (!resource.exists()) {
            throw Messages.mistake("schema.missing", name);
        }
        try (InputStream in = resource.getInputStream()) {
            return line == WHOLE_FILE
                    ? YamlSchema.load(in, name, fallbackName, customizer)
                    : YamlSchema.load(InlineSchema.nodeAt(in, line, name), name, fallbackName, customizer);
        } catch (IOException e) {
            throw Messages.mistake("schema.unreadable", name, e);
        }
    }
}
