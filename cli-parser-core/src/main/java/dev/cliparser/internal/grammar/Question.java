package dev.cliparser.internal.grammar;

import java.util.regex.Pattern;

/**
 * What a command asks before it runs.
 *
 * @param yes the flag that answers it in advance
 */
public record Question(String text, Slot yes) {
    /** Where the text has a parameter's value. Other braces are text. */
    public static final Pattern KEY = Pattern.compile("\\{([\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*)}");
}
