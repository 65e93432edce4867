package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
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

    private static ResourceBundle bundle(String text) throws IOException {
        return new PropertyResourceBundle(new StringReader(text));
    }

    @Test
    void theFirstKeyAfterAByteOrderMarkCounts() throws IOException {
        assertThat(builder.messages(bundle("\ufeffhelp.usage=Aufruf:"))
                        .build()
                        .parse("-h")
                        .text())
                .contains("Aufruf:");
        assertThat(builder.messages(bundle("\ufeffdescription=Hallo")).build().description())
                .isEqualTo("Hallo");
    }

    @Test
    void keysThatMatchNothingAreListed() throws IOException {
        Command command = builder.messages(bundle("""
                        \ufeff# A comment.
                        help.usage=a
                        help.usgae=b
                        commands.send.options.to.label=c
                        commands.sned.description=d
                        options.to.description=e
                        """)).build();

        assertThat(command.unknownMessageKeys()).containsExactly("commands.sned.description", "help.usgae");
    }

    @Test
    void anOptionOfSeveralCommandsIsTranslatedOnce() throws IOException {
        Command command = builder.command(Command.builder("post").option(TO))
                .command(Command.builder("wire").option(TO))
                .messages(bundle("options.to.description=An wen.\ncommands.wire.options.to.description=Konto."))
                .build();

        assertThat(command.toBuilder().build().commands())
                .map(child -> child.options().get(0).description())
                .containsExactly("An wen.", "An wen.", "Konto.");
    }

    @Test
    void theRootsOwnOptionLendsNoTextToAnotherOfItsKey() throws IOException {
        Command command = builder.option(
                        Option.builder("to").description("Until when.").build())
                .messages(bundle("options.to.description=Bis wann."))
                .build();

        assertThat(command.toBuilder().build().find("send").options().get(0).description())
                .isEqualTo("Who gets it.");
    }
}
