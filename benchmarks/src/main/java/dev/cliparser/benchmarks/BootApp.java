package dev.cliparser.benchmarks;

import dev.cliparser.benchmarks.boot.web.Shop;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** Packs one application with just the classes and libraries that it would have as a project of its own. */
final class BootApp {
    private static final Path CLASSES = Path.of("target", "classes");
    private static final String PARSERS =
            "cli-parser|picocli|aesh|readline|terminal-|jcommander|commons-cli|jopt|jmh|commons-math|spring-boot-loader|commons-compress|commons-io|commons-codec|commons-lang";
    private static final String SMALL =
            "spring-(boot|boot-autoconfigure|boot-starter|boot-starter-logging|core|context|beans|aop|expression)-\\d"
                    + "|logback|slf4j|log4j|jul-to|snakeyaml|micrometer|jakarta.annotation|commons-logging|jspecify";

    private final Class<?> main;
    private final List<Path> libraries;
    private final Path jar;

    BootApp(Class<?> main, String parser, boolean web) throws IOException {
        this(main, parser, web, false);
    }

    BootApp(Class<?> main, String parser, boolean web, boolean largeSchema) throws IOException {
        this.main = main;
        this.libraries = new ArrayList<>(Turns.jars(parser));
        libraries.addAll(Turns.jars(web ? "(?!" + PARSERS + ")" : SMALL));
        this.jar =
                Path.of("target", main.getSimpleName() + (web ? "-web" : "") + (largeSchema ? "-large" : "") + ".jar");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            addClasses(out, main.getPackageName(), main.getSimpleName());
            addClasses(out, "dev.cliparser.benchmarks.parsers", "");
            if (largeSchema) {
                add(out, "cli.yml", bytes(LargeSchema.text()));
            } else if (main.getSimpleName().contains("Yaml")) {
                add(out, "cli.yml", Files.readAllBytes(CLASSES.resolve("dev/cliparser/benchmarks/boot/cli.yml")));
            }
            if (web) {
                addClasses(out, Shop.class.getPackageName(), "");
                add(
                        out,
                        "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports",
                        bytes(Shop.class.getName()));
                add(out, "application.properties", bytes("server.address=127.0.0.1\nserver.port=0\n"));
            }
        }
    }

    List<String> launch(boolean fat) throws IOException {
        if (!fat) {
            return Turns.classPath(jar, libraries, main);
        }
        Path copy = Files.copy(jar, Path.of(jar + ".fat.jar"), StandardCopyOption.REPLACE_EXISTING);
        Repackager repackager = new Repackager(copy.toFile());
        repackager.setMainClass(main.getName());
        repackager.setBackupSource(false);
        repackager.repackage(callback -> {
            for (Path library : libraries) {
                callback.library(new Library(library.toFile(), LibraryScope.COMPILE));
            }
        });
        return List.of("-jar", copy.toString());
    }

    private static void addClasses(JarOutputStream out, String packageName, String start) throws IOException {
        String folder = packageName.replace('.', '/') + "/";
        // Component scanning finds a package by its directory entry.
        add(out, folder, new byte[0]);
        try (Stream<Path> files = Files.list(CLASSES.resolve(folder))) {
            for (Path file : files.filter(one -> one.getFileName().toString().startsWith(start))
                    .toList()) {
                add(out, folder + file.getFileName(), Files.readAllBytes(file));
            }
        }
    }

    private static void add(JarOutputStream out, String name, byte[] content) throws IOException {
        out.putNextEntry(new JarEntry(name));
        out.write(content);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
