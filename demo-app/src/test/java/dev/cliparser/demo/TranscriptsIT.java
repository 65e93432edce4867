package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each example of the docs, and types its transcripts into bash on a terminal. A last line of {@code ...} stands
 * for the rest. {@code -Ddocs.update} writes what was printed into the pages.
 */
class TranscriptsIT {
    private static final Pattern STEP = Pattern.compile("(?ms)^\\$ (.*?)\\n(.*?)(?=^\\$ |\\z)");
    private static final String REST = "...\n";

    @TempDir
    Path folder;

    static List<Page> pages() throws IOException {
        return Page.all().stream().filter(page -> !page.examples().isEmpty()).toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theTranscriptsAreReal(Page page) throws Exception {
        new Home(folder).require("script");
        StringBuilder real = new StringBuilder();
        int copied = 0;
        for (Page.Example example : page.examples()) {
            Path root = prepare(example);
            for (Page.Block transcript : example.transcripts()) {
                real.append(page.text(), copied, transcript.start());
                copied = transcript.start() + transcript.text().length();
                for (Matcher step = STEP.matcher(transcript.text()); step.find(); ) {
                    real.append("$ " + step.group(1) + "\n" + replay(step.group(1), step.group(2), root));
                }
            }
        }
        real.append(page.text().substring(copied));
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(page.file(), real);
        }

        assertThat(page.file()).content().isEqualTo(real.toString());
    }

    private Path prepare(Page.Example example) throws IOException {
        Path root = Files.createTempDirectory(folder, "example").toRealPath();
        Path bin = Files.createDirectory(root.resolve("bin"));
        Path home = Files.createDirectory(root.resolve("home"));
        if (example.code().isEmpty()) {
            Path jar = Files.copy(Path.of("target", "demo-app.jar"), home.resolve("demo-app.jar"));
            ExampleProgram.launcher(bin.resolve("demo-app"), "-jar '" + jar + "'");
        } else {
            ExampleProgram.install(example, Files.createDirectory(root.resolve("classes")), bin);
        }
        return root;
    }

    private static String replay(String command, String shown, Path root) throws Exception {
        Path home = root.resolve("home");
        if (command.matches("cat \\S+")) {
            // That is how a transcript gives a file.
            Path file = home.resolve(command.substring("cat ".length()).replace("~/", ""));
            Files.createDirectories(file.getParent());
            Files.writeString(file, shown);
        }
        String printed = type(command, shown, root).replace(home.toString(), "/home/you");
        return shown.endsWith(REST)
                ? printed.lines()
                        .limit(shown.lines().count() - 1)
                        .map(line -> line + "\n")
                        .collect(Collectors.joining("", "", REST))
                : printed;
    }

    /** Answers each prompt with the rest of its line in the transcript. Where that has none, the answer was hidden. */
    private static String type(String command, String shown, Path root) throws Exception {
        Path screen = root.resolve("screen");
        Path home = root.resolve("home");
        ProcessBuilder builder = new ProcessBuilder("script", "-qec", command + "\n", "/dev/null")
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(screen.toFile());
        String path = home.resolve(".local/bin") + ":" + root.resolve("bin") + ":"
                + Path.of(System.getProperty("java.home"), "bin") + ":" + System.getenv("PATH");
        builder.environment().clear();
        // With the option for archives, the launcher starts no work that would outlive the test.
        builder.environment()
                .putAll(Map.of(
                        "PATH", path,
                        "HOME", home.toString(),
                        "SHELL", "/bin/bash",
                        "TERM", "dumb",
                        "LANG", "C.UTF-8",
                        "JAVA_OPTS", "-Xshare:auto",
                        "CLI_COMPLETER_TIMEOUT", "1m"));
        Process process = builder.start();
        try {
            String answered = "";
            for (int waits = 0; !process.waitFor(20, TimeUnit.MILLISECONDS); waits++) {
                String soFar = read(screen);
                assertThat(waits).as("%s waits after: %s", command, soFar).isLessThan(3000);
                List<String> lines = shown.lines().toList();
                int row = (int) soFar.lines().count() - 1;
                if (soFar.matches("(?s).*[:?\\]] ") && !soFar.equals(answered) && row < lines.size()) {
                    int column = soFar.length() - soFar.lastIndexOf('\n') - 1;
                    String answer =
                            column < lines.get(row).length() ? lines.get(row).substring(column) : "hidden";
                    process.getOutputStream().write((answer + "\n").getBytes(StandardCharsets.UTF_8));
                    process.getOutputStream().flush();
                    answered = soFar;
                }
            }
        } finally {
            process.destroyForcibly();
        }
        return read(screen).replaceAll("(?m) +$", "");
    }

    private static String read(Path screen) throws IOException {
        return new String(Files.readAllBytes(screen), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
}
