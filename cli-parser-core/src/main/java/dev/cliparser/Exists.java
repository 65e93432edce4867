package dev.cliparser;

/** What must exist at the path that a value names: {@code argument.exists(Exists.FILE)}. */
public enum Exists {
    /** Anything but a directory, so a pipe or a device too. */
    FILE,
    /** A directory. */
    DIRECTORY,
    /** A file or a directory. */
    ANY
}
