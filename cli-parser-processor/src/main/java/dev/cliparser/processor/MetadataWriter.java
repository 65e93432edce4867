package dev.cliparser.processor;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Writes the resources that the core reads at run time, and those that GraalVM reads when it builds an image. */
final class MetadataWriter {
    private static final String OWN = "META-INF/cli-parser/";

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
        String comment = environment.getElementUtils().getDocComment(record);
        StringBuilder file = new StringBuilder();
        Javadoc.descriptions(comment == null ? "" : comment)
                .forEach((name, text) -> file.append(escaped(name))
                        .append('=')
                        .append(escaped(text))
                        .append('\n'));
        write(OWN + "javadoc/" + nameOf(record), file.toString());
    }

    void writeOrder(TypeElement sealed) throws IOException {
        write(
                OWN + "sealed/" + nameOf(sealed),
                sealed.getPermittedSubclasses().stream()
                        .map(subtype ->
                                nameOf((TypeElement) environment.getTypeUtils().asElement(subtype)) + "\n")
                        .collect(Collectors.joining()));
    }

    void writeNativeConfig(TypeElement start, Set<TypeElement> reached) throws IOException {
        String folder = "META-INF/native-image/cli-parser/" + nameOf(start);
        write(
                folder + "/reflect-config.json",
                reached.stream()
                        .map(this::nameOf)
                        .map(name -> "  " + (name.startsWith("java.") ? OF_THE_JDK : REFLECTED).formatted(name))
                        .collect(Collectors.joining(",\n", "[\n", "\n]\n")));
        write(
                folder + "/resource-config.json",
                "{\"resources\": {\"includes\": [{\"pattern\": \"" + OWN + ".*\"}]}}\n");
    }

    private String nameOf(TypeElement type) {
        return environment.getElementUtils().getBinaryName(type).toString();
    }

    private static String escaped(String text) {
        return text.chars()
                .mapToObj(c -> c >= ' ' && c <= '~' && c != '\\' ? Character.toString(c) : "\\u%04x".formatted(c))
                .collect(Collectors.joining());
    }

    private void write(String path, String content) throws IOException {
        try (OutputStream out = environment
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", path)
                .openOutputStream()) {
            out.write(content.getBytes(StandardCharsets.UTF_8));
        }
    }
}
