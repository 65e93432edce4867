package dev.cliparser.yaml;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Match;
import dev.cliparser.Syntax;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliGroup;
import dev.cliparser.annotation.CliMatch;
import dev.cliparser.annotation.CliPattern;
import dev.cliparser.annotation.CliSyntax;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.yaml.SchemaKey.Section;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the table of keys, the builder and the reference page in step. {@link ParameterAttributesTest} has the parameters' keys. */
class KeyTableTest {
    private static final Path PAGE = Path.of("../docs/reference/keys.md");
    private static final Pattern GENERATED = Pattern.compile("(?s)<!-- keys: (\\w+) -->\n.*?<!-- end -->");

    private static final List<SchemaKey<?>> KEYS = Stream.<SchemaKey<?>[]>of(
                    CommandKey.values(),
                    ParameterKey.values(),
                    SyntaxKey.values(),
                    MatchKey.values(),
                    PatternKey.values())
            .flatMap(Stream::of)
            .toList();

    /** The builder's methods that are named in the singular, or otherwise, for a key. */
    private static final Map<String, String> RENAMED =
            Map.of("option", "options", "argument", "arguments", "command", "commands", "group", "groups");

    @Test
    void theReferencePageIsCurrent() throws IOException {
        String page = Files.readString(PAGE);
        String current = GENERATED.matcher(page).replaceAll(found -> Matcher.quoteReplacement(table(found.group(1))));
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(PAGE, current);
        }

        assertThat(Files.readString(PAGE))
                .as("%s is stale; run this test with -Ddocs.update", PAGE)
                .isEqualTo(current);
        assertThat(Section.values()).allSatisfy(section -> assertThat(page).contains(marker(section.name())));
    }

    @Test
    void everyKeyHasItsTwinInTheBuilderAndTheOtherWayRound() {
        assertThat(keys(Section.COMMAND, Section.ROOT)).hasSameElementsAs(setters(Command.Builder.class));
        assertThat(keys(Section.SYNTAX)).hasSameElementsAs(setters(Syntax.class));
        assertThat(keys(Section.MATCH)).hasSameElementsAs(setters(Match.class));
    }

    @Test
    void everyKeyHasItsTwinInTheAnnotations() {
        // A record's components are its options, arguments and commands.
        assertThat(attributes(CliCommand.class, "options", "arguments", "commands"))
                .containsAll(keys(Section.COMMAND, Section.ROOT));
        assertThat(attributes(CliSyntax.class)).containsAll(keys(Section.SYNTAX));
        assertThat(attributes(CliMatch.class)).containsAll(keys(Section.MATCH));
        assertThat(attributes(CliPattern.class)).containsAll(keys(Section.PATTERN));
        assertThat(attributes(CliGroup.class)).containsAll(keys(Section.PATTERN));
    }

    private static List<String> attributes(Class<?> annotation, String... more) {
        return Stream.concat(Stream.of(annotation.getDeclaredMethods()).map(Method::getName), Stream.of(more))
                .map(name ->
                        MappingResolver.relaxed(name.equals("value") ? "pattern" : RENAMED.getOrDefault(name, name)))
                .toList();
    }

    private static List<String> keys(Section... sections) {
        return KEYS.stream()
                .filter(key -> List.of(sections).contains(key.section()))
                .map(key -> MappingResolver.relaxed(key.name()))
                .toList();
    }

    /** The public methods that set data. Those that take code or a bundle have no place in YAML. */
    private static List<String> setters(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && method.getReturnType() == type)
                .filter(method -> !takesCode(method))
                .map(method -> MappingResolver.relaxed(
                        RENAMED.getOrDefault(method.getName(), method.getName().replaceFirst("^with", ""))))
                .toList();
    }

    private static boolean takesCode(Method method) {
        return Stream.of(method.getParameterTypes())
                .anyMatch(type -> type.isAnnotationPresent(FunctionalInterface.class) || type == ResourceBundle.class);
    }

    private static String table(String section) {
        return KEYS.stream()
                .filter(key -> key.section().name().equalsIgnoreCase(section))
                .map(key -> "| `" + KeyTable.spelling(key) + "` | " + attribute(key) + " | " + value(key.kind()) + " | "
                        + key.description() + " |\n")
                .collect(joining(
                        "",
                        marker(section) + "| key | attribute | value | meaning |\n|---|---|---|---|\n",
                        "<!-- end -->"));
    }

    /** The tests above, and {@link ParameterAttributesTest}, check that the annotations have these. */
    private static String attribute(SchemaKey<?> key) {
        String name = Pattern.compile("-(.)")
                .matcher(KeyTable.spelling(key))
                .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
        if (List.of("options", "arguments", "commands").contains(name)) {
            return "the record's components";
        }
        return "`" + (key == PatternKey.PATTERN ? "value" : name.equals("default") ? "defaultValue" : name) + "`";
    }

    private static String marker(String section) {
        return "<!-- keys: " + section.toLowerCase(Locale.ROOT) + " -->\n";
    }

    private static String value(ValueKind kind) {
        String words = kind.words().stream().map(word -> "`" + word + "`").collect(joining(", "));
        return MessageFormatter.ENGLISH.word(kind.expectation()).replace(String.join(", ", kind.words()), words);
    }
}
