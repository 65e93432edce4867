package dev.cliparser.internal.files;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A file's new content, kept in a hidden file until it is complete. */
final class Replacement {
    private static final int MOST_LINKS = 40;
    private static final int GROUP_BITS = 0b111_000;

    final Path target;
    final Path temporary;
    private final FileOutputStream file;

    /** Closing it only flushes: a try-with-resources closes it after a failure too. */
    final OutputStream stream;

    /** The folder is the target's own, if it is to be renamed. */
    Replacement(Path target, Path folder) throws IOException {
        this.target = target;
        this.temporary = folder.resolve("." + UUID.randomUUID() + ".tmp");
        if (Files.exists(target) && hasUnixAttributes(temporary)) {
            // Nobody may open it before it has the target's permissions.
            Files.createFile(
                    temporary, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(temporary);
        }
        this.file = new FileOutputStream(temporary.toFile());
        OutputStream buffered = new BufferedOutputStream(file) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        this.stream = new CheckedStream(buffered, target.toString());
    }

    /** The file that a path's links lead to, which need not exist. Null if it cannot be replaced, as a device. */
    static @Nullable Path targetOf(Path path) throws IOException {
        if (File.separatorChar == '\\' && path.toString().matches("(?i)NUL|CON|\\\\\\\\\\.\\\\.*")) {
            return null;
        }
        Path at = path.toAbsolutePath();
        for (int links = 0; links <= MOST_LINKS; links++) {
            Path folder = at.getParent();
            at = folder == null ? at : folder.toRealPath().resolve(at.getFileName());
            if (at.startsWith("/dev") || at.startsWith("/proc")) {
                return null;
            } else if (Files.isSymbolicLink(at)) {
                at = at.resolveSibling(Files.readSymbolicLink(at));
            } else if (Files.isRegularFile(at) && !Files.isWritable(at)) {
                // A rename would get past the protection.
                throw new AccessDeniedException(path.toString());
            } else {
                return Files.isRegularFile(at) || !Files.exists(at) ? at : null;
            }
        }
        throw new FileSystemLoopException(path.toString());
    }

    /** Puts all of the content on the disk, or throws the first failure to write it. */
    void finish() throws IOException {
        stream.flush();
        file.getFD().sync();
        file.close();
    }

    /** A finished copy of the target as it is now. */
    Replacement backUp() throws IOException {
        Replacement copy = new Replacement(target, Objects.requireNonNull(temporary.getParent()));
        try (InputStream in = new FileInputStream(target.toFile())) {
            in.transferTo(copy.stream);
            copy.finish();
            return copy;
        } catch (IOException e) {
            copy.discard();
            throw e;
        }
    }

    /** Renames if that is possible and loses nothing, and otherwise writes over the target's content. */
    void renameOrOverwrite() throws IOException {
        try {
            boolean isOnlyName = !hasUnixAttributes(target)
                    || (Files.getAttribute(target, "unix:nlink").equals(1)
                            && Files.getOwner(target).equals(Files.getOwner(temporary))
                            && trySet("unix:gid", Files.getAttribute(target, "unix:gid")));
            if (isOnlyName && Objects.equals(temporary.getParent(), target.getParent())) {
                rename();
                return;
            }
        } catch (FileSystemException ignored) {
            // A file that is mounted into a container can be written, but not replaced.
        }
        // These streams, unlike a channel's, do not stop at an interrupt.
        try (InputStream in = new FileInputStream(temporary.toFile());
                OutputStream out = new FileOutputStream(target.toFile())) {
            in.transferTo(out);
        }
    }

    void rename() throws IOException {
        if (Files.exists(target) && hasUnixAttributes(target)) {
            Map<String, Object> old = Files.readAttributes(target, "unix:uid,gid,mode");
            int mode = (Integer) Objects.requireNonNull(old.get("mode")) & 0xfff;
            // Only root can give a file away, and others only to their own groups.
            boolean keepsOwner = trySet("unix:uid", old.get("uid"));
            boolean keepsGroup = trySet("unix:gid", old.get("gid"));
            mode &= keepsOwner && keepsGroup ? mode : 0x1ff;
            // Another group must get no more than everyone has.
            mode &= keepsGroup ? mode : ~GROUP_BITS | mode << 3;
            // A file system without permissions may reject this, and then has none to lose.
            trySet("unix:mode", mode);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private boolean trySet(String attribute, @Nullable Object value) {
        try {
            Files.setAttribute(temporary, attribute, value);
            return true;
        } catch (IOException notAllowed) {
            return false;
        }
    }

    /** Removes the hidden file, if it is still there. */
    void discard() throws IOException {
        // Windows cannot delete an open file.
        file.close();
        Files.deleteIfExists(temporary);
    }

    private static boolean hasUnixAttributes(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
