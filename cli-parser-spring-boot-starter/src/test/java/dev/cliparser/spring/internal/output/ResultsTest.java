package dev.cliparser.spring.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.cliparser.Command;
import dev.cliparser.Secret;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ResolvableType;

class ResultsTest {
    record Place(String town) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Row(
            @Nullable String nickName,
            float size,
            @JsonUnwrapped Place place,
            Secret token,
            @JsonIgnore String hidden) {
        static Row of(@Nullable String name) {
            return new Row(name, 0.1f, new Place("Ulm"), Secret.of("s3cr3t"), "hidden");
        }
    }

    @CliCommand(
            name = "t",
            chain = true,
            subcommands = {Rows.class, One.class, None.class, Text.class})
    record Root() {}

    record Rows(@CliArgument String name) {}

    record One() {}

    record None() {}

    record Text() {}

    @CliTool(json = true)
    @EnableCli(Root.class)
    static class Tool {
        @CliHandler
        Stream<Row> rows(Rows rows) {
            return Stream.of(null, rows.name())
                    .peek(name -> {
                        if ("fail".equals(name)) {
                            throw new IllegalStateException("lost the connection");
                        }
                    })
                    .map(Row::of)
                    .onClose(() -> System.err.println("closed"));
        }

        @CliHandler(value = "one", context = false)
        static Optional<Map<String, List<Path>>> one() {
            return Optional.of(Map.of("files", List.of(Path.of("a"), Path.of("b"))));
        }

        @CliHandler("none")
        List<Row> none() {
            return List.of();
        }

        @CliHandler("text")
        String text() {
            return "done";
        }
    }

    @CliCommand(name = "t")
    record Alone() {}

    static class Lister {
        @CliHandler
        List<Row> rows() {
            return List.of(Row.of(null), Row.of("a"));
        }
    }

    @CliTool(json = true)
    @EnableCli(Alone.class)
    static class WithJackson2 extends Lister {
        @Bean
        com.fasterxml.jackson.databind.ObjectMapper mapper() {
            return new com.fasterxml.jackson.databind.ObjectMapper()
                    .setPropertyNamingStrategy(com.fasterxml.jackson.databind.PropertyNamingStrategies.SNAKE_CASE);
        }
    }

    @CliTool(json = true)
    @EnableCli(Alone.class)
    static class WithBoth extends WithJackson2 {
        @Bean
        tools.jackson.databind.json.JsonMapper newer() {
            return tools.jackson.databind.json.JsonMapper.builder()
                    .propertyNamingStrategy(tools.jackson.databind.PropertyNamingStrategies.KEBAB_CASE)
                    .build();
        }
    }

    private static CliTestResult run(String... arguments) {
        return CliTester.of(Tool.class).run(arguments);
    }

    @Test
    void aPipeGetsRowsThatDataCannotForge() {
        CliTestResult run = run("rows", "a\tb\n\u001b[2J\\n");

        assertThat(run.out()).isEqualTo("\t0.1\tUlm\t***\na\\tb\\n\\u001b[2J\\\\n\t0.1\tUlm\t***\n");
        assertThat(run.err()).isEqualTo("closed\n");
        assertThat(run.status()).isZero();
    }

    @Test
    void jsonHasTheSameFields() {
        assertThat(run("rows", "é\u009b", "--json").out()).isEqualTo("""
                [{"size":0.1,"town":"Ulm","token":"***"}
                ,{"nickName":"é\\u009b","size":0.1,"town":"Ulm","token":"***"}
                ]
                """);
    }

    @Test
    void eachResultOfAChainIsPrinted() {
        assertThat(run("one", "none", "text").out()).isEqualTo("files\ta, b\ndone\n");
        assertThat(run("one", "none", "text", "--json").out()).isEqualTo("{\"files\":[\"a\",\"b\"]}\n[]\n\"done\"\n");
    }

    @Test
    void aFailedStreamLeavesItsJsonOpen() {
        CliTestResult run = run("rows", "fail", "--json");

        assertThat(run.out()).startsWith("[{").doesNotContain("]");
        assertThat(run.err()).isEqualTo("closed\nt: lost the connection\n");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void theApplicationsMapperCounts() {
        assertThat(CliTester.of(WithJackson2.class).run("--json").out()).contains("nick_name", "***");
        assertThat(CliTester.of(WithBoth.class).run("--json").out()).contains("nick-name", "***");
        assertThat(CliTester.of(WithJackson2.class).run().out()).isEqualTo("\t0.1\tUlm\t***\na\t0.1\tUlm\t***\n");
    }

    @CliTool
    @EnableCli(Alone.class)
    static class WithASubclass extends Lister {
        @Bean
        com.fasterxml.jackson.databind.ObjectMapper mapper() {
            return new com.fasterxml.jackson.databind.ObjectMapper() {
                private static final long serialVersionUID = 1;
            };
        }
    }

    @CliTool
    @EnableCli(Alone.class)
    static class WithTwo extends WithASubclass {
        @Bean
        com.fasterxml.jackson.databind.ObjectMapper second() {
            return new com.fasterxml.jackson.databind.ObjectMapper();
        }
    }

    @Test
    void anUnusualMapperOrTwoAreNoObstacle() {
        assertThat(CliTester.of(WithASubclass.class).run().out()).hasLineCount(2);
        assertThat(CliTester.of(WithTwo.class).run().out()).hasLineCount(2);
    }

    record Page<T>(List<T> content) implements Iterable<T> {
        @Override
        public Iterator<T> iterator() {
            return content.iterator();
        }
    }

    @Test
    void anyIterableHasRowsButAPath() {
        ResultPrinter printer = new ResultPrinter(Command.builder("t").build(), false, null);
        Iterable<Map.Entry<String, Integer>> page = new Page<>(List.of(Map.entry("a", 1), Map.entry("b", 2)));

        assertThat(printed(() -> printer.print(page))).containsExactly("a\t1", "b\t2");
        assertThat(printed(() -> printer.print(Path.of("a", "b")))).hasSize(1);
    }

    record Plain(String name, Optional<Secret> token, List<Integer> sizes, Place place) {}

    @Test
    void aTerminalGetsATableByDisplayWidthAlsoWithoutJackson() {
        Plain wide = new Plain("日本語", Optional.of(Secret.of("x")), List.of(1, 2), new Place("Ulm"));
        TextFormat table = new TextFormat(Command.builder("t").build(), new Fields(null), true);

        assertThat(printed(() -> {
                    table.row(wide);
                    table.row(new Plain("a\n", Optional.empty(), List.of(), new Place("")));
                    table.end(true);
                }))
                .containsExactly(
                        "NAME    TOKEN  SIZES  PLACE", "日本語  ***    1, 2   town=Ulm", "a\\n                   town=");
        assertThat(printed(() -> new TextFormat(Command.builder("t").build(), new Fields(null), true).single(wide)))
                .containsExactly("name   日本語", "token  ***", "sizes  1, 2", "place  town=Ulm");
    }

    private static List<String> printed(Runnable work) {
        PrintStream real = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        try {
            work.run();
        } finally {
            System.setOut(real);
        }
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }

    interface Wrong {
        long number();

        Integer boxed();

        Optional<Integer> optional();

        OptionalInt optionalInt();

        boolean truth();

        Object anything();

        CompletableFuture<String> future();

        List<CompletableFuture<String>> futures();

        Flow.Publisher<String> publisher();

        IntStream numbers();

        Optional<Stream<String>> maybeRows();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "number",
                "boxed",
                "optional",
                "optionalInt",
                "truth",
                "anything",
                "future",
                "futures",
                "publisher",
                "numbers",
                "maybeRows"
            })
    void whatMayBeAStatusOrIsUnfinishedIsNoResult(String method) throws NoSuchMethodException {
        assertThat(ResultTypes.objectionTo(ResolvableType.forMethodReturnType(Wrong.class.getMethod(method))))
                .contains("Return int for the exit status");
    }

    @EnableCli(Alone.class)
    static class NoTool extends Lister {}

    @Test
    void onlyAToolPrintsResults() {
        assertThat(CliTester.of(NoTool.class).run().failure().orElseThrow()).hasMessageContaining("@CliTool");
    }
}
