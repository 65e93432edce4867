package dev.cliparser.spring.internal.install;

import dev.cliparser.internal.terminal.TerminalProbe;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The folder {@code lib/NAME/N}. The installer's files in it are the jar, the jar's libraries and the archives. */
record ReleaseFolder(Path path, String name) {
    private static final long LONGEST_BUILD_MILLIS = 60_000;

    Path jar() {
        return path.resolve(name + ".jar");
    }

    /** Whether a process has the jar open, on Windows, where it then cannot be deleted. Waits for our own builder. */
    boolean isInUse() {
        File jar = jar().toFile();
        File pending =
                new Archive(path.resolve(WindowsMain.ARCHIVE)).pendingList().toFile();
        // Renaming a file to its own name takes the same right as deleting it.
        while (TerminalProbe.isWindows() && jar.exists() && !jar.renameTo(jar)) {
            if (Math.abs(System.currentTimeMillis() - pending.lastModified()) > LONGEST_BUILD_MILLIS
                    && !wasBuiltJustNow()) {
                return true;
            }
            LockSupport.parkNanos(200_000_000);
        }
        return false;
    }

    /** The builder removes its list a moment before it ends. */
    private boolean wasBuiltJustNow() {
        return Math.abs(System.currentTimeMillis()
                        - new Archive(path.resolve(WindowsMain.ARCHIVE))
                                .stamp()
                                .toFile()
                                .lastModified())
                < 3000;
    }

    /** Those that the manifest of an installed jar names. */
    static List<Path> librariesOf(Path jar) throws IOException {
        try (InputStream file = Files.newInputStream(jar);
                JarInputStream in = new JarInputStream(file, false)) {
            return ApplicationJar.classPath(jar, Objects.requireNonNullElseGet(in.getManifest(), Manifest::new));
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
        if (Files.exists(aside)) {
            for (Path own : new ReleaseFolder(aside, name).ownFiles()) {
                Files.delete(own);
            }
            deleteIfEmpty(aside.resolve("lib"));
            deleteIfEmpty(aside);
        }
        if (Files.exists(aside)) {
            Files.move(aside, path);
        }
        return Files.exists(path) ? filesIn(path) : List.of();
    }

    /** The jar comes last, since it names the others. */
    private List<Path> ownFiles() throws IOException {
        List<Path> files = filesIn(path);
        if (!Files.exists(jar()) && !Files.exists(path.resolve("lib"))) {
            // This is no unpacked jar, so only the receipt tells whose it is.
            return files;
        }
        Set<Path> named = new HashSet<>(Set.of(jar()));
        try {
            named.addAll(librariesOf(jar()));
        } catch (IOException | IllegalArgumentException ignored) {
            // The jar is lost or damaged. Its libraries cannot be told from a user's, so they stay and are named.
        }
        return files.stream()
                .filter(file -> named.contains(file) || (path.equals(file.getParent()) && Archive.owns(file)))
                .sorted(Comparator.comparing(jar()::equals))
                .toList();
    }

    static void deleteIfEmpty(Path folder) throws IOException {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(folder);
            }
        } catch (DirectoryNotEmptyException ignored) {
            // Something else lives there now.
        }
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
