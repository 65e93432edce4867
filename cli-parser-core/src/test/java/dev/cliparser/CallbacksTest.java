package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CallbacksTest {
    private final List<Object> calls = new ArrayList<>();

    private final Option<List<Integer>> sizes = Option.builder("size", ValueType.INT)
            .onValue(this::refuseOdd)
            .onValue(calls::add)
            .separator(",")
            .multiple()
            .build();

    private final Option<String> user = Option.builder("user")
            .required()
            .env("USER")
            .onProblem(
                    problem -> problem.kind() == Problem.Kind.MISSING_OPTION ? "log in with --user" : problem.message())
            .build();

    private final Command command = Command.builder("app")
            .option(sizes)
            .option(user)
            .argument(Argument.builder("file").onValue(calls::add).build())
            .beforeValues(parsed -> calls.add("before"))
            .afterValues(parsed -> calls.add("after"))
            .build();

    @Test
    void callbacksRunInCommandLineOrder() {
        assertThat(parse("--size", "2,4", "f", "--size=6", "--user=u")).isInstanceOf(ParsedArguments.class);
        assertThat(calls).containsExactly("before", 2, 4, "f", 6, "after");
    }

    @Test
    void eachWordOfAListIsAUseOfItsOwn() {
        Command list = Command.builder("app")
                .argument(Argument.builder("n", ValueType.INT)
                        .onValue(this::refuseOdd)
                        .onValue(calls::add)
                        .multiple()
                        .build())
                .build();

        assertThat(((UsageError) list.parse("2", "4", "--", "6", "7")).errors())
                .singleElement()
                .returns(4, Problem::index)
                .asString()
                .contains("'7'");
        assertThat(calls).containsExactly(2, 4, 6);
        assertThat(((UsageError) list.parse("2", "x", "4", "y")).errors())
                .map(Problem::index)
                .containsExactly(1, 3);
    }

    @Test
    void noCallbackRunsUnlessTheLineIsGood() {
        parse("--size=2", "f");
        parse("--size=2", "f", "--user=u", "--help");
        command.analyze(List.of("--size=2", "f", "--user=u"), Inputs.of(Map.of()));

        assertThat(calls).isEmpty();
    }

    @Test
    void aRefusalIsAUsageErrorAndEndsTheCallbacks() {
        UsageError error = (UsageError) parse("--user=u", "--size", "3", "f");

        assertThat(error.errors())
                .map(Problem::message)
                .containsExactly("invalid value '3' for '--size': must be even");
        assertThat(error.errors().get(0).index()).isEqualTo(2);
        assertThat(calls).containsExactly("before");
    }

    @Test
    void aHandlerRewordsItsParametersErrors() {
        assertThat(parse("f").text()).startsWith("app: log in with --user\n");
        assertThat(parse("f", "--user=a", "--user=b").text()).contains("only once");
    }

    @Test
    void aBadLineCanBeAnalysed() {
        Outcome outcome = command.parse(List.of("--size", "0x2,4", "--bogus=1"), Map.of("USER", "ann"));

        Analysis analysis = outcome.analysis();
        Values values = analysis.commands().get(0);

        assertThat(analysis.matches()).containsExactly(new Analysis.Use(0, "size", List.of("0x2,4")));
        assertThat(analysis.missing()).containsExactly("file");
        assertThat(values.get(sizes)).containsExactly(2, 4);
        assertThat(values.texts("size")).containsExactly("0x2,4");
        assertThat(values.source(user)).isEqualTo(Source.ENV);
        assertThat(values.find("file", String.class).orElse("own")).isEqualTo("own");
        assertThat(analysis).hasToString("""
                Arguments:
                  0  --size '0x2,4'  -> size

                Values of app:
                  size  [2, 4]  (the command line)
                  user  "ann"   (the environment variable USER)
                  file  null    (not given)

                Missing:
                  file

                Errors:
                  unknown option '--bogus=1'
                  missing argument <file>
                """);
    }

    @Test
    void aCommandKnowsHowItsNamesOverlap() {
        Command logs = Command.builder("app")
                .option(Option.builder("log").build())
                .option(Option.builder("log-file").build())
                .build();

        assertThat(logs.namesArePrefixFree()).isFalse();
        assertThat(logs.commonNamePrefix()).isEqualTo("--log");
        assertThat(command.namesArePrefixFree()).isTrue();
        assertThat(command.commonNamePrefix()).isEqualTo("--");
    }

    private void refuseOdd(int number) {
        if (number % 2 != 0) {
            throw new UsageException("must be even");
        }
    }

    private Outcome parse(String... args) {
        return command.parse(List.of(args), Map.of());
    }
}
