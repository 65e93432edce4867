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

    void add(String name, List<String> javaArguments, String line, int status, String output) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaArguments);
        command.addAll(List.of(line.split(" ", -1)));
        launches.put(name, new Launch(command, status, output, new ArrayList<>()));
    }

    /** One more round comes first, to fill the file cache, and is not counted. */
    void run(int rounds) throws IOException, InterruptedException {
        Path log = Path.of("target", "launch.log");
        for (int round = 0; round <= rounds; round++) {
            for (Launch launch : launches.values()) {
                ProcessBuilder builder = new ProcessBuilder(launch.command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile());
                long start = System.nanoTime();
                int status = builder.start().waitFor();
                double millis = (System.nanoTime() - start) / 1e6;
                if (status != launch.status || !Files.readString(log).contains(launch.output)) {
                    throw new IllegalStateException(
                            launch.command + " ended with " + status + ":\n" + Files.readString(log));
                }
                if (round > 0) {
                    launch.millis.add(millis);
                }
            }
        }
    }

    double median(String name) {
        List<Double> sorted = Objects.requireNonNull(launches.get(name), name).millis.stream()
                .sorted()
                .toList();
        return sorted.get(sorted.size() / 2);
    }
}
