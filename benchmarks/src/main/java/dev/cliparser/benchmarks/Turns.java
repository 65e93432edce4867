package dev.cliparser.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times whole processes in turns, so that a busy moment falls on all of them. Each must end as it should. */
final class Turns {
    private record Launch(List<String> command, int status, String output, List<Double> millis) {}

    private final Map<String, Launch> launches = new LinkedHashMap<>();

    /** The jars of this class path whose names begin as the expression says. */
    static List<Path> jars(String names) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> jar.getFileName().toString().matches("(" + names + ").*\\.jar"))
                .toList();
    }

    static List<String> classPath(Path first, List<Path> jars, Class<?> main) {
        String path = Stream.concat(Stream.of(first), jars.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        return List.of("-cp", path, main.getName());
    }

    /** The command that starts this JVM's Java with these arguments. */
    static List<String> java(List<String> arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(Stream.of(java), arguments.stream()).toList();
    }

    /** Runs a command that must succeed, and returns the milliseconds that it took. */
    static long once(List<String> command, String line, String output) throws IOException, InterruptedException {
        return Math.round(time(launch(command, line, 0, output)));
    }

    void add(String name, List<String> javaArguments, String line, int status, String output) {
        addCommand(name, java(javaArguments), line, status, output);
    }

    void addCommand(String name, List<String> command, String line, int status, String output) {
        launches.put(name, launch(command, line, status, output));
    }

    private static Launch launch(List<String> command, String line, int status, String output) {
        List<String> words =
                Stream.concat(command.stream(), Stream.of(line.split(" ", -1))).toList();
        return new Launch(words, status, output, new ArrayList<>());
    }

    /** One more round comes first, to fill the file cache, and is not counted. */
    void run(int rounds) throws IOException, InterruptedException {
        for (int round = 0; round <= rounds; round++) {
            for (Launch launch : launches.values()) {
                double millis = time(launch);
                if (round > 0) {
                    launch.millis.add(millis);
                }
            }
        }
    }

    private static double time(Launch launch) throws IOException, InterruptedException {
        Path log = Path.of("target", "launch.log");
        ProcessBuilder builder =
                new ProcessBuilder(launch.command).redirectErrorStream(true).redirectOutput(log.toFile());
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double millis = (System.nanoTime() - start) / 1e6;
        if (status != launch.status || !Files.readString(log).contains(launch.output)) {
            throw new IllegalStateException(launch.command + " ended with " + status + ":\n" + Files.readString(log));
        }
        return millis;
    }

    double median(String name) {
        List<Double> sorted = Objects.requireNonNull(launches.get(name), name).millis.stream()
                .sorted()
                .toList();
        return sorted.get(sorted.size() / 2);
    }
}
