package dev.cliparser.processor;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Writes the resources that the core reads at run time, and those that GraalVM reads when it builds an image. */
final class MetadataWriter {
    private static final String OWN = "META-INF/cli-parser/";

    private static final String NATIVE = "META-INF/native-image/cli-parser/";
    private static final String KEPT = "cli-parser-comments/";

    private static final String REFLECTED = """
            {"name": "%s", "allDeclaredConstructors": true, "allDeclaredMethods": true, "allDeclaredFields": true, \
            "allRecordComponents": true, "allPermittedSubclasses": true}""";

    private static final String OF_THE_JDK = """
            {"name": "%s", "allPublicConstructors": true, "allPublicMethods": true}""";

    private final ProcessingEnvironment environment;

    MetadataWriter(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    /** As a properties file. An empty one is written too, so that none is left from before a comment was removed. */
    void writeJavadoc(TypeElement record) throws IOException {
        write(StandardLocation.CLASS_OUTPUT, OWN + "javadoc/" + nameOf(record), javadocOf(record), record);
    }

    /** Keeps an unused record's Javadoc out of the jar. A later compilation may use the record, and see only its class. */
    void keepJavadoc(TypeElement record, boolean isUsed) throws IOException {
        String javadoc = javadocOf(record);
        String path = OWN + "javadoc/" + nameOf(record);
        if (!isUsed && find(StandardLocation.CLASS_OUTPUT, path) != null) {
            writeJavadoc(record);
        }
        if ((!isUsed && !javadoc.isEmpty()) || find(StandardLocation.SOURCE_OUTPUT, KEPT + nameOf(record)) != null) {
            write(StandardLocation.SOURCE_OUTPUT, KEPT + nameOf(record), javadoc, record);
        }
    }

    /** Whether an earlier compilation of this module has made its class. */
    boolean isInOutput(TypeElement type) {
        return find(StandardLocation.CLASS_OUTPUT, nameOf(type).replace('.', '/') + ".class") != null;
    }

    /** For a record that is not being compiled, and that has not been part of a command line. */
    void writeKeptJavadoc(TypeElement record) throws IOException {
        String path = OWN + "javadoc/" + nameOf(record);
        String kept = read(StandardLocation.SOURCE_OUTPUT, KEPT + nameOf(record));
        if (kept != null && find(StandardLocation.CLASS_OUTPUT, path) == null) {
            write(StandardLocation.CLASS_OUTPUT, path, kept, record);
        }
    }

    private String javadocOf(TypeElement record) {
        StringBuilder file = new StringBuilder();
        new Comments(environment.getElementUtils())
                .descriptionsOf(record)
                .forEach((name, text) -> file.append(escaped(name))
                        .append('=')
                        .append(escaped(text).replaceFirst("^ ", "\\\\ "))
                        .append('\n'));
        return file.toString();
    }

    /** The types for which earlier compilations into the same folder have called {@link #writeNativeConfig}. */
    List<TypeElement> earlierRoots() throws IOException {
        Path folder = find(StandardLocation.CLASS_OUTPUT, NATIVE);
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> roots = Files.list(folder)) {
            return roots.sorted()
                    .map(root -> environment
                            .getElementUtils()
                            .getTypeElement(root.getFileName().toString().replace('$', '.')))
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    void writeOrder(TypeElement sealed) throws IOException {
        write(
                StandardLocation.CLASS_OUTPUT,
                OWN + "sealed/" + nameOf(sealed),
                sealed.getPermittedSubclasses().stream()
                        .map(subtype ->
                                nameOf((TypeElement) environment.getTypeUtils().asElement(subtype)) + "\n")
                        .collect(Collectors.joining()),
                sealed);
    }

    void writeNativeConfig(TypeElement start, Set<TypeElement> reached) throws IOException {
        String folder = NATIVE + nameOf(start);
        write(
                StandardLocation.CLASS_OUTPUT,
                folder + "/reflect-config.json",
                reached.stream()
                        .map(this::nameOf)
                        .map(name -> "  " + (name.startsWith("java.") ? OF_THE_JDK : REFLECTED).formatted(name))
                        .collect(Collectors.joining(",\n", "[\n", "\n]\n")),
                start);
        write(
                StandardLocation.CLASS_OUTPUT,
                folder + "/resource-config.json",
                "{\"resources\": {\"includes\": [{\"pattern\": \"" + OWN + ".*\"}]}}\n",
                start);
    }

    private String nameOf(TypeElement type) {
        return environment.getElementUtils().getBinaryName(type).toString();
    }

    private static String escaped(String text) {
        return text.chars()
                .mapToObj(c -> c >= ' ' && c <= '~' && c != '\\' ? Character.toString(c) : "\\u%04x".formatted(c))
                .collect(Collectors.joining());
    }

    /** Gradle deletes the file when it compiles the origin again. */
    private void write(StandardLocation location, String path, String content, TypeElement origin) throws IOException {
        try (OutputStream out = environment
                .getFiler()
                .createResource(location, "", path, origin)
                .openOutputStream()) {
            out.write(content.getBytes(StandardCharsets.UTF_8));
        }
    }

    private @Nullable String read(StandardLocation location, String path) throws IOException {
        Path file = find(location, path);
        return file == null ? null : Files.readString(file);
    }

    /** Null if there is no such file or folder, as for a compiler that works in memory. */
    private @Nullable Path find(StandardLocation location, String path) {
        try {
            // The filer has no name for a folder, so this goes by a file at the top.
            URI top = environment.getFiler().getResource(location, "", "any").toUri();
            Path file = Path.of(top).resolveSibling(path);
            return Files.exists(file) ? file : null;
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException e) {
            return null;
        }
    }
}
