package dev.cliparser.annotation.internal.metadata;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.net.URISyntaxException;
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
    private @Nullable ReflectionAnnotations reflected;

    public AnnotationAttributes read(Class<?> type, Class<? extends Annotation> annotationType) {
        if (type.getName().startsWith("java.")) {
            return AnnotationAttributes.NONE;
        }
        ClassFileAnnotations file = compiled(type);
        return file == null ? reflected().read(type, annotationType) : file.read(annotationType);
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
            byte[] bytes = classFileOf(type);
            return bytes == null ? null : new ClassFileAnnotations(type, bytes);
        } catch (IOException | URISyntaxException | ClassNotFoundException | RuntimeException | LinkageError e) {
            return null;
        }
    }

    /**
     * Reads from where the class came from; asking for a resource would search the JDK first and start its URL
     * handlers. A loader other than the application's may have made or changed the class, so its files are not trusted.
     */
    private static byte @Nullable [] classFileOf(Class<?> type) throws IOException, URISyntaxException {
        if (type.getClassLoader() != ClassLoader.getSystemClassLoader()) {
            return null;
        }
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return null;
        }
        File origin = new File(source.getLocation().toURI());
        String name = type.getName().replace('.', '/') + ".class";
        if (origin.isDirectory()) {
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
