package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the docs of the whole repository true, together with {@link TranscriptsIT}. */
class DocsTest {
    private static final Path ROOT = Page.ROOT;
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

    private static final List<String> SOURCES = new ArrayList<>();

    @BeforeAll
    static void readSources() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file : files.filter(DocsTest::isSource).toList()) {
                SOURCES.add(withoutBlanks(new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
            }
        }
    }

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void codeWithoutATranscriptIsQuotedFromATestedFile(Page page) {
        // The core's RecipesPageTest loads the recipes from the page itself, and the project 'readme' builds that
        // example.
        List<String> unquoted = page.blocks().stream()
                .filter(block -> block.language().matches("java|kotlin|yaml"))
                .filter(block -> page.examples().stream()
                        .noneMatch(example -> example.code().contains(block)))
                .map(Page.Block::text)
                .filter(code -> !(page.file().endsWith("recipes.md") && code.startsWith("name: ")))
                .filter(code -> !code.startsWith("package com.example.greet;"))
                .filter(code -> SOURCES.stream().noneMatch(source -> source.contains(withoutBlanks(code))))
                .toList();

        assertThat(unquoted).isEmpty();
    }

    @Test
    void theTranscriptShowsEachExitStatusOfTheTable() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/reference/exit-statuses.md"));

        // LauncherIT has the launcher's.
        assertThat(found("(?m)^\\| (\\d+) \\|", page))
                .hasSize(7)
                .filteredOn(status -> !status.equals("127"))
                .isSubsetOf(found("(?m)^(\\d+)$", page));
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
    void linksLeadSomewhere(Page page) {
        assertThat(LINK.matcher(page.text()).results()).allSatisfy(link -> {
            Path target = link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(found("(?m)^#+ (.*)", Files.readString(target)))
                        .as(link.group())
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .contains(link.group(2));
            }
        });
    }

    @Test
    void theIndexLeadsToEveryPage() throws IOException {
        String index = Files.readString(ROOT.resolve("docs/README.md"));

        assertThat(pages())
                .filteredOn(page -> !page.file().endsWith("README.md"))
                .allSatisfy(page ->
                        assertThat(index).contains("(" + ROOT.resolve("docs").relativize(page.file()) + ")"));
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(result -> result.group(1))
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
