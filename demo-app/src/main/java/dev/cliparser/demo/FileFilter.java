package dev.cliparser.demo;

import dev.cliparser.UsageException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.springframework.stereotype.Component;

/** Says which files {@code find} lists. */
@Component
final class FileFilter {
    private final FindOptions options;
    private final List<PathMatcher> names = new ArrayList<>();
    private final Instant now = Instant.now();

    FileFilter(FindOptions options) {
        this.options = options;
        for (String glob : options.name()) {
            try {
                names.add(FileSystems.getDefault().getPathMatcher("glob:" + glob));
            } catch (PatternSyntaxException e) {
                throw UsageException.forParameter("name", e.getDescription());
            }
        }
        if (options.minSize().orElse(0L) > options.maxSize().orElse(Long.MAX_VALUE)) {
            throw UsageException.forParameter("max-size", "must not be less than --min-size");
        }
    }

    boolean accepts(Path file, BasicFileAttributes attributes) {
        Duration age = Duration.between(attributes.lastModifiedTime().toInstant(), now);
        return attributes.isRegularFile()
                && (names.isEmpty() || names.stream().anyMatch(name -> name.matches(file.getFileName())))
                && attributes.size() >= options.minSize().orElse(0L)
                && attributes.size() <= options.maxSize().orElse(Long.MAX_VALUE)
                && options.newerThan().map(limit -> age.compareTo(limit) <= 0).orElse(true)
                && options.olderThan().map(limit -> age.compareTo(limit) > 0).orElse(true);
    }
}
