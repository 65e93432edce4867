package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;

class TranslationTest {
    private static final Option<String> TO =
            Option.builder("to").description("Who gets it.").build();

    private final Command.Builder builder = Command.builder("greet")
            .description("Greets people.")
            .command(Command.builder("send").option(TO));

    @Test
    void aBundleTranslatesMessagesHeadingsAndDescriptions() {
        Command command = builder.messages(ResourceBundle.getBundle("cli-messages", Locale.GERMAN))
                .build();

        assertThat(command.parse("--help").text())
                .startsWith("Grüßt Leute.\n\nAufruf: greet")
                .contains("Optionen:");
        assertThat(command.parse("send", "--help").text()).contains("--to <empfänger>  Wer's bekommt.");
        assertThat(command.parse("send", "--too=x").text())
                .contains("unbekannte Option „--too=x“. Meinten Sie „--to“?");
        assertThat(((ParsedArguments) command.parse("send", "--to=x")).get(TO)).isEqualTo("x");
    }

    @Test
    void whatTheBundleLacksStaysEnglish() {
        Command command = builder.messages(ResourceBundle.getBundle("cli-messages", Locale.GERMAN))
                .build();

        assertThat(command.parse().text()).contains("missing command");
    }

    @Test
    void theEnglishBundleHasNoKeyTwice() throws IOException {
        List<String> keys = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/main/resources/dev/cliparser/messages.properties"))) {
            if (line.matches("[a-z][^=]*=.*")) {
                keys.add(line.substring(0, line.indexOf('=')));
            }
        }

        assertThat(keys).hasSizeGreaterThan(100).doesNotHaveDuplicates();
    }
}
