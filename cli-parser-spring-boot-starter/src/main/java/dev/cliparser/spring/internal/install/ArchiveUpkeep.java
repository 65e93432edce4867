package dev.cliparser.spring.internal.install;

import dev.cliparser.UsageError;
import dev.cliparser.internal.terminal.TerminalProbe;
import dev.cliparser.spring.internal.exit.Ending;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;

/** Starts the builder at the end of an installed tool's run that had no class-data archive, or could not use it. */
public final class ArchiveUpkeep implements Runnable {
    /** The launcher sets this property to {@link Archive#base}. */
    public static final String ARCHIVE = "cliparser.archive";

    /** The launcher sets this one to the file in which the JVM lists its classes, if there is no archive. */
    public static final String LIST = "cliparser.list";

    /** The launcher sets this one if it records although it has an archive, which is then a light one. */
    private static final String LIGHT = "cliparser.light";

    /** How long a failed or killed build holds off the next. */
    private static final Duration PAUSE = Duration.ofMinutes(10);

    private final String base;
    private final @Nullable String recorded;
    private volatile boolean isTypical;
    private volatile boolean hasContext;

    private ArchiveUpkeep(String base, @Nullable String recorded) {
        this.base = base;
        this.recorded = recorded;
    }

    /** Null if there is nothing to do. Of several applications in a process, only the first gets one. */
    public static @Nullable ArchiveUpkeep begin() {
        String base = System.clearProperty(ARCHIVE);
        String recorded = System.clearProperty(LIST);
        if (base == null || (recorded == null && isSharing())) {
            return null;
        }
        ArchiveUpkeep upkeep = new ArchiveUpkeep(base, recorded);
        Runtime.getRuntime().addShutdownHook(new Thread(upkeep, "cli-archive"));
        return upkeep;
    }

    /** For a run that ends before Boot starts. */
    public static void discardList() {
        delete(System.getProperty(LIST));
    }

    /** For a run without a context, whose archive serves until a run with one replaces it. */
    public void workBegins() {
        isTypical = true;
    }

    /** Help, a Tab or a usage error would give an archive with little in it. */
    public void observe(SpringApplicationEvent event) {
        if (event instanceof ApplicationStartedEvent) {
            isTypical = true;
            hasContext = true;
        } else if (event instanceof ApplicationFailedEvent failed) {
            Ending ending = Ending.in(failed.getException());
            if (ending != null && ending.outcome() instanceof UsageError) {
                isTypical = false;
            }
        }
    }

    @Override
    public void run() {
        try {
            if (isTypical) {
                startBuilder(new Archive(Path.of(base)));
            }
        } catch (IOException ignored) {
            // The user's work is done, and a missing archive only costs time. --cli.optimize reports such failures.
        } finally {
            delete(recorded);
        }
    }

    private void startBuilder(Archive archive) throws IOException {
        boolean outgrown = hasContext && recorded != null && Files.exists(archive.lightMark());
        // Beside a light archive the launcher records each run, and most of them have nothing to add.
        if (!outgrown && isSharing() && Boolean.getBoolean(LIGHT)) {
            return;
        }
        // A current archive is refused for the user's options, such as a huge heap, and a new one would be too.
        if (!Files.isWritable(archive.folder()) || (!outgrown && archive.isCurrent())) {
            return;
        }
        if (recorded == null) {
            // Should this build fail, or the kept list be gone, the next run records anew.
            Files.deleteIfExists(archive.file());
        }
        Path classes = recorded == null ? archive.keptList() : Path.of(recorded);
        Path pending = archive.pendingList();
        if (Files.exists(classes) && claim(pending)) {
            if (recorded != null && TerminalProbe.isWindows()) {
                // The JVM still has its list open, so Windows could not move it.
                Files.write(pending, Files.readAllBytes(classes));
            } else {
                // From 24 on, the JVM adds what links the lambdas as it exits. A copy would miss that.
                Files.move(classes, pending, StandardCopyOption.ATOMIC_MOVE);
                pending.toFile().setLastModified(System.currentTimeMillis());
            }
            ArchiveBuilder.startInBackground(archive);
        }
    }

    /** A JVM that refuses the archive uses none at all, not even the JDK's. */
    private static boolean isSharing() {
        return System.getProperty("java.vm.info", "").contains("sharing");
    }

    private static boolean claim(Path pending) throws IOException {
        return pending.toFile().createNewFile()
                || Files.getLastModifiedTime(pending)
                        .toInstant()
                        .isBefore(Instant.now().minus(PAUSE));
    }

    private static void delete(@Nullable String list) {
        if (list != null) {
            new File(list).delete();
        }
    }
}
