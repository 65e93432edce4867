package dev.cliparser.demo;

import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.CliHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Prints a row for each file, a total if there are several, and the most frequent words of all. */
@Component
final class CountCommand {
    private final Problems problems;

    CountCommand(Problems problems) {
        this.problems = problems;
    }

    @CliHandler
    void count(CountOptions options) throws IOException {
        if (options.output().path() == null) {
            count(options, System.out);
        } else {
            // An existing file stays whole until the result is complete, so it may also be one of those counted.
            options.output().write(out -> {
                count(options, new PrintStream(out, false, StandardCharsets.UTF_8));
                if (problems.getExitCode() != 0) {
                    throw new CliFailureException(
                            1, options.output() + ": not written, since the result is incomplete");
                }
            });
        }
    }

    private void count(CountOptions options, PrintStream out) {
        WordRanking ranking = WordRanking.fittingMemory();
        Consumer<String> words = options.top() > 0 ? ranking::add : word -> {};
        Counts total = new Counts(0, 0, 0);
        for (Path file : options.files()) {

            try {
                Counts counts = count(file, options.encoding(), words);
                print(out, counts, file.toString());
                total = total.plus(counts);
            } catch (IOException e) {
                problems.fail(file, e);
            }
        }
        if (options.files().size() > 1) {
            print(out, total, "total");
        }
        print(out, ranking, options.top());
    }

    private static Counts count(Path file, Charset encoding, Consumer<String> words) throws IOException {
        if (file.toString().equals("-")) {
            return TextCounter.count(System.in, encoding, words);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return TextCounter.count(in, encoding, words);
        }
    }

    private void print(PrintStream out, Counts counts, String name) {
        out.print(String.format(
                Locale.ROOT,
                "%8d %8d %8d %s%n",
                counts.lines(),
                counts.words(),
                counts.bytes(),
                Problems.oneLine(name)));
    }

    private void print(PrintStream out, WordRanking ranking, int limit) {
        List<WordRanking.Entry> top = ranking.top(limit);
        if (!top.isEmpty()) {
            out.print(System.lineSeparator());
        }
        for (WordRanking.Entry entry : top) {
            out.print(String.format(Locale.ROOT, "%8d %s%n", entry.count(), entry.word()));
        }
        if (ranking.greatestError() > 0) {
            problems.warn("too many different words for memory: a word's count may be up to " + ranking.greatestError()
                    + " too low");
        }
    }
}
