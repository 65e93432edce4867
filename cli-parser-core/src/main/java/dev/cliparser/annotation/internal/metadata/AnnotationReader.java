package dev.cliparser.annotation.internal.metadata;

import dev.cliparser.internal.model.RecordTypes;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the annotations on a type or a record component. It prefers the class file: reflection makes the JDK generate a
 * proxy class for each annotation type, which takes about as long as all the rest of a cold start.
 */
public final class AnnotationReader {
    private final Map<Class<?>, @Nullable ClassFileAnnotations> compiled = new HashMap<>();
    private final Map<Class<?>, RecordClass> records = new HashMap<>();

    /** What lay beside each class file that was read: null if the processor wrote nothing. */
    private final Map<Class<?>, byte @Nullable []> javadocFiles = new HashMap<>();

    private @Nullable ReflectionAnnotations reflected;

    /** Returns the type's annotation with this simple name, or {@link AnnotationAttributes#NONE}. */
    public AnnotationAttributes read(Class<?> type, String annotation) {
        if (!isOfTheJdk(type)) {
            ClassFileAnnotations file = compiled(type);
            for (AnnotationAttributes attributes : file == null ? reflected().read(type) : file.onType()) {
                if (attributes.is(annotation)) {
                    return attributes;
                }
            }
        }
        return AnnotationAttributes.NONE;
    }

    /** The same as {@link RecordTypes#isKotlin}, without reflection where there is a class file. */
    public boolean isKotlin(Class<?> type) {
        if (isOfTheJdk(type)) {
            return false;
        }
        ClassFileAnnotations file = compiled(type);
        return (file == null || file.isKotlin()) && RecordTypes.isKotlin(type);
    }

    public boolean isKotlinRecord(Class<?> type) {
        return isKotlin(type) && RecordTypes.isKotlinRecord(type);
    }

    private static boolean isOfTheJdk(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    /** Call it for a Kotlin class only if kotlin-reflect is there. */
    public RecordClass readRecord(Class<?> type, boolean kotlin) {
        RecordClass record = records.get(type);
        if (record == null) {
            record = kotlin ? KotlinClass.of(type, reflected()) : RecordClass.ofJava(type, this);
            records.put(type, record);
        }
        return record;
    }

    /**
     * Returns the Javadoc that the annotation processor has kept for a record: a text for each component by its name,
     * and the record's own under the empty key.
     */
    public Map<String, String> readJavadoc(Class<?> type) {
        if (compiled(type) == null) {
            return JavadocFile.find(type);
        }
        byte[] bytes = javadocFiles.get(type);
        return bytes == null ? Map.of() : JavadocFile.parse(bytes);
    }

    /**
     * Returns this library's annotations on a component, or else on its parameter of the canonical constructor. The
     * caller reports more than one as an error.
     */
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
    @Nullable
    ClassFileAnnotations compiledOrNull(Class<?> type) {
        try {
            File origin = originOf(type);
            if (origin == null) {
                return null;
            }
            try (JarFile jar = openIfJar(origin)) {
                byte[] bytes = read(origin, jar, type.getName().replace('.', '/') + ".class");
                javadocFiles.put(type, read(origin, jar, JavadocFile.FOLDER + type.getName()));
                return bytes == null ? null : new ClassFileAnnotations(type, bytes);
            }
        } catch (Exception | LinkageError e) {
            return null;
        }
    }

    /**
     * Where the class came from; asking for a resource would search the JDK first and start its URL
     * handlers. A loader other than the application's may have made or changed the class, so its files are not trusted.
     */
    static @Nullable File originOf(Class<?> type) throws URISyntaxException {
        URL location = type.getClassLoader() == ClassLoader.getSystemClassLoader() ? locationOf(type) : null;
        if (location == null) {
            return null;
        }
        // Only an escape or a host needs the parser of URIs.
        boolean literal = location.getProtocol().equals("file")
                && location.getHost().isEmpty()
                && location.getPath().indexOf('%') < 0;
        return literal ? new File(location.getPath()) : new File(location.toURI());
    }

    static @Nullable URL locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null ? null : source.getLocation();
    }

    static @Nullable JarFile openIfJar(File origin) throws IOException {
        return origin.isDirectory() ? null : new JarFile(origin, false, JarFile.OPEN_READ, JarFile.runtimeVersion());
    }

    /** Returns null if the folder or jar has no such file. */
    static byte @Nullable [] read(File origin, @Nullable JarFile jar, String name) throws IOException {
        if (jar != null) {
            JarEntry entry = jar.getJarEntry(name);
            return entry == null ? null : jar.getInputStream(entry).readAllBytes();
        }
        File file = new File(origin, name);
        if (!file.exists()) {
            return null;
        }
        try (InputStream in = new FileInputStream(file)) {
            return in.readAllBytes();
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
