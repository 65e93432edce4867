package dev.cliparser.spring.internal.install;

import dev.cliparser.Command;
import dev.cliparser.completion.Completion;
import dev.cliparser.completion.Shell;
import dev.cliparser.internal.terminal.TerminalProbe;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.spring.internal.definition.ToolOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/** The text files of an installed tool, by their paths below the prefix. */
record ToolFiles(Command root, ToolOptions tool, int usageStatus, int neededJava) {

    String launcher() {
        return launcherOf(root.name());
    }

    static String launcherOf(String name) {
        return "bin/" + name + (TerminalProbe.isWindows() ? ".cmd" : "");
    }

    List<Shell> shells() {
        return TerminalProbe.isWindows() ? List.of(Shell.POWERSHELL) : List.of(Shell.BASH, Shell.ZSH, Shell.FISH);
    }

    String completion(Shell shell) {
        return switch (shell) {
            case BASH -> "share/bash-completion/completions/" + root.name();
            case ZSH -> "share/zsh/site-functions/_" + root.name();
            case FISH -> "share/fish/vendor_completions.d/" + root.name() + ".fish";
            case POWERSHELL -> "share/powershell/" + root.name() + ".ps1";
        };
    }

    /** The launcher comes last, as writing it is what switches to this release. */
    Map<String, String> contents(int release) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        for (Shell shell : shells()) {
            files.put(completion(shell), Completion.script(root, shell));
        }
        if (TerminalProbe.isWindows()) {
            files.put(launcher(), batchFile(release));
            return files;
        }
        new ToolManual(root, tool, usageStatus)
                .pages()
                .forEach((name, page) -> files.put("share/man/man1/" + name, page));
        files.put(launcher(), launcherScript(release));
        return files;
    }

    private String launcherScript(int release) throws IOException {
        String jar = "lib/" + root.name() + "/" + release + "/" + root.name() + ".jar";
        Map<String, String> values = Map.of(
                "NAME", root.name(),
                "RELEASE", String.valueOf(release),
                "JAVA", String.valueOf(neededJava),
                "OPTIONS", "'" + javaOptions() + "'",
                "NO_APPLICATION", shellWord("launcher.no-application", jar, variable("_self")),
                "NO_JAVA", shellWord("launcher.no-java", variable("_java"), neededJava),
                "OLD_JAVA", shellWord("launcher.old-java", variable("_java"), neededJava, variable("_version")));
        return filled("launcher.sh", values);
    }

    private String batchFile(int release) throws IOException {
        Map<String, String> values = Map.of(
                "RELEASE", String.valueOf(release),
                "OPTIONS", javaOptions(),
                "NO_APPLICATION", batchText("launcher.no-application", "%_cli_app%", "%~f0"),
                "NO_JAVA", batchText("launcher.no-java", "java.exe", neededJava));
        return filled("launcher.cmd", values).replaceAll("\r?\n", "\r\n");
    }

    /** A batch file is read in the console's code page, and has no quotes for text. So only a plain translation serves. */
    private String batchText(String key, Object first, Object second) {
        Object[] quoted = Stream.of(first, second)
                .map(each -> each.toString().contains("%") ? "\"" + each + "\"" : each)
                .toArray();
        return root.message(key, "", "").matches("[\\w .,:'-]*")
                ? root.message(key, quoted)
                : MessageFormatter.english(key, quoted);
    }

    private static String filled(String resource, Map<String, String> values) throws IOException {
        String template = new ClassPathResource(resource, ToolFiles.class).getContentAsString(StandardCharsets.UTF_8);
        return Pattern.compile("@([A-Z_]+)@")
                .matcher(template)
                .replaceAll(place -> Matcher.quoteReplacement(values.get(place.group(1))));
    }

    /** A message in quotes, so that a translation stays text. */
    private String shellWord(String key, Object... arguments) {
        String quoted = "'" + root.message(key, arguments).replace("'", "'\\''") + "'";
        return quoted.replaceAll("\0(_[a-z]+)\0", "'\"\\$$1\"'");
    }

    /** Marks the place of a shell variable in a message. */
    private static String variable(String name) {
        return "\0" + name + "\0";
    }

    /** By default the JVM spends much of a short run on compiling Spring's startup, which never runs again. */
    private String javaOptions() {
        return (tool.shortRuns() ? "-XX:TieredStopAtLevel=1" : "-XX:CompileThresholdScaling=5")
                + (tool.aot() ? " -Dspring.aot.enabled=true" : "");
    }
}
