package dev.cliparser.benchmarks.parsers;

/** The JVM alone, whose time is taken off the others'. */
public final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
}
