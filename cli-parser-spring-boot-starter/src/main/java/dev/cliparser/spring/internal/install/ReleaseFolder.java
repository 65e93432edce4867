package dev.cliparser.spring.internal.install;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The folder {@code lib/NAME/N}. The installer's files in it are the jar, the jar's libraries and the archives. */
record ReleaseFolder(Path path, String name) {

    Path jar() {
        return path.resolve(name + ".jar");
    }

    /** Those that the manifest of an installed jar names. */
    static List<Path> librariesOf(Path jar) throws IOException {
        try (InputStream file = Files.newInputStream(jar);
                JarInputStream in = new JarInputStream(file, false)) {
            Manifest manifest = Objects.requireNonNullElseGet(in.getManifest(), Manifest::new);
            String urls = manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return Stream.of(Objects.requireNonNullElse(urls, "").split(" ", -1))
                    .filter(url -> !url.isEmpty())
                    .map(url -> jar.resolveSibling(URLDecoder.decode(url, StandardCharsets.UTF_8)))
                    .toList();
        }
    }

    /**
     * Deletes the installer's files, and returns the others, which stay. The folder is first renamed to {@code aside},
     * so that a builder that is still making an archive can add no file to it.
     */
    List<Path> remove(Path aside) throws IOException {
        if (Files.isSymbolicLink(path)) {
            return List.of(path);
        }
        if (Files.exists(path) && !Files.exists(aside)) {
            Files.move(path, aside);
        }
        for (Path added : new ReleaseFolder(aside, name).addedFiles()) {
            Path back = path.resolve(aside.relativize(added));
            Files.createDirectories(back.resolveSibling(""));
            Files.move(added, back);
        }
        FileSystemUtils.deleteRecursively(aside);
        return Files.exists(path) ? filesIn(path) : List.of();
    }

    private List<Path> addedFiles() throws IOException {
        // The jar is written last. Without it, this is what a killed installer has left.
        if (!Files.exists(jar())) {
            return List.of();
        }
        Set<Path> own = new HashSet<>(librariesOf(jar()));
        own.add(jar());
        return filesIn(path).stream()
                .filter(file -> !own.contains(file) && !(path.equals(file.getParent()) && Archive.owns(file)))
                .toList();
    }

    /** A link counts as a file. */
    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.filter(entry -> !Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        }
    }
}
