package dev.cliparser.annotation.internal.metadata;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** The properties file in which the annotation processor keeps a record's Javadoc. */
final class JavadocFile {
    static final String FOLDER = "META-INF/cli-parser/javadoc/";

    private JavadocFile() {}

    /** Returns the texts for a record whose class file cannot be used. */
    static Map<String, String> find(Class<?> type) {
        try {
            byte[] bytes = read(type, FOLDER + type.getName());
            return bytes == null ? Map.of() : parse(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, String> parse(byte[] bytes) {
        Properties file = new Properties();
        try {
            file.load(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> texts = new HashMap<>();
        for (String key : file.stringPropertyNames()) {
            texts.put(key, file.getProperty(key));
        }
        return texts;
    }

    /** Most programs have no such file, and a class loader opens every jar to find that out. So it is asked last. */
    private static byte @Nullable [] read(Class<?> type, String name) throws IOException {
        try {
            URL location = AnnotationReader.locationOf(type);
            File fatJar = location == null ? null : fatJarAround(location, type.getClassLoader());
            if (location != null && fatJar != null) {
                // Spring Boot moves the application's META-INF to the root, and leaves a library's in its jar.
                try (JarFile jar = AnnotationReader.openIfJar(fatJar)) {
                    byte[] atRoot = AnnotationReader.read(fatJar, jar, name);
                    return atRoot != null ? atRoot : readBelow(location, name);
                }
            }
        } catch (IOException | URISyntaxException | IllegalArgumentException ignored) {
            // The class came from no jar or folder, as in a native image.
        }
        try (InputStream in = type.getResourceAsStream("/" + name)) {
            return in == null ? null : in.readAllBytes();
        }
    }

    /** Returns the jar or folder that holds both the location and the class loader's own class, or null. */
    private static @Nullable File fatJarAround(URL location, @Nullable ClassLoader loader) throws URISyntaxException {
        File launcher = loader == null ? null : AnnotationReader.originOf(loader.getClass());
        String path = location.getPath();
        boolean inside = launcher != null
                && path.endsWith("/")
                && path.contains(launcher.toURI().getRawPath());
        return inside ? launcher : null;
    }

    @SuppressWarnings("deprecation") // URI cannot resolve a name against a jar: URL.
    private static byte @Nullable [] readBelow(URL location, String name) throws IOException {
        try (InputStream in = new URL(location, name).openStream()) {
            return in.readAllBytes();
        } catch (FileNotFoundException e) {
            return null;
        }
    }
}
