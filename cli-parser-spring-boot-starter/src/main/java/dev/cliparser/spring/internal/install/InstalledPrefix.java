package dev.cliparser.spring.internal.install;

import dev.cliparser.internal.terminal.TerminalProbe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the prefix of the copy that is running. Any folder on the way to its jar may be a link. */
final class InstalledPrefix {
    /** The launcher sets this property to its own path. */
    static final String LAUNCHER = "cliparser.launcher";

    private InstalledPrefix() {}

    /** Null if the running jar is no installed one. */
    static @Nullable Path of(String name) throws IOException {
        Path jar = ApplicationJar.launchedFile().toAbsolutePath();
        Path home = jar.resolve("../..").normalize();
        String launcher = System.getProperty(LAUNCHER);
        if (launcher != null && TerminalProbe.isWindows()) {
            // The jar that runs is a copy, since Windows could not delete the installed one otherwise.
            return Path.of(launcher).resolve("../..").normalize();
        }
        List<Path> candidates = new ArrayList<>();
        if (launcher != null) {
            Path bin = Path.of(launcher).toAbsolutePath().resolveSibling("");
            candidates.add(bin.toRealPath().resolve("..").normalize());
            candidates.add(bin.resolve("..").normalize());
        } else if (jar.endsWith(name + ".jar") && Files.exists(home.resolve(Installation.RECEIPT))) {
            candidates.add(home.resolve("../..").normalize());
        } else {
            return null;
        }
        for (Path prefix : candidates) {
            Path itsHome = prefix.resolve("lib").resolve(name);
            if (Files.exists(prefix.resolve(ToolFiles.launcherOf(name)))
                    && Files.exists(itsHome)
                    && Files.isSameFile(itsHome, home)) {
                return prefix;
            }
        }
        throw new InstallException("uninstall.no-prefix", home);
    }
}
