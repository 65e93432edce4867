package dev.cliparser.spring.internal.install;

import dev.cliparser.internal.terminal.TerminalProbe;
import dev.cliparser.spring.internal.install.Receipt.WrittenFile;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * One tool under one prefix. The receipt names each file before it is written, and each release has a folder of its
 * own. So wherever an upgrade stops, the launcher still has its release, and the next run can tidy up.
 */
final class Installation {
    static final String RECEIPT = "receipt";
    private static final String LOCK = "lock";

    /** A file is written under a name with this ending, and then renamed. */
    private static final String UNFINISHED = ".installing";

    private final Path prefix;
    private final String name;
    private final Path home;
    private Receipt receipt = new Receipt();

    Installation(Path prefix, String name) {
        this.prefix = prefix;
        this.name = name;
        this.home = prefix.resolve("lib").resolve(name);
    }

    /** Returns the files that are left of the old release, since someone else has added them. */
    @SuppressWarnings("try") // The lock is only held.
    List<Path> install(ApplicationJar jar, ToolFiles files) throws IOException {
        // A numbered folder holds what an uninstall has kept. The new release takes another number.
        if (!Files.exists(home.resolve(RECEIPT))
                && !strangersInHome().stream().allMatch(Installation::isNumberedFolder)) {
            throw new InstallException("install.foreign", home);
        }
        makeFolder(home);
        try (FileChannel lock = lock()) {
            Set<String> made = receipt.folders;
            receipt = Files.exists(home.resolve(RECEIPT)) ? Receipt.read(home.resolve(RECEIPT)) : receipt;
            receipt.folders.addAll(made);
            boolean isFirst = receipt.releases.isEmpty();
            try {
                return addRelease(jar, files);
            } catch (IOException e) {
                if (isFirst) {
                    removeAll(lock);
                }
                throw e;
            }
        }
    }

    private List<Path> addRelease(ApplicationJar jar, ToolFiles files) throws IOException {
        int release = receipt.releases.isEmpty() ? 1 : receipt.releases.last() + 1;
        while (exists(folderOf(release))) {
            release++;
        }
        Map<String, String> contents = files.contents(release);
        List<WrittenFile> written = new ArrayList<>();
        for (Map.Entry<String, String> file : contents.entrySet()) {
            if (exists(prefix.resolve(file.getKey())) && !receipt.owns(prefix, file.getKey())) {
                throw new InstallException("install.foreign", prefix.resolve(file.getKey()));
            }
            written.add(WrittenFile.of(file.getKey(), file.getValue().getBytes(StandardCharsets.UTF_8)));
        }
        for (String path : contents.keySet()) {
            makeFolder(Objects.requireNonNull(prefix.resolve(path).getParent()));
        }
        receipt.releases.add(release);
        receipt.files.addAll(written);
        saveReceipt();
        try {
            jar.unpack(Files.createDirectory(unpacking(release)).resolve(name + ".jar"));
            Files.move(unpacking(release), folderOf(release));
            for (Map.Entry<String, String> file : contents.entrySet()) {
                prepare(prefix.resolve(file.getKey()), file.getValue());
            }
            makeExecutable(unfinished(prefix.resolve(files.launcher())));
            for (String path : contents.keySet()) {
                commit(prefix.resolve(path));
            }
        } catch (IOException e) {
            FileSystemUtils.deleteRecursively(folderOf(release));
            removeUnfinished();
            throw e;
        }
        Set<Integer> staying = new TreeSet<>(releasesInUse());
        staying.add(release);
        List<Path> kept = removeAllBut(staying, written);
        saveReceipt();
        return kept;
    }

    /** Returns the files that are left, since someone else has written or changed them. */
    @SuppressWarnings("try") // The lock is only held.
    List<Path> uninstall() throws IOException {
        if (!Files.exists(home.resolve(RECEIPT))) {
            throw new InstallException("uninstall.absent", name, prefix);
        }
        try (FileChannel lock = lock()) {
            receipt = Receipt.read(home.resolve(RECEIPT));
            if (!releasesInUse().isEmpty()) {
                throw new InstallException("install.in-use", name);
            }
            Set<Path> known = new TreeSet<>();
            receipt.files.forEach(file -> known.add(prefix.resolve(file.path())));
            removeAll(lock);
            for (Path stranger : strangersInHome()) {
                List<Path> inside = ReleaseFolder.filesIn(stranger);
                known.addAll(inside.isEmpty() ? List.of(stranger) : inside);
            }
            return known.stream().filter(Installation::exists).toList();
        }
    }

    /** After an upgrade, the folders of the releases that could not be removed. */
    List<Path> oldReleases() {
        return receipt.releases.headSet(receipt.releases.last()).stream()
                .map(this::folderOf)
                .toList();
    }

    private List<Integer> releasesInUse() {
        return receipt.releases.stream()
                .filter(release -> new ReleaseFolder(folderOf(release), name).isInUse())
                .toList();
    }

    private void removeAll(FileChannel lock) throws IOException {
        removeAllBut(Set.of(), List.of());
        Files.deleteIfExists(unfinished(home.resolve(RECEIPT)));
        Files.deleteIfExists(home.resolve(RECEIPT));
        Files.deleteIfExists(home.resolve(LOCK));
        // On Windows the file is there until it is closed.
        lock.close();
        for (String folder : receipt.folders.descendingSet()) {
            ReleaseFolder.deleteIfEmpty(folder.equals(".") ? prefix.toRealPath() : prefix.resolve(folder));
        }
    }

    private List<Path> removeAllBut(Set<Integer> releases, List<WrittenFile> files) throws IOException {
        removeUnfinished();
        for (WrittenFile file : receipt.files) {
            if (files.stream().noneMatch(kept -> kept.path().equals(file.path()))
                    && receipt.owns(prefix, file.path())) {
                delete(prefix.resolve(file.path()));
            }
        }
        List<Path> added = new ArrayList<>();
        for (int release : receipt.releases) {
            if (!releases.contains(release)) {
                added.addAll(new ReleaseFolder(folderOf(release), name).remove(unfinished(folderOf(release))));
            }
        }
        receipt.releases.retainAll(releases);
        receipt.files.retainAll(files);
        return added;
    }

    private void removeUnfinished() throws IOException {
        for (int release : receipt.releases) {
            FileSystemUtils.deleteRecursively(unpacking(release));
        }
        for (WrittenFile file : receipt.files) {
            Path path = unfinished(prefix.resolve(file.path()));
            if (Files.isRegularFile(path)) {
                Files.delete(path);
            }
        }
    }

    private List<Path> strangersInHome() throws IOException {
        if (!Files.isDirectory(home)) {
            return exists(home) ? List.of(home) : List.of();
        }
        Set<Path> own = Set.of(home.resolve(LOCK), unfinished(home.resolve(RECEIPT)));
        try (Stream<Path> entries = Files.list(home)) {
            return entries.filter(entry -> !own.contains(entry)).toList();
        }
    }

    private FileChannel lock() throws IOException {
        FileChannel channel = FileChannel.open(home.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new InstallException("install.busy", home);
        }
        return channel;
    }

    private void makeFolder(Path folder) throws IOException {
        for (Path at = folder; at != null && at.startsWith(prefix) && !exists(at); at = at.getParent()) {
            receipt.folders.add(
                    at.equals(prefix) ? "." : prefix.relativize(at).toString().replace(File.separatorChar, '/'));
        }
        // Java 17 would reject a link to a folder.
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private void saveReceipt() throws IOException {
        prepare(home.resolve(RECEIPT), receipt.text());
        commit(home.resolve(RECEIPT));
    }

    private static void prepare(Path file, String content) throws IOException {
        Files.deleteIfExists(unfinished(file));
        Files.writeString(unfinished(file), content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
    }

    private static void commit(Path file) throws IOException {
        try {
            Files.move(unfinished(file), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException e) {
            if (!TerminalProbe.isWindows()) {
                throw e;
            }
            delete(file);
            Files.move(unfinished(file), file);
        }
    }

    /** On Windows a file that is open, such as a running launcher, keeps its name until it is closed. But it can move. */
    private static void delete(Path file) throws IOException {
        Path aside = Path.of(System.getProperty("java.io.tmpdir"), UUID.randomUUID() + UNFINISHED);
        Files.delete(TerminalProbe.isWindows() ? Files.move(file, aside) : file);
    }

    private static void makeExecutable(Path file) throws IOException {
        if (!file.toFile().setExecutable(true, false)) {
            throw new InstallException("install.not-executable", file);
        }
    }

    private Path folderOf(int release) {
        return home.resolve(String.valueOf(release));
    }

    /** A release is unpacked here first, so a numbered folder is always whole. */
    private Path unpacking(int release) {
        return home.resolve("." + release + ".unpacking");
    }

    private static boolean isNumberedFolder(Path path) {
        return Files.isDirectory(path) && path.getFileName().toString().matches("[0-9]+");
    }

    private static Path unfinished(Path file) {
        return file.resolveSibling("." + file.getFileName() + UNFINISHED);
    }

    private static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }
}
