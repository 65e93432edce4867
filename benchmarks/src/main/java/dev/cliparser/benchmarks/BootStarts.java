package dev.cliparser.benchmarks;

import dev.cliparser.benchmarks.boot.early.EarlyRecordsApp;
import dev.cliparser.benchmarks.boot.early.EarlyYamlApp;
import dev.cliparser.benchmarks.boot.picocli.PicocliApp;
import dev.cliparser.benchmarks.boot.plain.PlainApp;
import dev.cliparser.benchmarks.boot.properties.PropertiesApp;
import dev.cliparser.benchmarks.boot.records.RecordsApp;
import dev.cliparser.benchmarks.boot.yaml.YamlApp;
import dev.cliparser.benchmarks.parsers.Contender;
import java.io.IOException;
import java.util.List;

/** Whole runs of Boot applications, from a class path and from fat jars. */
final class BootStarts {
    private static final String OURS = "cli-parser";

    /** A kind of run: ours with YAML and with a record, beside a peer. */
    private record Work(String name, String line, int status, String output, boolean early, boolean web, int rounds) {
        boolean isGood() {
            return line.equals(Contender.LINE);
        }
    }

    private static final List<Work> WORKS = List.of(
            new Work("`--help`, `main` unchanged", "--help", 0, "Usage: greet", false, false, 9),
            new Work("the same with web and JPA", "--help", 0, "Usage: greet", false, true, 3),
            new Work("`--help` through `CliApplication`", "--help", 0, "Usage: greet", true, false, 9),
            new Work("a typo through `CliApplication`", "--nmae Ann", 2, "Usage: greet", true, false, 9),
            new Work("a good run", Contender.LINE, 0, "Hello, Ann", false, false, 61));

    private BootStarts() {}

    static void report(Report report) throws IOException, InterruptedException {
        for (boolean fat : new boolean[] {false, true}) {
            report.table(
                    fat ? "Boot, fat jars, in ms" : "Boot, class path, in ms",
                    "work",
                    "peer",
                    "YAML",
                    "ratio",
                    "record",
                    "ratio");
            for (Work work : WORKS) {
                measure(work, fat, report);
            }
        }
    }

    static void reportLargeSchema(Report report) throws IOException, InterruptedException {
        Turns turns = new Turns();
        turns.add("small", new BootApp(EarlyYamlApp.class, OURS, false).launch(false), "--help", 0, "Usage: greet");
        List<String> large = new BootApp(EarlyYamlApp.class, OURS, false, true).launch(false);
        turns.add("large", large, "command-37 --help", 0, "step 9 of job 37");
        turns.add("peer", new BootApp(PicocliApp.class, "picocli", false).launch(false), "--help", 0, "Usage: greet");
        turns.run(11);
        report.table("Help through CliApplication, class path", "cli.yml", "ms", "to picocli's small one");
        for (String size : List.of("small", "large")) {
            report.row(size, Math.round(turns.median(size)), turns.median(size) / turns.median("peer"));
        }
    }

    static void reportPropertiesClass(Report report) throws IOException, InterruptedException {
        Turns turns = new Turns();
        for (String parser : List.of("none", OURS)) {
            List<String> launch = new BootApp(PropertiesApp.class, parser, false).launch(false);
            turns.add(
                    parser,
                    launch,
                    PropertiesApp.LINE,
                    0,
                    "port=26, tls=false, to=[a, b], delay=PT5S, headers={from=me}");
        }
        turns.run(41);
        report.table("A good run with a properties class, class path", "no parser, ms", "ms", "ratio");
        report.row(
                Math.round(turns.median("none")),
                Math.round(turns.median(OURS)),
                turns.median(OURS) / turns.median("none"));
    }

    private static void measure(Work work, boolean fat, Report report) throws IOException, InterruptedException {
        BootApp peer = work.isGood()
                ? new BootApp(PlainApp.class, "none", false)
                : new BootApp(PicocliApp.class, "picocli", work.web);
        BootApp yaml = new BootApp(work.early ? EarlyYamlApp.class : YamlApp.class, OURS, work.web);
        BootApp records = new BootApp(work.early ? EarlyRecordsApp.class : RecordsApp.class, OURS, work.web);
        Turns turns = new Turns();
        // picocli's guide passes its status on through an ExitCodeGenerator, which costs nothing and is left out.
        turns.add("peer", peer.launch(fat), work.line, 0, work.output);
        turns.add("yaml", yaml.launch(fat), work.line, work.status, work.output);
        turns.add("records", records.launch(fat), work.line, work.status, work.output);
        turns.run(fat ? Math.min(work.rounds, 7) : work.rounds);
        double base = turns.median("peer");
        report.row(
                work.name,
                Math.round(base),
                Math.round(turns.median("yaml")),
                turns.median("yaml") / base,
                Math.round(turns.median("records")),
                turns.median("records") / base);
    }
}
