package dev.cliparser.spring.test;

import dev.cliparser.Outcome;
import org.jspecify.annotations.Nullable;

/** How a run ended, apart from what it printed. */
record Observation(
        int status, @Nullable Outcome outcome, @Nullable Throwable failure) {}
