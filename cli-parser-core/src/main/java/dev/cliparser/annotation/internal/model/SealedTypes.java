package dev.cliparser.annotation.internal.model;

import java.util.List;

/** The sealed interfaces that list subcommands, or the alternatives of a group. */
final class SealedTypes {
    private SealedTypes() {}

    /** The permitted subtypes, in the order that they were declared in. */
    static List<Class<?>> subtypesOf(Class<?> sealed, RecordErrors errors) {
        List<Class<?>> subtypes = List.of(sealed.getPermittedSubclasses());
        return NativeImage.isRunning() ? NativeImage.inRecordedOrder(sealed, subtypes, errors) : subtypes;
    }

    /** Whether a type is an interface that its author could seal, and has not. */
    static boolean isUnsealed(Class<?> type) {
        return type.isInterface() && !type.isSealed() && !type.getName().startsWith("java.");
    }
}
