package dev.cliparser.benchmarks.parsers;

import java.nio.file.Path;
import java.util.List;

/** A parser with a definition. Its constructor defines; {@link #parse} converts every value. */
public abstract class Contender {
    public static final String LINE = "--name Ann -c 3 -v a.txt b.txt";

    /** For the git-sized definition: commands c0 to c49, each with the options --o0 to --o19, whole numbers. */
    public static final String GIT_LINE = "c37 --o3 3 --o17 4";

    static final int COMMANDS = 50;
    static final int OPTIONS = 20;

    /** What the small interface gives. */
    public static final class Greeting {
        final String name;
        final int count;
        final boolean verbose;
        final List<Path> files;

        Greeting(String name, int count, boolean verbose, List<Path> files) {
            this.name = name;
            this.count = count;
            this.verbose = verbose;
            this.files = files;
        }

        /** Throws unless these are the values of {@link #LINE}, with as many files. */
        public void check(int fileCount) {
            if (!name.equals("Ann")
                    || count != 3
                    || !verbose
                    || files.size() != fileCount
                    || !files.get(1).toString().endsWith("b.txt")) {
                throw new AssertionError("Wrong result");
            }
        }
    }

    public abstract Greeting parse(String[] args) throws Exception;

    /** Throws unless this is the sum of the values in {@link #GIT_LINE}. */
    static void checkGit(int sum) {
        if (sum != 7) {
            throw new AssertionError("Wrong result");
        }
    }

    static boolean isGit(String[] args) {
        return args[0].startsWith("c");
    }
}
