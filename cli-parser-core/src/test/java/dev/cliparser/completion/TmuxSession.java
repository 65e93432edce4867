package dev.cliparser.completion;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** An interactive shell under a tmux server of its own. */
final class TmuxSession {
    private final String socket = "completion-" + UUID.randomUUID();
    private final Path home;

    TmuxSession(Path home) {
        this.home = home;
    }

    void start(Path folder, String shell) throws Exception {
        tmux("new-session", "-d", "-x", "200", "-y", "50", "-c", folder.toString(), "exec " + shell);
        awaitPrompt();
    }

    /** Types a text, in which a tab is the Tab key and a carriage return is Enter. */
    void type(String text) throws Exception {
        tmux("send-keys", "-l", "--", text);
    }

    String screen() throws Exception {
        return tmux("capture-pane", "-p");
    }

    void awaitPrompt() throws Exception {
        await("the prompt", () -> screen().strip().endsWith("ready>"));
    }

    void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.call()) {
            if (System.nanoTime() > deadline) {
                fail("Waited in vain for " + what + ":\n" + screen().strip());
            }
            Thread.sleep(10);
        }
    }

    void stop() throws Exception {
        tmux("kill-server");
    }

    private String tmux(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("tmux", "-u", "-f", "/dev/null", "-L", socket));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        builder.environment().put("HOME", home.toString());
        builder.environment().put("SHELL", "/bin/sh");
        builder.environment().put("LANG", "C.UTF-8");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            fail(command + " failed: " + output);
        }
        return output;
    }
}
