package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A user with an empty home folder, a text file, and the demo's jar. */
final class Home {
    private static final String PRELUDE = """
            set -e -o pipefail
            jar() { "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -jar "$JAR" "$@"; }
            await() {
              for _ in {1..900}; do eval "$1" && return; sleep 0.1; done
              echo "Waited in vain for: $1" >&2
              return 1
            }
            """;

    /** What {@code count --top 0 $TEXT} prints. */
    static final String COUNTED = "       1        2        8 ../text\n";

    record Run(int status, String out, String err) {}

    private final Path folder;
    final Path path;
    private Path javaHome = Path.of(System.getProperty("java.home"));

    Home(Path folder) throws Exception {
        this.folder = folder.toRealPath();
        this.path = Files.createDirectory(this.folder.resolve("home"));
        Files.writeString(folder.resolve("text"), "one two\n");
    }

    /** Runs a bash script that must succeed and complain of nothing, and returns its output. */
    String output(String script) throws Exception {
        Run run = run(script);
        assertThat(run.err()).as(run.out()).isEmpty();
        assertThat(run.status()).as(run.out()).isZero();
        return run.out();
    }

    Run run(String script) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Path file = Files.writeString(folder.resolve("script"), PRELUDE + script);
        ProcessBuilder builder = new ProcessBuilder("bash", file.toString());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("HOME", path.toString());
        builder.environment().put("LANG", "C.UTF-8");
        builder.environment().put("JAVA_HOME", javaHome.toString());
        builder.environment()
                .put("JAR", Path.of("target", "demo-app.jar").toAbsolutePath().toString());
        builder.environment().put("TEXT", "../text");
        Process process = builder.directory(path.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(4, TimeUnit.MINUTES)).as("ended").isTrue();
            return new Run(process.exitValue(), shown(out), shown(err));
        } finally {
            process.destroyForcibly();
        }
    }

    /** Skips the test if a tool is absent; with {@code -Drequire.tools=true} the test goes on, and fails. */
    void require(String tool) throws Exception {
        assumeTrue(
                Boolean.getBoolean("require.tools") || run("command -v " + tool).status() == 0, tool);
    }

    /** Later scripts use this JDK: the one in {@code JDK25_HOME} or the like, the test's own, or one beside that. */
    void useJava(int version) throws Exception {
        Path own = Path.of(System.getProperty("java.home"));
        List<Path> homes = new ArrayList<>();
        homes.add(Path.of(System.getenv().getOrDefault("JDK" + version + "_HOME", own.toString())));
        try (Stream<Path> beside = Files.list(own.getParent())) {
            homes.addAll(beside.sorted().toList());
        }
        for (Path home : homes) {
            Path release = home.resolve("release");
            if (Files.isReadable(release) && Files.readString(release).contains("JAVA_VERSION=\"" + version)) {
                javaHome = home;
                return;
            }
        }
        String missing = "No JDK " + version + ". Set JDK" + version + "_HOME";
        assumeTrue(Boolean.getBoolean("require.tools"), missing);
        throw new AssertionError(missing);
    }

    /** Lines after which {@code $shell} runs a script in this shell. BusyBox has only its own applets on the PATH. */
    String shell(String name) throws Exception {
        require(name);
        return !name.equals("busybox") ? "shell=" + name + "\n" : """
                [ -d ../applets ] || {
                  mkdir ../applets; cp "$(command -v busybox)" ../applets; ~/../applets/busybox --install ../applets
                }
                shell="env PATH=$(cd ../applets; pwd) sh"
                """;
    }

    private String shown(Path file) throws Exception {
        return Files.readString(file).replace(path.toString(), "~");
    }
}
