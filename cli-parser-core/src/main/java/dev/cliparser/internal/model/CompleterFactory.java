package dev.cliparser.internal.model;

import dev.cliparser.Completer;

/** A source of value types for records that can also make completers with dependencies. The Spring starter's is one. */
public interface CompleterFactory {
    Completer completerOf(Class<? extends Completer> type);
}
