package dev.cliparser.spring.internal.output;

import dev.cliparser.Secret;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Tells which types a tool's handler may return. */
public final class ResultTypes {
    /** Work that is still to do, or data that only its owner can read. */
    private static final List<Class<?>> UNFINISHED = List.of(
            Future.class,
            CompletionStage.class,
            Flow.Publisher.class,
            Callable.class,
            BaseStream.class,
            Iterator.class,
            InputStream.class);

    private static final List<String> UNFINISHED_NAMES = List.of(
            "org.reactivestreams.Publisher",
            "kotlinx.coroutines.flow.Flow",
            "kotlinx.coroutines.Job",
            "kotlin.sequences.Sequence");

    private ResultTypes() {}

    /** Why results of this type cannot be printed, or null. */
    public static @Nullable String objectionTo(ResolvableType declared) {
        ResolvableType whole = declared.toClass() == Optional.class ? declared.getGeneric() : declared;
        // A stream inside an Optional could not be read within its transaction.
        ResolvableType row = Stream.class.isAssignableFrom(declared.toClass())
                ? declared.as(Stream.class).getGeneric()
                : hasRows(whole.toClass()) ? whole.as(Iterable.class).getGeneric() : null;
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary((row != null ? row : whole).toClass());
        // One of these may be meant as the exit status.
        boolean mayBeStatus = Number.class.isAssignableFrom(type)
                || List.of(Boolean.class, Character.class, Void.class, Object.class)
                        .contains(type)
                || type.getName().matches("java\\.util\\.Optional.+");
        if ((row == null && mayBeStatus) || type.isArray() || isUnfinished(type)) {
            return StarterMessages.get("result.type", declared);
        }
        boolean isPlain = isScalar(type) || RecordTypes.isRecord(type) || type.isInterface();
        return isPlain || Jackson.isPresent() ? null : StarterMessages.get("result.bean", type.getName());
    }

    /** Why {@code --json} cannot work, or null. */
    public static @Nullable String objectionToJson() {
        return Jackson.isPresent() ? null : StarterMessages.get("result.json");
    }

    /** Whether its text is all that there is to show of it. */
    private static boolean isScalar(Class<?> type) {
        return type == Secret.class
                || Enum.class.isAssignableFrom(type)
                || (type.getModule().getLayer() != null
                        && type.getModule().getName().matches("(java|jdk)\\..*"));
    }

    /** A path and a tree of Jackson's can be iterated, but are one value. */
    static boolean hasRows(Class<?> type) {
        return Iterable.class.isAssignableFrom(type)
                && !Path.class.isAssignableFrom(type)
                && !type.getName().contains(".jackson.databind.");
    }

    private static boolean isUnfinished(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return UNFINISHED.stream().anyMatch(kind -> kind.isAssignableFrom(type))
                || UNFINISHED_NAMES.stream()
                        .anyMatch(name -> ClassUtils.isPresent(name, loader)
                                && ClassUtils.resolveClassName(name, loader).isAssignableFrom(type));
    }
}
