package dev.cliparser.annotation.internal.metadata;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the annotations on a type or a record component. It prefers the class file: reflection makes the JDK generate a
 * proxy class for each annotation type, which takes about as long as all the rest of a cold start.
 */
public final class AnnotationReader {
    private static final String JAVADOC = "META-INF/cli-parser/javadoc/";

    private final Map<Class<?>, @Nullable ClassFileAnnotations> compiled = new HashMap<>();
    private @Nullable ReflectionAnnotations reflected;

    public AnnotationAttributes read(Class<?> type, Class<? extends Annotation> annotationType) {
        if (type.getName().startsWith("java.")) {
            return AnnotationAttributes.NONE;
        }
        ClassFileAnnotations file = compiled(type);
        return file == null ? reflected().read(type, annotationType) : file.read(annotationType);
    }

    /** Call it for a Kotlin class only if kotlin-reflect is there. */
    public RecordClass readRecord(Class<?> type, boolean kotlin) {
        return kotlin ? KotlinClass.of(type, reflected()) : RecordClass.ofJava(type, this);
    }

    /**
     * Returns the Javadoc that the annotation processor has kept for a record: a text for each component by its name,
     * and the record's own under the empty key.
     */
    public Map<String, String> readJavadoc(Class<?> type) {
        String name = JAVADOC + type.getName();
        Map<String, String> texts = new HashMap<>();
        try {
            byte[] bytes = resourceBeside(type, name);
            if (bytes != null) {
                Properties file = new Properties();
                file.load(new ByteArrayInputStream(bytes));
                for (String key : file.stringPropertyNames()) {
                    texts.put(key, file.getProperty(key));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }

    private static byte @Nullable [] resourceBeside(Class<?> type, String name) throws IOException {
        try {
            File origin = originOf(type);
            if (origin != null) {
                return read(origin, name);
            }
        } catch (IOException | URISyntaxException | IllegalArgumentException ignored) {
            // The class came from no jar or folder, as in a native image.
        }
        try (InputStream in = type.getResourceAsStream("/" + name)) {
            return in == null ? null : in.readAllBytes();
        }
    }

    /** Returns this library's annotations on a component. The caller reports more than one as an error. */
    public List<AnnotationAttributes> read(RecordComponent component) {
        ClassFileAnnotations file = compiled(component.getDeclaringRecord());
        return file == null ? reflected().read(component) : file.read(component);
    }

    public boolean isNullable(RecordComponent component) {
        ClassFileAnnotations file = compiled(component.getDeclaringRecord());
        return file == null ? reflected().isNullable(component) : file.isNullable(component);
    }

    private @Nullable ClassFileAnnotations compiled(Class<?> type) {
        if (!compiled.containsKey(type)) {
            compiled.put(type, compiledOrNull(type));
        }
        return compiled.get(type);
    }

    /** Returns null if the class file cannot be used. Reflection then gives the answer, or the proper exception. */
    static @Nullable ClassFileAnnotations compiledOrNull(Class<?> type) {
        try {
            File origin = originOf(type);
            byte[] bytes = origin == null ? null : read(origin, type.getName().replace('.', '/') + ".class");
            return bytes == null ? null : new ClassFileAnnotations(type, bytes);
        } catch (IOException | URISyntaxException | ClassNotFoundException | RuntimeException | LinkageError e) {
            return null;
        }
    }

    /**
     * Where the class came from; asking for a resource would search the JDK first and start its URL
     * handlers. A loader other than the application's may have made or changed the class, so its files are not trusted.
     */
    private static @Nullable File originOf(Class<?> type) throws URISyntaxException {
        if (type.getClassLoader() != ClassLoader.getSystemClassLoader()) {
            return null;
        }
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return null;
        }
        return new File(source.getLocation().toURI());
    }

    private static byte @Nullable [] read(File origin, String name) throws IOException {
        if (origin.isDirectory()) {
            if (!new File(origin, name).exists()) {
                return null;
            }
            try (InputStream in = new FileInputStream(new File(origin, name))) {
                return in.readAllBytes();
            }
        }
        try (JarFile jar = new JarFile(origin, false, JarFile.OPEN_READ, JarFile.runtimeVersion())) {
            JarEntry entry = jar.getJarEntry(name);
            return entry == null ? null : jar.getInputStream(entry).readAllBytes();
        }
    }

    /** Most runs never need it. */
    private ReflectionAnnotations reflected() {
        if (reflected == null) {
            reflected = new ReflectionAnnotations();
        }
        return reflected;
    }
}
