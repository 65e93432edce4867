package dev.cliparser;

import java.util.List;

/**
 * Gives live values for shell completion, such as the names of branches. It runs before the application has started;
 * with the Spring Boot starter, one whose constructor takes beans gets them.
 *
 * <pre>{@code
 * Option.builder("zone").completer((start, line) -> List.copyOf(ZoneId.getAvailableZoneIds()))
 * }</pre>
 */
@FunctionalInterface
public interface Completer {
    /**
     * Returns the candidates. Those that do not begin with {@code start} are left out afterwards.
     *
     * @param start the part of the value before the cursor
     * @param line the values of the command line before it
     */
    List<String> complete(String start, Values line);
}
