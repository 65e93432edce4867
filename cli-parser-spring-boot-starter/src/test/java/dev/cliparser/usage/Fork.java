package dev.cliparser.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An application of the tests in a JVM of its own. */
record Fork(int status, String out, String err) {
    /** The launch holds the JVM's options, the main class and its arguments. */
    static Fork run(Path folder, Map<String, String> env, List<Path> moreClassPath, String... launch) throws Exception {
        return run(folder, folder.resolve("out"), env, moreClassPath, launch);
    }

    static Fork run(Path folder, Path out, Map<String, String> env, List<Path> moreClassPath, String... launch)
            throws Exception {
        StringBuilder classPath = new StringBuilder(System.getProperty("java.class.path"));
        moreClassPath.forEach(entry -> classPath.append(File.pathSeparator).append(entry));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classPath.toString()));
        command.addAll(List.of(launch));
        Path err = folder.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(env);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
            return new Fork(
                    process.exitValue(), Files.isRegularFile(out) ? Files.readString(out) : "", Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }

    static Fork run(Path folder, Class<?> main, String... args) throws Exception {
        return run(
                folder,
                Map.of(),
                List.of(),
                Stream.concat(Stream.of(main.getName()), Stream.of(args)).toArray(String[]::new));
    }
}
