package dev.cliparser.spring.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The guide's list is the model against which {@link AgreementTest} checks all launchers. */
class OrderOfSourcesTest {
    @Test
    void theGuideListsTheModelsOrder() throws IOException {
        List<String> listed = Files.readAllLines(Path.of("../docs/guide/values.md")).stream()
                .filter(line -> line.matches("\\d+\\. .*"))
                .toList();

        Iterator<String> items = listed.iterator();
        for (Scenario.Place place : Scenario.Place.values()) {
            assertThat(items.next()).contains(phraseOf(place));
        }
        // The core's tests show that nothing with a default is asked for.
        assertThat(listed)
                .hasSize(Scenario.Place.values().length + 1)
                .last()
                .asString()
                .contains("prompt");
    }

    private static String phraseOf(Scenario.Place place) {
        return switch (place) {
            case COMMAND_LINE -> "The command line";
            case VARIABLE -> "`env`";
            case SPRING_ARGUMENT -> "Spring argument";
            case COMMAND_PROPERTY -> "command's `properties`";
            case SYSTEM_PROPERTY -> "system property";
            case PROPERTY_VARIABLE -> "`property` as a variable";
            case SETTINGS -> "settings file";
            case PROFILE_FILE -> "profile's config file";
            case CONFIG_FILE -> "another config file";
            case DEFAULT -> "default";
        };
    }
}
