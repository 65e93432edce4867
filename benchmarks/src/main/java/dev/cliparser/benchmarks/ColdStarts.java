package dev.cliparser.benchmarks;

import dev.cliparser.benchmarks.parsers.Aesh;
import dev.cliparser.benchmarks.parsers.CommonsCli;
import dev.cliparser.benchmarks.parsers.Contender;
import dev.cliparser.benchmarks.parsers.Empty;
import dev.cliparser.benchmarks.parsers.Jcommander;
import dev.cliparser.benchmarks.parsers.JoptSimple;
import dev.cliparser.benchmarks.parsers.OurBuilder;
import dev.cliparser.benchmarks.parsers.OurRecords;
import dev.cliparser.benchmarks.parsers.Picocli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Define and parse in a new JVM, each parser with only its own jar. */
final class ColdStarts {
    private static final int ROUNDS = 81;
    private static final int GIT_ROUNDS = 15;

    private record Entry(Class<?> main, String jar) {
        boolean hasGitSize() {
            return main != OurRecords.class && main != Aesh.class;
        }
    }

    private static final List<Entry> ENTRIES = List.of(
            new Entry(OurBuilder.class, "cli-parser-core"),
            new Entry(OurRecords.class, "cli-parser-core"),
            new Entry(CommonsCli.class, "commons-cli"),
            new Entry(JoptSimple.class, "jopt-simple"),
            new Entry(Jcommander.class, "jcommander"),
            new Entry(Aesh.class, "aesh|readline|terminal-"),
            new Entry(Picocli.class, "picocli-\\d"));

    private ColdStarts() {}

    static void report(Report report) throws IOException, InterruptedException {
        Path classes = Path.of("target", "classes");
        Turns turns = new Turns();
        Turns git = new Turns();
        for (Turns each : List.of(turns, git)) {
            each.add("empty", Turns.classPath(classes, List.of(), Empty.class), Contender.LINE, 0, "");
        }
        for (Entry entry : ENTRIES) {
            List<String> java = Turns.classPath(classes, Turns.jars(entry.jar), entry.main);
            turns.add(entry.main.getSimpleName(), java, Contender.LINE, 0, "");
            if (entry.hasGitSize()) {
                git.add(entry.main.getSimpleName(), java, Contender.GIT_LINE, 0, "");
            }
        }
        turns.run(ROUNDS);
        git.run(GIT_ROUNDS);
        double empty = turns.median("empty");
        report.table(
                "Cold, in ms above an empty JVM of %.0f ms".formatted(empty),
                "parser",
                "small",
                "to Commons CLI",
                "to picocli",
                "git-sized");
        for (Entry entry : ENTRIES) {
            String name = entry.main.getSimpleName();
            double own = turns.median(name) - empty;
            report.row(
                    name,
                    Math.round(own),
                    own / (turns.median("CommonsCli") - empty),
                    own / (turns.median("Picocli") - empty),
                    !entry.hasGitSize() ? "" : Math.round(git.median(name) - git.median("empty")));
        }
    }
}
