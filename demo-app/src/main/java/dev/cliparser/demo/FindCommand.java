package dev.cliparser.demo;

import dev.cliparser.spring.CliHandler;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Walks folders and prints the path of each file that the filter accepts, as soon as it is found. */
@Component
final class FindCommand extends SimpleFileVisitor<Path> {
    private final FindOptions options;
    private final FileFilter filter;
    private final Problems problems;

    FindCommand(FindOptions options, FileFilter filter, Problems problems) {
        this.options = options;
        this.filter = filter;
        this.problems = problems;
    }

    @CliHandler("find")
    void find() throws IOException {
        Set<FileVisitOption> links = options.followLinks() ? Set.of(FileVisitOption.FOLLOW_LINKS) : Set.of();
        for (Path folder : options.folders()) {
            // Whoever names a link to a folder means the folder.
            boolean linked = !options.followLinks() && Files.isSymbolicLink(folder) && Files.isDirectory(folder);
            Path start = linked ? folder.resolve(".") : folder;
            Files.walkFileTree(start, links, options.maxDepth().orElse(Integer.MAX_VALUE), this);
        }
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (filter.accepts(file, attributes)) {
            System.out.print(file + (options.print0() ? "\0" : System.lineSeparator()));
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) {
        problems.fail(file, cause);
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException cause) {
        return cause == null ? FileVisitResult.CONTINUE : visitFileFailed(folder, cause);
    }
}
