package dev.cliparser.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.OutputFile;
import dev.cliparser.ValueType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.WINDOWS)
class WindowsPathsTest {
    private final Command command = Command.builder("t")
            .option(Option.builder("name").build())
            .option(Option.builder("in", ValueType.INPUT_FILE).build())
            .option(Option.builder("more", ValueType.PATH).multiple().build())
            .option(Option.builder("out", ValueType.OUTPUT_FILE).build())
            .build();

    @TempDir
    Path folder;

    @Test
    void aBackslashDoesWhatASlashDoes() {
        assertThat(new HomeFolder("C:\\me").expand("~\\x")).isEqualTo("C:\\me\\x");
        assertThat(command.parse("--out", folder + "\\new\\").text()).contains("it is a directory");
        assertThat(command.parse("--in", folder.toString()).text()).contains("it is a directory");
    }

    @Test
    void aDeviceIsWrittenDirectly() throws IOException {
        OutputFile.of("NUL").write(out -> out.write('x'));

        assertThat(Path.of("").toAbsolutePath()).isDirectoryNotContaining("glob:**NUL");
    }

    @Test
    void anInstalledToolExpandsWildcardsOnlyForFilesThatAreRead() throws IOException {
        Path a = Files.createFile(folder.resolve("a.txt"));
        Path b = Files.createFile(folder.resolve("B.TXT"));
        String all = folder + "\\*.txt";
        System.setProperty(Wildcards.WHOLE_ARGUMENTS, "true");
        try {
            var values = command.parseOrExit("--name", all, "--more", all, "--more=" + all, "--in", folder + "\\a.*");

            assertThat(values.get("name", String.class)).isEqualTo(all);
            assertThat(values.getList("more", Path.class)).isEqualTo(List.of(a, b, a, b));
            assertThat(values.texts("in")).containsExactly(a.toString());
            assertThat(command.parse("--in", all).text()).contains("several do where one is needed");
            assertThat(command.parse("--out", folder + "\\a.*").text()).contains("An output file takes no pattern");
        } finally {
            System.clearProperty(Wildcards.WHOLE_ARGUMENTS);
        }
    }
}
