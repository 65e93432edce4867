package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.yaml.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Loads each schema of docs/guide/recipes.md, and types the command lines in the table below it. */
class RecipesPageTest {
    private static final JsonMapper JSON = new JsonMapper();
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(.*)` \\| (error: )?`(.*)` \\|$");

    static List<Arguments> rows() throws IOException {
        List<Arguments> rows = new ArrayList<>();
        List<String> parts =
                List.of(Files.readString(Path.of("../docs/guide/recipes.md")).split("```yaml\n", -1));
        for (String recipe : parts.subList(1, parts.size())) {
            Command command = Schemas.load(recipe.substring(0, recipe.indexOf("```")));
            assertThat(recipe).containsPattern(ROW);
            for (Matcher row = ROW.matcher(recipe); row.find(); ) {
                rows.add(
                        Arguments.argumentSet(row.group(1), command, row.group(1), row.group(2) != null, row.group(3)));
            }
        }
        return rows;
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aLineGivesWhatThePageSays(Command command, String line, boolean fails, String result) {
        List<String> words = ArgumentSplitter.split(line);
        int name = words.indexOf(command.name());
        Map<String, String> env = new HashMap<>();
        words.subList(0, name).forEach(pair -> env.put(pair.split("=", 2)[0], pair.split("=", 2)[1]));

        Outcome outcome = command.parse(words.subList(name + 1, words.size()), env);

        assertThat(outcome instanceof UsageError error ? error.errors() : List.<Problem>of())
                .extracting(Problem::message)
                .isEqualTo(fails ? List.of(result) : List.of());
        if (!fails) {
            ObjectNode values = JSON.createObjectNode();
            JSON.readTree(outcome.toJson())
                    .get("commands")
                    .forEach(each -> each.get("values").forEachEntry(values::set));
            JSON.valueToTree(new Yaml().load("{" + result + "}"))
                    .forEachEntry((key, value) ->
                            assertThat((Object) values.get(key)).as(key).isEqualTo(value));
        }
    }
}
