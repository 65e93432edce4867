package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the docs of the whole repository true: each example is quoted from a file that the build compiles or loads. */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```(?:java|kotlin|yaml)\\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)(?:#[^)]*)?\\)");

    private static final List<String> SOURCES = new ArrayList<>();

    @BeforeAll
    static void readSources() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file : files.filter(DocsTest::isSource).toList()) {
                SOURCES.add(withoutBlanks(new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
            }
        }
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesAreQuotedFromTestedFiles(Path page) throws IOException {
        // The core's RecipesPageTest loads the recipes from the page itself.
        List<String> unquoted = found(EXAMPLE, page).stream()
                .filter(example -> !(page.endsWith("recipes.md") && example.startsWith("name: ")))
                .filter(example -> SOURCES.stream().noneMatch(source -> source.contains(withoutBlanks(example))))
                .toList();

        assertThat(unquoted).isEmpty();
    }

    @Test
    void theTutorialHasItsProjectsFilesWhole() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/tutorial.md"));
        Path project = ROOT.resolve("consumer-tests/src/it/tutorial");

        try (Stream<Path> files = Files.walk(project)) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(java|xml)")))
                    .hasSize(5)
                    .allSatisfy(file -> assertThat(page)
                            .contains("`" + project.relativize(file) + "`", "\n" + Files.readString(file) + "```"));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(found(LINK, page))
                .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
    }

    private static List<String> found(Pattern pattern, Path page) throws IOException {
        return pattern.matcher(Files.readString(page))
                .results()
                .map((MatchResult result) -> result.group(1))
                .toList();
    }

    private static boolean isSource(Path file) {
        String path = file.toString().replace('\\', '/');
        return path.matches(".*/src/.*\\.(java|kt|yml|yaml)") && !path.contains("/target/");
    }

    /** So that the formatter may break an example's lines as it likes. */
    private static String withoutBlanks(String text) {
        return text.replaceAll("\\s+", "");
    }
}
