package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.PropertyResourceBundle;
import org.junit.jupiter.api.Test;

/** A parameter finds its own value, also where several commands use one key. */
class TypedKeysTest {
    private static final Option<Integer> ADD_LIMIT = limit(ValueType.INT);
    private static final Option<Integer> LIST_LIMIT = limit(ValueType.INT);
    private static final Option<String> SHOW_LIMIT = limit(ValueType.STRING);

    @Test
    void theKeyOfACommandThatWasNotEnteredHasNoValue() {
        ParsedArguments parsed = parse(app(), "list --limit 5");

        assertThat(parsed.find(LIST_LIMIT)).contains(5);
        assertThat(parsed.find(ADD_LIMIT)).isEmpty();
        assertThat(parsed.find(SHOW_LIMIT)).isEmpty();
        assertThat(parsed.getOrDefault(ADD_LIMIT, 7)).isEqualTo(7);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parsed.get(ADD_LIMIT))
                .withMessage("this --limit is declared by 'app add' and has no value here; find() allows for that");
        assertThatIllegalArgumentException().isThrownBy(() -> parsed.source(ADD_LIMIT));
    }

    @Test
    void eachCommandOfAChainHasItsOwn() {
        ParsedArguments parsed = parse(app().chain(), "add --limit 1 list --limit 2");

        assertThat(parsed.get(ADD_LIMIT)).isEqualTo(1);
        assertThat(parsed.get(LIST_LIMIT)).isEqualTo(2);
        assertThat(parsed.commands().get(1).find(LIST_LIMIT)).isEmpty();
    }

    @Test
    void anEditedOrTranslatedParameterKeepsItsKey() throws IOException {
        Command.Builder app = app().editCommand("add", add -> add.editOption("limit", limit -> limit.max("9")))
                .messages(new PropertyResourceBundle(new StringReader("commands.add.options.limit.label=Anzahl")));

        assertThat(parse(app, "add --limit 5").find(ADD_LIMIT)).contains(5);
        assertThat(parse(app, "list --limit 5").find(ADD_LIMIT)).isEmpty();
        assertThat(parse(app.chain(), "add --limit 1 list --limit 2").get(ADD_LIMIT))
                .isEqualTo(1);
    }

    @Test
    void aKeyThatWasBuiltApartGoesByItsNameAndType() {
        ParsedArguments parsed = parse(app(), "list --limit 5");

        assertThat(parsed.find(limit(ValueType.INT))).contains(5);
        assertThat(parsed.find(limit(ValueType.STRING))).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parsed.find(limit(ValueType.DATE)))
                .withMessageContaining("Integer, not LocalDate");
    }

    @Test
    void aKeyThatTwoCommandsShareServesBoth() {
        Command.Builder app = app().command(Command.builder("more").option(ADD_LIMIT));

        assertThat(parse(app, "more --limit 5").find(ADD_LIMIT)).contains(5);
    }

    @Test
    void aGroupDoesNotAnswerForAnotherCommand() {
        Option<Integer> pageLimit = limit(ValueType.INT);
        Command.Builder app = app().command(Command.builder("pages")
                .option(pageLimit)
                .group("page", "next --limit")
                .synopsis("<page>..."));
        Values page = parse(app, "pages next --limit 5").groups("page").get(0);

        assertThat(page.find(pageLimit)).contains(5);
        assertThat(page.find(ADD_LIMIT)).isEmpty();
    }

    private static <T> Option<T> limit(ValueType<T> type) {
        return Option.builder("limit", type).build();
    }

    private static Command.Builder app() {
        return Command.builder("app")
                .command(Command.builder("add").option(ADD_LIMIT))
                .command(Command.builder("list").option(LIST_LIMIT))
                .command(Command.builder("show").option(SHOW_LIMIT));
    }

    private static ParsedArguments parse(Command.Builder app, String line) {
        return (ParsedArguments) app.build().parse(List.of(line.split(" ", -1)), Map.of());
    }
}
