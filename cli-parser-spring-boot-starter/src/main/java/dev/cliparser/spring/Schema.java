package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.yaml.YamlSchema;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.InputStreamSource;
import org.springframework.core.io.Resource;
import org.springframework.util.ResourceUtils;

/** A definition in YAML: a whole file, or the part of a config file that has the given line. */
final class Schema {
    private static final int WHOLE_FILE = -1;

    final String name;
    private final InputStreamSource content;
    private final int line;

    Schema(String name, InputStreamSource content, int line) {
        this.name = name;
        this.content = content;
        this.line = line;
    }

    static @Nullable Schema find(Launch launch, @Nullable String location) {
        if (location != null) {
            Resource resource = launch.resources().getResource(location);
            boolean isFile = !ResourceUtils.isUrl(location) && !resource.exists();
            return new Schema(location, isFile ? new FileSystemResource(location) : resource, WHOLE_FILE);
        }
        for (String name : List.of("cli.yml", "cli.yaml")) {
            URL url = launch.classLoader().getResource(name);
            if (url != null) {
                return new Schema(name, new AtUrl(url), WHOLE_FILE);
            }
        }
        return null;
    }

    Command load(String fallbackName, Consumer<Command.Builder> customizer) {
        try (InputStream in = content.getInputStream()) {
            return line == WHOLE_FILE
                    ? YamlSchema.load(in, name, fallbackName, customizer)
                    : YamlSchema.load(InlineSchema.nodeAt(in, line, name), name, fallbackName, customizer);
        } catch (IOException e) {
            throw content instanceof Resource resource && !resource.exists()
                    ? Messages.mistake("schema.missing", name)
                    : Messages.mistake("schema.unreadable", name, e);
        }
    }

    /** Spring's own resources take dozens of classes, which help through {@link CliApplication} would wait for. */
    private record AtUrl(URL url) implements InputStreamSource {
        @Override
        public InputStream getInputStream() throws IOException {
            return url.openStream();
        }
    }
}
