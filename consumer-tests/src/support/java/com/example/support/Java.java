package com.example.support;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JVM of its own, with its output in files, so that no pipe can fill up. */
public final class Java implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path out = Files.createTempFile(Path.of("target"), "out", ".txt");
    private final Path err = Files.createTempFile(Path.of("target"), "err", ".txt");
    private final Process process;

    public Java(Map<String, String> env, List<String> launch, String... args) throws IOException {
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        line.addAll(launch);
        line.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(line).redirectOutput(out.toFile()).redirectError(err.toFile());
        // The JVM announces these on standard error, and the last turns on Boot's debug log.
        builder.environment()
                .keySet()
                .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "DEBUG"));
        builder.environment().putAll(env);
        process = builder.start();
    }

    public static Finished run(List<String> launch, String... args) throws IOException, InterruptedException {
        return new Java(Map.of(), launch, args).finish();
    }

    public Finished finish() throws IOException, InterruptedException {
        try (this) {
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw new AssertionError("The process did not end:\n" + read(out) + read(err));
            }
            return new Finished(process.exitValue(), read(out), read(err));
        }
    }

    /** Waits for this text on standard output, from a process that goes on running. */
    public void await(String text) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!read(out).contains(text)) {
            if (process.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() - deadline > 0) {
                throw new AssertionError("No '" + text + "' in:\n" + read(out) + read(err));
            }
        }
    }

    /** What the process has printed so far. */
    public Finished soFar() throws IOException {
        return new Finished(-1, read(out), read(err));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** The test's own class path, less the entries whose file name has a match of this expression. */
    public static List<String> classPathWithout(String jars) {
        Pattern unwanted = Pattern.compile(jars);
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !unwanted.matcher(new File(entry).getName()).find())
                .toList();
    }

    /** Launches a class on that class path. */
    public static List<String> launchWithout(String jars, Class<?> main, String... options) {
        String classPath = String.join(File.pathSeparator, classPathWithout(jars));
        return Stream.concat(Stream.of(options), Stream.of("-cp", classPath, main.getName()))
                .toList();
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
}
