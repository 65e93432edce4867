package dev.cliparser.spring.internal.definition;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.internal.support.StarterMessages;
import dev.cliparser.yaml.YamlSchema;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.InputStreamSource;
import org.springframework.core.io.Resource;
import org.springframework.util.ResourceUtils;

/**
 * A definition in YAML: a whole file, or the part of a config file that has the given line.
 *
 * @param inDependency whether it is in a jar that is not the application's own. Any other definition takes its place
 */
public record YamlSchemaSource(String name, InputStreamSource content, int line, boolean inDependency) {
    private static final int WHOLE_FILE = -1;

    static @Nullable YamlSchemaSource find(LaunchRequest launch, @Nullable String location) {
        if (location != null) {
            Resource resource = launch.resources().getResource(location);
            boolean isFile = !ResourceUtils.isUrl(location) && !resource.exists();
            return new YamlSchemaSource(
                    location, isFile ? new FileSystemResource(location) : resource, WHOLE_FILE, false);
        }
        List<YamlSchemaSource> ofDependencies = new ArrayList<>();
        for (String name : List.of("cli.yml", "cli.yaml")) {
            for (Enumeration<URL> found = resources(launch, name); found.hasMoreElements(); ) {
                URL url = found.nextElement();
                String jar = dependencyHolding(url, name, launch);
                if (jar == null) {
                    return new YamlSchemaSource(name, new AtUrl(url), WHOLE_FILE, false);
                }
                ofDependencies.add(new YamlSchemaSource(jar + "!/" + name, new AtUrl(url), WHOLE_FILE, true));
            }
        }
        for (YamlSchemaSource schema : ofDependencies) {
            if (schema.isMeantAsSchema()) {
                return schema;
            }
        }
        return null;
    }

    private static Enumeration<URL> resources(LaunchRequest launch, String name) {
        try {
            return launch.classLoader().getResources(name);
        } catch (IOException e) {
            throw StarterMessages.error("schema.unreadable", name, e);
        }
    }

    /** The file name of the jar that holds a resource; null if it is in a folder or beside one of the sources. */
    private static @Nullable String dependencyHolding(URL url, String name, LaunchRequest launch) {
        String location = url.toString();
        if (!url.getProtocol().equals("jar")) {
            return null;
        }
        String root = location.substring(0, location.length() - name.length());
        for (Class<?> source : launch.sources()) {
            String classFile = source.getName().replace('.', '/') + ".class";
            if (String.valueOf(source.getResource("/" + classFile)).startsWith(root)) {
                return null;
            }
        }
        String jar = root.replaceAll("[!/]+$", "");
        return jar.substring(jar.lastIndexOf('/') + 1);
    }

    /**
     * Other libraries have files called {@code cli.yml} too. A schema loads, or at least has a map of what it declares.
     */
    private boolean isMeantAsSchema() {
        try (InputStream in = content.getInputStream()) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            if (!Pattern.compile("(?m)^(options|arguments|commands):(\\s++[^-\\s\\[#\"'][^\\n]*:|\\s*+\\{)")
                    .matcher(text)
                    .find()) {
                load("application", root -> {});
            }
            return true;
        } catch (DefinitionException e) {
            return false;
        } catch (IOException e) {
            throw StarterMessages.error("schema.unreadable", name, e);
        }
    }

    Command load(String fallbackName, Consumer<Command.Builder> customizer) {
        try (InputStream in = content.getInputStream()) {
            return line == WHOLE_FILE
                    ? YamlSchema.load(in, name, fallbackName, customizer)
                    : YamlSchema.load(InlineSchemaLocator.nodeAt(in, line, name), name, fallbackName, customizer);
        } catch (IOException e) {
            throw content instanceof Resource resource && !resource.exists()
                    ? StarterMessages.error("schema.missing", name)
                    : StarterMessages.error("schema.unreadable", name, e);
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
