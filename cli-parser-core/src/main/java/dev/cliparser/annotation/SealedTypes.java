package dev.cliparser.annotation;

/** The sealed interfaces that list subcommands, or the alternatives of a group. */
final class SealedTypes {
    private SealedTypes() {}

    /** Whether a type is an interface that its author could seal, and has not. */
    static boolean isUnsealed(Class<?> type) {
        return type.isInterface() && !type.isSealed() && !type.getName().startsWith("java.");
    }
}
