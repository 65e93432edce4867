package dev.cliparser.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Outcome;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import java.util.List;
import java.util.Map;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What holds for every outcome and every refused definition. */
final class Outcomes {
    /** Stands for a secret's value; no target puts it anywhere else. */
    static final String SECRET = "Zq7hunter2";

    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNumberLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .build();

    private Outcomes() {}

    static Outcome parse(Command command, List<String> line) {
        return checked(command.parse(line, Map.of()), line);
    }

    static Outcome checked(Outcome outcome, List<String> line) {
        JsonNode json = JSON.readTree(outcome.toJson());
        assertEquals(outcome.text(), json.get("text").asString());
        assertEquals(
                outcome instanceof UsageError, json.get("status").asString().equals("error"));
        if (outcome instanceof UsageError error) {
            assertEquals(error.errors().size(), json.get("errors").size());
            for (Problem problem : error.errors()) {
                assertFalse(problem.message().isBlank());
                assertTrue(problem.index() >= -1 && problem.index() < line.size(), problem::message);
                assertTrue(problem.message().chars().noneMatch(c -> c == 0x1b || c == 0), problem::message);
            }
        }
        return outcome;
    }

    static void assertKeepsSecret(Outcome outcome) {
        String shown = outcome.toJson() + outcome + outcome.analysis();
        assertFalse(shown.contains(SECRET), shown);
    }

    static void assertExplains(DefinitionException refusal) {
        assertFalse(refusal.mistakes().isEmpty());
        assertFalse(refusal.getMessage().isBlank());
    }
}
