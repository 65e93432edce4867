package dev.cliparser.benchmarks;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How a parse grows with its line. For {@code options}, the definition has as many options as the line uses. */
@State(Scope.Thread)
public class Scaling {
    @Param({"words", "options", "errors"})
    public String grows = "";

    @Param({"false", "true"})
    public boolean synopsis;

    @Param({"1000", "10000", "100000"})
    public int size;

    private final List<String> line = new ArrayList<>();
    private Command command = Command.builder("app").build();

    @Setup
    public void define() {
        Command.Builder builder = Command.builder("app")
                .argument(Argument.builder("words").multiple().build());
        StringBuilder pattern = new StringBuilder("(add | remove) <words>...");
        line.addAll(List.of("add", "first"));
        for (int i = 0; i < size; i++) {
            line.add(grows.equals("words") ? "w" + i : "--o" + i + "=x");
            if (grows.equals("options")) {
                builder.option(Option.builder("o" + i).build());
                pattern.append(" [--o").append(i).append(']');
            }
        }
        command = (synopsis ? builder.synopsis(pattern.toString()) : builder).build();
        Outcome outcome = parse();
        int counted = outcome instanceof UsageError error
                ? error.errors().size() + error.omittedErrors()
                : outcome.analysis().matches().size() - 2;
        if (counted != size || outcome instanceof UsageError != grows.equals("errors")) {
            throw new AssertionError(outcome.text());
        }
    }

    @Benchmark
    public Outcome parse() {
        return command.parse(line, Map.of());
    }
}
