package dev.cliparser.spring.internal.exit;

import java.io.File;

/** The exit status as the parent process sees it. */
public final class ExitStatus {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private ExitStatus() {}

    /** Unix keeps only the lowest eight bits, which would turn the failure 256 into a success. That becomes 1. */
    public static int of(int status) {
        int seen = WINDOWS ? status : status & 0xff;
        return seen == 0 && status != 0 ? 1 : seen;
    }
}
