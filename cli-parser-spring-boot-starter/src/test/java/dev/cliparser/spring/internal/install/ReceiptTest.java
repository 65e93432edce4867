package dev.cliparser.spring.internal.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

/** Uninstalls a stored installation of format 1, which every later version must be able to do. */
class ReceiptTest {
    @TempDir
    Path prefix;

    @BeforeEach
    void copyTheInstallation() throws IOException {
        FileSystemUtils.copyRecursively(Path.of("src/test/resources/installed-1"), prefix);
    }

    @Test
    void allThatItNamesIsRemoved() throws IOException {
        assertThat(new Installation(prefix, "tool").uninstall()).isEmpty();
        assertThat(prefix).isEmptyDirectory();
    }

    @Test
    void changedAndAddedFilesAreKept() throws IOException {
        Path changed = Files.writeString(prefix.resolve("bin/tool"), "mine");
        Path added = Files.writeString(prefix.resolve("lib/tool/notes"), "mine");
        Path neighbour = Files.writeString(prefix.resolve("share/man/man1/other.1"), "theirs");

        assertThat(new Installation(prefix, "tool").uninstall()).containsExactly(changed, added);
        assertThat(neighbour).exists();
        assertThat(prefix.resolve("share/man/man1/tool.1")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"folder ../other", "folder /etc", "folder lib/../..", "release ..", "link bin/tool"})
    void aLineThatIsNotUnderstoodStopsEverything(String line) throws IOException {
        Files.writeString(prefix.resolve("lib/tool/receipt"), line + "\n", StandardOpenOption.APPEND);

        assertThatIOException()
                .isThrownBy(new Installation(prefix, "tool")::uninstall)
                .withMessageContaining("receipt is damaged at line 11");
        assertThat(prefix.resolve("bin/tool")).exists();
    }
}
