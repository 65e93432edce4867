package dev.cliparser.spring.internal.install;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.system.ApplicationHome;

/**
 * The jar that is running. It is unpacked to a plain jar and its libraries, since the JVM archives no class from a
 * nested jar. Boot's own {@code extract} tool may be missing, and reads neither a shaded nor an installed jar.
 */
final class ApplicationJar {
    /** The manifest is written anew, which voids a signature. The rest serves only to read nested jars. */
    private static final Pattern LEFT_OUT = Pattern.compile("META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC))");

    private static final Pattern LOADER = Pattern.compile("(BOOT-INF|WEB-INF|org/springframework/boot/loader)/.*"
            + "|META-INF/services/java\\.nio\\.file\\.spi\\.FileSystemProvider");

    private static final Pattern LIBRARY = Pattern.compile("(BOOT-INF|WEB-INF)/lib(-provided)?/[^/]+");

    /** It turns itself off in a nested jar, but not on a plain class path. */
    private static final Pattern DEVTOOLS = Pattern.compile("(BOOT|WEB)-INF/lib[^/]*/spring-boot-devtools-[^/]+");

    private final Path file;
    private final Manifest manifest;

    private ApplicationJar(Path file, Manifest manifest) {
        this.file = file;
        this.manifest = manifest;
    }

    /** The class path, which is one file under {@code java -jar}. */
    static Path launchedFile() {
        return Path.of(System.getProperty("java.class.path", ""));
    }

    static ApplicationJar of(Class<?> application) throws IOException {
        File source = new ApplicationHome(application).getSource();
        if (source != null
                && source.isFile()
                && Files.exists(launchedFile())
                && Files.isSameFile(source.toPath(), launchedFile())) {
            try (JarFile jar = new JarFile(source)) {
                Manifest manifest = jar.getManifest();
                if (manifest != null && manifest.getMainAttributes().containsKey(Attributes.Name.MAIN_CLASS)) {
                    return new ApplicationJar(source.toPath(), manifest);
                }
            }
        }
        throw new InstallException("install.no-jar");
    }

    boolean hasAotClasses(ClassLoader loader) {
        return loader.getResource(mainClass().replace('.', '/') + "__ApplicationContextInitializer.class") != null;
    }

    /** The class that starts the application's own under {@code java -jar}, or else that one itself. */
    String launcherClass() {
        return manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
    }

    boolean hasDevTools() throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            return jar.stream().map(JarEntry::getName).anyMatch(DEVTOOLS.asMatchPredicate());
        }
    }

    String mainClass() {
        Attributes attributes = manifest.getMainAttributes();
        return Objects.requireNonNullElse(
                attributes.getValue("Start-Class"), attributes.getValue(Attributes.Name.MAIN_CLASS));
    }

    /** Writes {@code target}, and the libraries into the folder {@code lib} beside it. */
    void unpack(Path target) throws IOException {
        Path lib = Files.createDirectory(target.resolveSibling("lib"));
        String classes = manifest.getMainAttributes().getValue("Spring-Boot-Classes");
        List<String> classPath = new ArrayList<>();
        for (Path library : librariesBeside()) {
            try (InputStream in = Files.newInputStream(library)) {
                classPath.add(addLibrary(in, library.getFileName().toString(), lib));
            }
        }
        try (JarFile jar = new JarFile(file.toFile())) {
            Map<String, JarEntry> own = new LinkedHashMap<>();
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (classes == null || !LOADER.matcher(name).matches()) {
                    own.put(name, entry);
                } else if (name.startsWith(classes) && !name.equals(classes)) {
                    own.putIfAbsent(name.substring(classes.length()), entry);
                } else if (LIBRARY.matcher(name).matches()
                        && !name.contains("/spring-boot-jarmode-")
                        && !DEVTOOLS.matcher(name).matches()) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        classPath.add(addLibrary(in, name.substring(name.lastIndexOf('/') + 1), lib));
                    }
                }
            }
            own.keySet().removeIf(LEFT_OUT.asMatchPredicate());
            write(jar, own, plainManifest(classPath), target);
        }
    }

    /** Those that the manifest names, as it does in an installed jar. Like the JVM, it passes over missing ones. */
    private List<Path> librariesBeside() throws IOException {
        List<Path> libraries = new ArrayList<>();
        for (Path library : classPath(file.toRealPath(), manifest)) {
            if (Files.isDirectory(library)) {
                throw new InstallException("install.folder", library);
            }
            if (Files.exists(library)) {
                libraries.add(library);
            }
        }
        return libraries;
    }

    /** The files that a jar's manifest names in its {@code Class-Path}. */
    static List<Path> classPath(Path jar, Manifest manifest) {
        String urls = manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
        return Stream.of(Objects.requireNonNullElse(urls, "").split("\\s+", -1))
                .filter(url -> !url.isEmpty())
                .map(url -> url.replaceFirst("^file:", "").replace("+", "%2B"))
                .map(url -> jar.resolveSibling(URLDecoder.decode(url, StandardCharsets.UTF_8)))
                .toList();
    }

    /** Returns the library's URL for the manifest. */
    private static String addLibrary(InputStream in, String name, Path lib) throws IOException {
        Files.copy(in, lib.resolve(name));
        return "lib/" + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private Manifest plainManifest(List<String> classPath) {
        Manifest unpacked = new Manifest(manifest);
        Attributes attributes = unpacked.getMainAttributes();
        attributes.keySet().removeIf(name -> name.toString().matches("Start-Class|Spring-Boot-(?!Version).*"));
        attributes.putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, mainClass());
        attributes.put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
        return unpacked;
    }

    private static void write(JarFile from, Map<String, JarEntry> entries, Manifest manifest, Path target)
            throws IOException {
        try (JarOutputStream out =
                new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(target)), manifest)) {
            for (Map.Entry<String, JarEntry> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                try (InputStream in = from.getInputStream(entry.getValue())) {
                    in.transferTo(out);
                }
            }
        }
    }
}
