package dev.cliparser.annotation.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What differs in a GraalVM native image, where reflection knows only what was registered for it. */
final class NativeImage {
    private static final String PROPERTY = "org.graalvm.nativeimage.imagecode";

    /** The starter's AOT build writes a file here for each sealed interface, with one subtype's name on each line. */
    private static final String ORDERS = "/META-INF/cli-parser/sealed/";

    private NativeImage() {}

    static boolean isRunning() {
        return System.getProperty(PROPERTY) != null;
    }

    /** The subtypes of a sealed interface in their declared order, which an image does not keep, if it was recorded. */
    static List<Class<?>> inRecordedOrder(Class<?> sealed, List<Class<?>> subtypes, RecordErrors errors) {
        List<String> recorded = recordedNames(sealed);
        List<String> known = subtypes.stream().map(Class::getName).toList();
        if (known.isEmpty() || !known.containsAll(recorded)) {
            errors.add(sealed.getSimpleName(), "record.subtypes-hidden");
        }
        List<Class<?>> sorted = new ArrayList<>(subtypes);
        sorted.sort(Comparator.comparingInt(type -> recorded.indexOf(type.getName())));
        return sorted;
    }

    private static List<String> recordedNames(Class<?> sealed) {
        try (InputStream in = sealed.getResourceAsStream(ORDERS + sealed.getName())) {
            return in == null
                    ? List.of()
                    : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
