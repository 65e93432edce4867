package dev.cliparser.annotation.internal.model;

import dev.cliparser.annotation.internal.metadata.AnnotationReader;
import dev.cliparser.internal.model.RecordTypes;
import java.util.List;

/** The sealed interfaces that list subcommands, or the alternatives of a group. */
final class SealedTypes {
    private SealedTypes() {}

    /** The permitted subtypes, in the order that they were declared in. */
    static List<Class<?>> subtypesOf(Class<?> sealed, AnnotationReader annotations, RecordErrors errors) {
        List<Class<?>> subtypes = annotations.isKotlin(sealed)
                ? RecordTypes.subtypesOf(sealed)
                : List.of(sealed.getPermittedSubclasses());
        return NativeImage.isRunning() ? NativeImage.inRecordedOrder(sealed, subtypes, errors) : subtypes;
    }

    /** Whether a type is an interface that its author could seal, and has not. */
    static boolean isUnsealed(Class<?> type) {
        return type.isInterface()
                && !RecordTypes.isSealed(type)
                && !type.getName().startsWith("java.");
    }
}
