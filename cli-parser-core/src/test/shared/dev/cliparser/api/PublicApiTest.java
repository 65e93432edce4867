package dev.cliparser.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the public API of the module that runs it. The core and the starter both compile this folder. */
class PublicApiTest {
    private static String api;

    @BeforeAll
    static void dump() throws Exception {
        api = ApiDump.of(Path.of("target/classes"), PublicApiTest.class.getClassLoader());
    }

    @ParameterizedTest
    @ValueSource(strings = {"api-released.txt", "api-released-d0c16e1.txt", "api-released-0.2.0.txt"})
    void nothingReleasedIsBroken(String dump) throws Exception {
        String released = Files.readString(Path.of(dump));

        assertThat(released).isNotBlank();
        assertThat(Compatibility.breaks(released, api))
                .as("Programs that were written against the release would break")
                .isEmpty();
    }

    @Test
    void noChangeGoesUnseen() throws Exception {
        Path dump = Path.of("api.txt");
        if (Boolean.getBoolean("api.update")) {
            Files.writeString(dump, api);
        }

        assertThat(api).as("If the change is meant, run with -Dapi.update").isEqualTo(Files.readString(dump));
    }

    @Test
    void nothingInternalIsExposed() {
        assertThat(api).doesNotContain(".internal");
    }
}
