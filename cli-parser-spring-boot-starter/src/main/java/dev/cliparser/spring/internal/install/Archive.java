package dev.cliparser.spring.internal.install;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The files of one Java's class-data archive, in the folder of a release.
 *
 * @param base their path without an ending. The launcher chooses it, as {@code classes-} and the version of Java
 */
record Archive(Path base) {
    /** A version of Java and perhaps a process; or, from earlier launchers, a checksum and perhaps a process. */
    private static final Pattern ANY_FILE = Pattern.compile("classes-[0-9]+([-.+][-+.~\\w]*)?"
            + "(\\.(jsa|list|kept|stamp|tail|size|light)|[@.][0-9]+\\.(list|kept|part|log))");

    private static final Pattern OF_PROCESS = Pattern.compile("classes-.*@([0-9]{1,18})\\.(list|kept|part|log)");

    /** For a user who changes between JDKs. */
    private static final int MOST_ARCHIVES = 2;

    static boolean owns(Path file) {
        return ANY_FILE.matcher(file.getFileName().toString()).matches();
    }

    Path folder() {
        return base.resolveSibling("");
    }

    Path file() {
        return named(".jsa");
    }

    /** The classes for the build in the background. While it is there, no second build starts. */
    Path pendingList() {
        return named(".list");
    }

    /** The classes in the archive, from which it can be made again. */
    Path keptList() {
        return named(".kept");
    }

    /** A file that only this process uses. */
    Path scratch(String ending) {
        return named("@" + ProcessHandle.current().pid() + ending);
    }

    /** Holds the {@link #fingerprint} from when the archive was made. The launcher reads its first line. */
    Path stamp() {
        return named(".stamp");
    }

    /** A copy of the archive's end, for a launcher that finds no fast {@code cksum}. */
    Path tail() {
        return named(".tail");
    }

    /** It is there if the archive is from a run without a context. The launcher then goes on recording. */
    Path lightMark() {
        return named(".light");
    }

    /** Whether building again would change nothing. */
    boolean isCurrent() throws IOException {
        return Files.isReadable(stamp())
                && Files.isReadable(file())
                && Files.isReadable(tail())
                && fingerprint().equals(new String(Files.readAllBytes(stamp()), StandardCharsets.UTF_8));
    }

    /** It changes with the JDK, the jars, their place, and the archive's content. */
    String fingerprint() throws IOException {
        StringBuilder text = new StringBuilder(cksum(file()) + "\n" + cksum(tail()) + "\n");
        Path jar = ApplicationJar.launchedFile();
        Path jdk = Path.of(System.getProperty("java.home"), "lib", "modules");
        for (Path file : Stream.concat(Stream.of(jdk, jar), ReleaseFolder.librariesOf(jar).stream())
                .toList()) {
            text.append(
                    file + " " + file.toFile().length() + " " + file.toFile().lastModified() + "\n");
        }
        return text.toString();
    }

    /** What POSIX's {@code cksum} prints. That is ZIP's CRC with the bits in reverse order, and the length added. */
    static String cksum(Path file) throws IOException {
        CRC32 crc = new CRC32();
        // ZIP's CRC starts with all bits set, and these bytes clear them.
        crc.update(new byte[] {-1, -1, -1, -1});
        long length = 0;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = new byte[1 << 16];
            for (int count; (count = in.read(bytes)) >= 0; length += count) {
                for (int i = 0; i < count; i++) {
                    bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
                }
                crc.update(bytes, 0, count);
            }
        }
        for (long rest = length; rest != 0; rest >>>= 8) {
            crc.update(Integer.reverse((int) rest) >>> 24);
        }
        return Integer.toUnsignedString(Integer.reverse((int) crc.getValue())) + " " + length;
    }

    /** Deletes the oldest archives, and what killed processes have left. */
    void tidyFolder() throws IOException {
        List<Path> files;
        try (Stream<Path> entries = Files.list(folder())) {
            files = entries.filter(Archive::owns).toList();
        }
        for (Path file : files) {
            Matcher name = OF_PROCESS.matcher(file.getFileName().toString());
            if (name.matches()
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                // On Windows it may still be open, and then stays for now.
                file.toFile().delete();
            }
        }
        List<Path> old = files.stream()
                .filter(file -> file.toString().endsWith(".jsa") && !file.equals(file()))
                .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                .skip(MOST_ARCHIVES - 1)
                .toList();
        for (Path file : old) {
            Archive other = new Archive(Path.of(file.toString().replaceFirst("\\.jsa$", "")));
            for (Path part : List.of(file, other.keptList(), other.tail(), other.stamp(), other.lightMark())) {
                Files.deleteIfExists(part);
            }
        }
    }

    private Path named(String ending) {
        return Path.of(base + ending);
    }
}
