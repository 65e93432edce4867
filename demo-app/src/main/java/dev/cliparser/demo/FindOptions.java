package dev.cliparser.demo;

import dev.cliparser.annotation.CliView;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The values of {@code find}. Sizes are in bytes. */
@CliView("find")
record FindOptions(
        List<String> name,
        Optional<Long> minSize,
        Optional<Long> maxSize,
        Optional<Duration> newerThan,
        Optional<Duration> olderThan,
        Optional<Integer> maxDepth,
        boolean followLinks,
        boolean print0,
        List<Path> folders) {}
