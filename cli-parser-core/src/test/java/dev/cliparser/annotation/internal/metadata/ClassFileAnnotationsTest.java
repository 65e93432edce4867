package dev.cliparser.annotation.internal.metadata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.CliSyntax;
import dev.cliparser.annotation.Placements;
import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Class files and reflection must give the same answers. */
class ClassFileAnnotationsTest {
    @Test
    void agreesWithReflectionOnEveryTestRecord() throws Exception {
        List<Class<?>> types = typesIn(originOf(Placements.class), getClass().getClassLoader());
        assertThat(types).filteredOn(Class::isRecord).hasSizeGreaterThan(100);
        for (Class<?> type : types) {
            assertAgreement(type, new AnnotationReader().compiledOrNull(type));
        }
    }

    /** The build compiles for Java 17, so this is what covers the class files of a later JDK. */
    @Test
    void agreesOnClassFilesOfTheRunningJdk(@TempDir Path classes) throws Exception {
        String core = originOf(CliCommand.class).toString();
        String source = "src/test/java/dev/cliparser/annotation/Placements.java";
        String[] line = {"-proc:none", "-encoding", "UTF-8", "-cp", core, "-d", classes.toString(), source};
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, line))
                .isZero();
        try (URLClassLoader loader = new OwnFirst(classes)) {
            List<Class<?>> types = typesIn(classes, loader);
            assertThat(types).isNotEmpty();
            for (Class<?> type : types) {
                byte[] bytes = bytesOf(type);
                assertThat(bytes[7] - 44).isEqualTo(Runtime.version().feature());
                assertAgreement(type, new ClassFileAnnotations(type, bytes));
            }
        }
    }

    @Test
    void findsNullableOnlyWhereItIsAboutTheComponent() {
        AnnotationReader reader = new AnnotationReader();
        assertThat(Placements.Nullables.class.getRecordComponents()).allMatch(reader::isNullable);
        assertThat(Placements.NotNullables.class.getRecordComponents()).noneMatch(reader::isNullable);
    }

    private static List<Class<?>> ourAnnotations() throws Exception {
        List<Class<?>> annotations = new ArrayList<>();
        for (String name : originOf(CliCommand.class)
                .resolve("dev/cliparser/annotation")
                .toFile()
                .list()) {
            if (name.startsWith("Cli")) {
                annotations.add(Class.forName("dev.cliparser.annotation." + name.replace(".class", "")));
            }
        }
        assertThat(annotations).contains(CliOption.class, CliSyntax.class);
        return annotations;
    }

    /** A misspelled name would read as an attribute that was left out. */
    @Test
    void theCodeAsksOnlyForAttributesThatExist() throws Exception {
        Pattern use = Pattern.compile("\\.(?:isNonDefault|get|texts?|all|nested|single|orElse)\\(\"(\\w+)\"");
        List<String> asked = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/dev/cliparser/annotation/internal"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                use.matcher(Files.readString(file)).results().forEach(found -> asked.add(found.group(1)));
            }
        }

        assertThat(asked)
                .contains("defaultValue")
                .isSubsetOf(ourAnnotations().stream()
                        .flatMap(annotation -> Stream.of(annotation.getDeclaredMethods()))
                        .map(Method::getName)
                        .toList());
    }

    @Test
    void knowsTheDefaultOfEveryAttribute() throws Exception {
        for (Class<?> annotation : ourAnnotations()) {
            for (Method attribute : annotation.getDeclaredMethods()) {
                Object value = attribute.getDefaultValue();
                if (value != null) {
                    Object read = value instanceof boolean[] flags ? new Object[flags.length] : value;
                    assertThat(ClassFileCursor.isDefault(attribute.getName(), read))
                            .as("%s", attribute)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void readsFromAFolderWhoseUrlHasEscapes(@TempDir Path folder) throws Exception {
        Path classes = Files.createDirectories(folder.resolve("my classes"));
        String file = InEscapedFolder.class.getName().replace('.', '/') + ".class";
        Files.createDirectories(classes.resolve(file).getParent());
        Files.write(classes.resolve(file), bytesOf(InEscapedFolder.class));
        Path core = originOf(CliCommand.class);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process process = new ProcessBuilder(
                        java, "-cp", classes + File.pathSeparator + core, InEscapedFolder.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(process.getInputStream()).hasContent("true");
    }

    static final class InEscapedFolder {
        public static void main(String[] args) {
            System.out.print(new AnnotationReader().compiledOrNull(InEscapedFolder.class) != null);
        }
    }

    @Test
    void readsFromAJar() {
        assertThat(originOf(Test.class).toString()).endsWith(".jar");
        assertAgreement(Test.class, new AnnotationReader().compiledOrNull(Test.class));
    }

    @Test
    void tellsKotlinsClassesByTheirFiles() {
        assertThat(new AnnotationReader().isKotlinRecord(kotlin.Pair.class)).isTrue();
        assertThat(new AnnotationReader().isKotlin(Placements.Spelled.class)).isFalse();
    }

    @Test
    void usesReflectionForTheClassesOfAnotherLoader() throws Exception {
        try (URLClassLoader loader = new OwnFirst(originOf(Placements.class))) {
            Class<?> type = loader.loadClass(Placements.Spelled.class.getName());
            assertThat(new AnnotationReader().compiledOrNull(type)).isNull();
            assertThat(new AnnotationReader()
                            .read(type, AnnotationAttributes.COMMAND)
                            .text("name"))
                    .isEqualTo("grüße\0😀");
        }
    }

    @Test
    void refusesTheFileOfARecordWithOtherComponents() throws Exception {
        byte[] other = bytesOf(Placements.Spelled.class);
        assertThatIOException().isThrownBy(() -> new ClassFileAnnotations(Placements.Nullables.class, other));
    }

    private static void assertAgreement(Class<?> type, ClassFileAnnotations compiled) {
        assertThat(compiled).as("%s", type).isNotNull();
        ReflectionAnnotations reflected = new ReflectionAnnotations();
        assertThat(comparable(compiled.onType().toArray()))
                .as("%s", type)
                .isEqualTo(comparable(reflected.read(type).toArray()));
        for (RecordComponent part : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            assertThat(List.of(
                            comparable(compiled.read(part).toArray()), compiled.isNullable(part), GenericType.of(part)))
                    .as("%s of %s", part, type)
                    .isEqualTo(List.of(
                            comparable(reflected.read(part).toArray()),
                            reflected.isNullable(part),
                            GenericType.of(part.getGenericType())));
        }
    }

    private static Object comparable(Object value) {
        if (value instanceof AnnotationAttributes attributes) {
            Map<String, Object> values = new TreeMap<>();
            attributes.nonDefaultNames().forEach(name -> values.put(name, comparable(attributes.get(name))));
            return List.of(attributes.annotation, values);
        } else if (value instanceof Object[] items) {
            return List.of(
                    items instanceof String[],
                    Arrays.stream(items)
                            .map(ClassFileAnnotationsTest::comparable)
                            .toList());
        }
        return value;
    }

    private static List<Class<?>> typesIn(Path root, ClassLoader loader) throws Exception {
        List<Class<?>> types = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '.');
                if (name.endsWith(".class")) {
                    types.add(Class.forName(name.substring(0, name.lastIndexOf('.')), false, loader));
                }
            }
        }
        return types;
    }

    private static Path originOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static byte[] bytesOf(Class<?> type) throws Exception {
        return Files.readAllBytes(originOf(type).resolve(type.getName().replace('.', '/') + ".class"));
    }

    /** Has its own copy of {@link Placements}. */
    private static final class OwnFirst extends URLClassLoader {
        OwnFirst(Path classes) throws Exception {
            super(new URL[] {classes.toUri().toURL()}, ClassFileAnnotationsTest.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(Placements.class.getName())) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }
}
