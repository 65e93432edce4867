package dev.cliparser;

import org.jspecify.annotations.Nullable;

/**
 * One usage pattern of a command or a group, such as {@code new Synopsis("move <x> <y> [--speed]", "Moves the ship.")}.
 *
 * @param pattern the grammar, as a usage line without the program's name
 * @param description its explanation in help, or null
 */
public record Synopsis(String pattern, @Nullable String description) {}
