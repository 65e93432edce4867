package dev.cliparser.spring.internal.install;

import dev.cliparser.Command;
import dev.cliparser.completion.Completion;
import dev.cliparser.completion.Shell;
import dev.cliparser.help.Manual;
import dev.cliparser.spring.internal.definition.ToolOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;

/** The text files of an installed tool, by their paths below the prefix. */
record ToolFiles(Command root, ToolOptions tool, int usageStatus) {

    String launcher() {
        return "bin/" + root.name();
    }

    String completion(Shell shell) {
        return switch (shell) {
            case BASH -> "share/bash-completion/completions/" + root.name();
            case ZSH -> "share/zsh/site-functions/_" + root.name();
            case FISH -> "share/fish/vendor_completions.d/" + root.name() + ".fish";
        };
    }

    /** The launcher comes last, as writing it is what switches to this release. */
    Map<String, String> contents(int release) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        for (Shell shell : Shell.values()) {
            files.put(completion(shell), Completion.script(root, shell));
        }
        Manual.manPages(root, usageStatus).forEach((name, page) -> files.put("share/man/man1/" + name, page));
        files.put(
                launcher(),
                new ClassPathResource("launcher.sh", ToolFiles.class)
                        .getContentAsString(StandardCharsets.UTF_8)
                        .replace("@NAME@", root.name())
                        .replace("@RELEASE@", String.valueOf(release))
                        .replace("@OPTIONS@", "'" + javaOptions() + "'"));
        return files;
    }

    /** By default the JVM spends much of a short run on compiling Spring's startup, which never runs again. */
    private String javaOptions() {
        return (tool.shortRuns() ? "-XX:TieredStopAtLevel=1" : "-XX:CompileThresholdScaling=5")
                + (tool.aot() ? " -Dspring.aot.enabled=true" : "");
    }
}
