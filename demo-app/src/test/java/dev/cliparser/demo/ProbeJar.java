package dev.cliparser.demo;

import dev.cliparser.probe.Probe;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A copy of the demo's jar that starts {@link Probe}. */
record ProbeJar(Path file) {
    static ProbeJar in(Path folder) throws IOException {
        ProbeJar jar = new ProbeJar(Files.copy(Path.of("target/demo-app.jar"), folder.resolve("probe.jar")));
        try (FileSystem zip = jar.open();
                Stream<Path> classes = Files.list(Path.of("target/test-classes/dev/cliparser/probe"))) {
            Files.delete(zip.getPath("BOOT-INF/classes/cli.yml"));
            Path target = Files.createDirectories(zip.getPath("BOOT-INF/classes/dev/cliparser/probe"));
            for (Path compiled : classes.toList()) {
                Files.copy(compiled, target.resolve(compiled.getFileName().toString()));
            }
        }
        return jar.with("Start-Class", Probe.class.getName());
    }

    /** Changes an attribute of the manifest. */
    ProbeJar with(String attribute, String value) throws IOException {
        try (FileSystem zip = open()) {
            Path manifest = zip.getPath("META-INF/MANIFEST.MF");
            String line = attribute + ": " + value;
            Files.writeString(
                    manifest, Files.readString(manifest).replaceFirst(attribute + ": .*", line.replace("$", "\\$")));
        }
        return this;
    }

    /** Adds a library under this name. Its content is that of a small one that is already there. */
    ProbeJar withLibrary(String name) throws IOException {
        try (FileSystem zip = open();
                Stream<Path> libraries = Files.list(zip.getPath("BOOT-INF/lib"))) {
            Path small = libraries
                    .filter(library -> library.toString().contains("jspecify"))
                    .findFirst()
                    .orElseThrow();
            Files.write(small.resolveSibling(name), Files.readAllBytes(small));
        }
        return this;
    }

    /** Marks the main class as one for this version of Java. */
    ProbeJar compiledFor(int java) throws IOException {
        try (FileSystem zip = open()) {
            Path main = zip.getPath("BOOT-INF/classes/dev/cliparser/probe/Probe.class");
            byte[] bytes = Files.readAllBytes(main);
            bytes[7] = (byte) (44 + java);
            Files.write(main, bytes);
        }
        return this;
    }

    /** The start of a script in which {@code jar} runs this one. */
    String chosen() {
        return "JAR='" + file + "'\n";
    }

    private FileSystem open() throws IOException {
        // Boot reads only nested jars that are not compressed.
        return FileSystems.newFileSystem(file, Map.of("noCompression", true));
    }
}
