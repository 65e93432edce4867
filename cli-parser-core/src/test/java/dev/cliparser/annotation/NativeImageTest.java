package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.mistakes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.DefinitionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a JVM can show of a native image: the metadata, and the code behind the property that an image sets. */
class NativeImageTest {
    private static final String PROPERTY = "org.graalvm.nativeimage.imagecode";
    private static final Path RESOURCES = Path.of("src/main/resources");

    sealed interface Source {}

    record File(String file) implements Source {}

    record Url(String url) implements Source {}

    @CliCommand
    record Fetch(@CliGroup Source source) {}

    /** Its recorded order also lists a record Stop. */
    sealed interface Action {}

    record Start() implements Action {}

    @CliCommand
    record Service(Action action) {}

    @BeforeEach
    void enterImage() {
        System.setProperty(PROPERTY, "runtime");
    }

    @AfterEach
    void leaveImage() {
        System.clearProperty(PROPERTY);
    }

    @Test
    void theMetadataCoversEveryResourceThatIsReadAtRunTime() throws IOException {
        List<String> patterns = metadata("resource-config.json").findValuesAsString("pattern");
        List<String> resources = filesIn(RESOURCES).stream()
                .filter(name -> !name.startsWith("META-INF/"))
                .toList();

        assertThat(resources).isNotEmpty().allMatch(name -> patterns.stream().anyMatch(name::matches));
        assertThat(patterns).allMatch(pattern -> resources.stream().anyMatch(name -> name.matches(pattern)));
    }

    @Test
    void theMetadataCoversEveryAnnotation() throws IOException {
        List<String> annotations = filesIn(Path.of("src/main/java")).stream()
                .filter(name -> name.startsWith("dev/cliparser/annotation/Cli"))
                .map(name -> name.replace(".java", "").replace('/', '.'))
                .toList();

        assertThat(metadata("reflect-config.json").findValuesAsString("name"))
                .containsExactlyInAnyOrderElementsOf(annotations);
    }

    @Test
    void aGroupsAlternativesFollowTheRecordedOrder() {
        assertThat(RecordCommand.of(Fetch.class).command().synopsis().get(0).pattern())
                .containsSubsequence("--url", "--file");
    }

    @Test
    void aRecordedSubtypeThatReflectionHidesIsNotLeftOutInSilence() {
        assertThat(mistakes(() -> RecordCommand.of(Service.class)))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("Action: reflection does not show all"),
                        second -> assertThat(second).contains("register for reflection"));
    }

    @Test
    void anErrorWhileReadingARecordGetsTheCure() {
        @CliCommand
        record Open(Runnable link) {}
        Runnable reading = () -> RecordCommand.of(Open.class, type -> {
            throw new LinkageError("not registered");
        });

        assertThatThrownBy(reading::run)
                .isInstanceOf(DefinitionException.class)
                .hasMessageContainingAll("Open: ", "not registered", "native image", "register for reflection");
        leaveImage();
        assertThatThrownBy(reading::run).isInstanceOf(LinkageError.class);
    }

    private static JsonNode metadata(String name) {
        return new JsonMapper()
                .readTree(RESOURCES.resolve("META-INF/native-image/dev.cliparser/cli-parser-core/" + name));
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }
}
