package dev.cliparser.spring.internal.install;

import dev.cliparser.internal.terminal.TerminalProbe;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes a class-data archive from a list of classes. A JVM loads them, and runs none of the author's code. */
record ArchiveBuilder(Archive archive) {
    static final List<String> JVM_VARIABLES = List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS");

    /** Where the system has them, they let the build outlive the terminal and give way to the user's work. */
    private static final List<String> WRAPPERS = List.of("setsid", "nohup", "nice");

    /** As many as the launcher compares. An archive of 35 MB ends with 3.3 MB of objects. */
    private static final int TAIL_BYTES = Runtime.version().feature() < 24 || TerminalProbe.isWindows() ? 0 : 8_000_000;

    /** The process in the background. A failure leaves the pending list, which delays the next try. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Archive archive = new Archive(Path.of(args[0]));
        new ArchiveBuilder(archive).build(archive.pendingList());
        Files.deleteIfExists(archive.pendingList());
    }

    /** Java passes a child only the three standard descriptors, and none of those is the user's here. */
    static void startInBackground(Archive archive) throws IOException {
        List<String> command = new ArrayList<>();
        for (String wrapper : WRAPPERS) {
            Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                    .map(folder -> new File(folder, wrapper))
                    .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                    .findFirst()
                    .ifPresent(file -> command.add(file.getPath()));
        }
        command.addAll(List.of(java(), "-XX:TieredStopAtLevel=1", "-cp", jar().toString()));
        command.addAll(List.of(ArchiveBuilder.class.getName(), archive.base().toString()));
        apart(command, archive).redirectOutput(Redirect.DISCARD).start();
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    void build(Path recorded) throws IOException, InterruptedException {
        Path list = archive.scratch(".kept");
        Path part = archive.scratch(".part");
        Path log = archive.scratch(".log");
        try {
            ClassList classes = ClassList.read(recorded);
            Files.write(list, classes.harmlessLines());
            dump(list, part, log);
            publish(list, archive.keptList());
            byte[] tail = tailOf(part);
            publish(part, archive.file());
            publish(Files.write(part, tail), archive.tail());
            publish(Files.writeString(part, archive.fingerprint()), archive.stamp());
            if (classes.showsStartedApplication()) {
                Files.deleteIfExists(archive.lightMark());
            } else {
                publish(Files.writeString(part, ""), archive.lightMark());
            }
            archive.tidyFolder();
        } finally {
            for (Path scratch : List.of(list, part, log)) {
                Files.deleteIfExists(scratch);
            }
        }
    }

    private static byte[] tailOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            return in.readAllBytes();
        }
    }

    private void dump(Path list, Path target, Path crashLog) throws IOException, InterruptedException {
        List<String> command = List.of(
                java(),
                "-Xshare:dump",
                "-Xlog:all=error",
                "-XX:+IgnoreUnrecognizedVMOptions",
                // With it, damage to the archive's end stops the JVM, so the launcher must be able to check that.
                "-XX:" + (TAIL_BYTES > 0 ? "+" : "-") + "AOTClassLinking",
                "-XX:ErrorFile=" + crashLog,
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + target,
                "-cp",
                jar().toString());
        Process process = apart(command, archive).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            String lastLine = said.strip().substring(said.strip().lastIndexOf('\n') + 1);
            throw new InstallException("optimize.no-dump", String.valueOf(process.exitValue()), lastLine);
        }
    }

    /** The variables could bring in an agent, or options that the next run does not have. */
    private static ProcessBuilder apart(List<String> command, Archive archive) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(archive.folder().toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(JVM_VARIABLES);
        return builder;
    }

    /** Whoever can read the jar can read the file, whatever the umask is now. */
    private static void publish(Path finished, Path target) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(finished, PosixFileAttributeView.class);
        if (view == null) {
            // The JVM makes an archive read-only, and Windows would then neither replace nor delete it.
            finished.toFile().setWritable(true);
        } else {
            PosixFileAttributes ofJar = Files.readAttributes(jar(), PosixFileAttributes.class);
            view.setPermissions(ofJar.permissions());
            try {
                view.setGroup(ofJar.group());
            } catch (IOException ignored) {
                // Only a member may give a file to a group. The archive still serves its owner.
            }
        }
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Path jar() {
        return ApplicationJar.launchedFile();
    }
}
