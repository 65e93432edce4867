package dev.cliparser.spring.internal.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.DigestUtils;

/** The record of what installing has written. It is a stored format, which docs/reference/installation.md describes. */
final class Receipt {
    private static final String FIRST_LINE = "cli-parser installation 1";

    private static final String PATH = "((?:bin|lib|share)(?:/(?!\\.\\.)[^/]+)*|\\.)";
    private static final Pattern LINE =
            Pattern.compile("release ([0-9]{1,9})|folder " + PATH + "|file ([0-9a-f]{32}) " + PATH);

    /** A path below the prefix, and a digest that tells whether the file there is still the one that was written. */
    record WrittenFile(String path, String digest) {
        static WrittenFile of(String path, byte[] content) {
            return new WrittenFile(path, DigestUtils.md5DigestAsHex(content));
        }
    }

    /** The folders under {@code lib/NAME} that hold an application. Outside an upgrade there is one. */
    final NavigableSet<Integer> releases = new TreeSet<>();

    /** The folders that were not there before, each after its parent. */
    final NavigableSet<String> folders = new TreeSet<>();

    /** During an upgrade, a path has both its old and its new digest. */
    final Set<WrittenFile> files = new LinkedHashSet<>();

    static Receipt read(Path file) throws IOException {
        Receipt receipt = new Receipt();
        List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (lines.isEmpty() || !lines.get(0).equals(FIRST_LINE)) {
            throw new InstallException("install.receipt", file, "1");
        }
        for (int i = 1; i < lines.size(); i++) {
            Matcher line = LINE.matcher(lines.get(i));
            if (!line.matches()) {
                throw new InstallException("install.receipt", file, String.valueOf(i + 1));
            } else if (line.group(1) != null) {
                receipt.releases.add(Integer.valueOf(line.group(1)));
            } else if (line.group(2) != null) {
                receipt.folders.add(line.group(2));
            } else {
                receipt.files.add(new WrittenFile(line.group(4), line.group(3)));
            }
        }
        return receipt;
    }

    /** Whether the file at a path is one that was installed, and is unchanged. */
    boolean owns(Path prefix, String path) throws IOException {
        Path file = prefix.resolve(path);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && files.contains(WrittenFile.of(path, Files.readAllBytes(file)));
    }

    String text() {
        List<String> lines = new ArrayList<>(List.of(FIRST_LINE));
        releases.forEach(release -> lines.add("release " + release));
        folders.forEach(folder -> lines.add("folder " + folder));
        files.forEach(file -> lines.add("file " + file.digest() + " " + file.path()));
        return String.join("\n", lines) + "\n";
    }
}
