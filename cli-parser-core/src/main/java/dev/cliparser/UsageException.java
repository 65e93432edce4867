package dev.cliparser;

import org.jspecify.annotations.Nullable;

/**
 * Rejects a command line from your own code, in words for the user. Throw it from a callback, or in a Spring Boot
 * application during startup or from a handler; it is shown like any usage error.
 *
 * <pre>{@code
 * throw UsageException.forParameter("until", "must be after --since");
 * }</pre>
 */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String parameter;

    /** Rejects the command line as a whole. */
    public UsageException(String message) {
        this(null, message);
    }

    private UsageException(@Nullable String parameter, String message) {
        super(message);
        this.parameter = parameter;
    }

    /** Rejects the value of the parameter with this key. The error names the parameter and quotes the value. */
    public static UsageException forParameter(String key, String reason) {
        return new UsageException(key, reason);
    }

    /** Returns the key of the rejected parameter, or null if the command line is rejected as a whole. */
    public @Nullable String parameter() {
        return parameter;
    }
}
