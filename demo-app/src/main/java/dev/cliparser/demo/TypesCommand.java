package dev.cliparser.demo;

import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Sums a folder's files by extension. It only returns the rows: the starter makes the table or the JSON. */
@Component
final class TypesCommand {
    record Type(String extension, long files, long bytes) {
        Type plus(Type other) {
            return new Type(extension, files + other.files, bytes + other.bytes);
        }
    }

    @CliHandler("types")
    List<Type> types(@CliValue("folder") Path folder) throws IOException {
        Map<String, Type> types = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(folder.toRealPath())) {
            for (Path file : tree.filter(one -> Files.isRegularFile(one, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                String found =
                        StringUtils.getFilenameExtension(file.getFileName().toString());
                String extension = found == null ? "" : found;
                types.merge(extension, new Type(extension, 1, Files.size(file)), Type::plus);
            }
        }
        return types.values().stream()
                .sorted(Comparator.comparingLong(Type::bytes).reversed())
                .toList();
    }
}
