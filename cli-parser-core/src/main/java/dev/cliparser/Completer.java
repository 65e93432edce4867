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
     * @param start what has been typed of the value
     * @param line the values typed before it
     */
    List<String> complete(String start, Values line);
}
