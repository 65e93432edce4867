package dev.cliparser.annotation.internal.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the processor's file is found. The folders are laid out like an unpacked fat jar of Spring Boot. */
class JavadocFileTest {
    private static final String RECORD = "dev.cliparser.annotation.internal.metadata.JavadocFileTest$Documented";

    @TempDir
    Path folder;

    record Documented() {}

    /** Loads the record from a folder, and prints its description. It says so if it is asked for a resource. */
    public static final class Launcher extends URLClassLoader {
        Launcher(URL classes) {
            super(new URL[] {classes});
        }

        @Override
        public URL getResource(String name) {
            System.out.print("searched ");
            return super.getResource(name);
        }

        public static void main(String[] args) throws Exception {
            try (Launcher loader = new Launcher(Path.of(args[0]).toUri().toURL())) {
                System.out.print(new AnnotationReader().readJavadoc(loader.loadClass(RECORD)));
            }
        }
    }

    @Test
    void besideAClassOfTheApplicationClassLoader() throws Exception {
        describeIn("app");

        assertThat(launch("app")).isEqualTo("{=Text.}");
    }

    @Test
    void atTheRootOfAFatJar() throws Exception {
        describeIn("app");

        assertThat(launch("app/BOOT-INF/classes")).isEqualTo("{=Text.}");
    }

    @Test
    void besideANestedClass() throws Exception {
        describeIn("app/BOOT-INF/classes");

        assertThat(launch("app/BOOT-INF/classes")).isEqualTo("{=Text.}");
    }

    @Test
    void aFatJarWithoutItIsNotSearched() throws Exception {
        assertThat(launch("app/BOOT-INF/classes")).isEqualTo("{}");
    }

    @Test
    void anyOtherClassLoaderIsAsked() throws Exception {
        describeIn("app-plugin");

        assertThat(launch("app-plugin")).isEqualTo("searched {=Text.}");
    }

    private void describeIn(String root) throws IOException {
        write(root, JavadocFile.FOLDER + RECORD, "=Text.".getBytes(StandardCharsets.UTF_8));
    }

    private String launch(String classes) throws Exception {
        copy(Launcher.class, "app");
        copy(Documented.class, classes);
        Path core = Path.of(AnnotationReader.locationOf(AnnotationReader.class).toURI());
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        folder.toRealPath().resolve("app") + File.pathSeparator + core,
                        Launcher.class.getName(),
                        folder.toRealPath().resolve(classes).toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private void copy(Class<?> type, String root) throws IOException {
        String name = type.getName().replace('.', '/') + ".class";
        try (InputStream in = type.getResourceAsStream("/" + name)) {
            write(root, name, in.readAllBytes());
        }
    }

    private void write(String root, String name, byte[] bytes) throws IOException {
        Path file = folder.resolve(root).resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }
}
