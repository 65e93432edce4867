package dev.cliparser.benchmarks;

import dev.cliparser.benchmarks.boot.picocli.PicocliApp;
import dev.cliparser.benchmarks.boot.ping.PingApp;
import dev.cliparser.benchmarks.parsers.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The installed demo beside its fat jar, and beside picocli with the same archive and flags. */
final class InstalledStarts {
    private static final List<String> DEMO = List.of("-jar", "../demo-app/target/demo-app.jar");
    private static final String COUNT = "count ../README.md";
    private static final String COUNTED = "README.md";

    // What the attributes of @CliTool write into the launcher. Here they come through JAVA_OPTS.
    private static final String SHORT_RUNS = "-XX:CompileThresholdScaling=1 -XX:TieredStopAtLevel=1";
    private static final String AOT = "-Dspring.aot.enabled=true";

    private InstalledStarts() {}

    static void report(Report report) throws IOException, InterruptedException {
        report.table("The first run, once each", "launcher", "install, ms", "run, ms", "archive after, ms", "MB");
        String usual = install("usual", DEMO, "demo-app", "", COUNT, COUNTED, report);
        String aot = install("aot", DEMO, "demo-app", AOT, COUNT, COUNTED, report);
        BootApp picocli = new BootApp(PicocliApp.class, "picocli", false);
        List<String> picocliFat = picocli.launch(true);
        List<String> picocliArchived = archived(picocli.launch(false));

        Turns turns = new Turns();
        turns.add("java -jar", DEMO, COUNT, 0, COUNTED);
        turns.addCommand("installed", launch(usual, ""), COUNT, 0, COUNTED);
        turns.addCommand("shortRuns", launch(usual, SHORT_RUNS), COUNT, 0, COUNTED);
        turns.addCommand("aot", launch(aot, AOT), COUNT, 0, COUNTED);
        turns.addCommand("aot and shortRuns", launch(aot, AOT + " " + SHORT_RUNS), COUNT, 0, COUNTED);
        turns.add("picocli, fat jar", picocliFat, Contender.LINE, 0, "");
        turns.add("picocli, archive", picocliArchived, Contender.LINE, 0, "");
        turns.addCommand("--help, installed", launch(usual, ""), "--help", 0, "Usage: demo-app");
        turns.add("--help, picocli, fat jar", picocliFat, "--help", 0, "Usage: greet");
        turns.add("--help, picocli, archive", picocliArchived, "--help", 0, "Usage: greet");
        turns.run(11);

        report.table("Installed, on JDK " + Runtime.version().feature(), "work", "ms", "beside", "ms", "ratio");
        for (String work : List.of("installed", "shortRuns", "aot", "aot and shortRuns")) {
            compare(work, "java -jar", turns, report);
        }
        compare("picocli, archive", "picocli, fat jar", turns, report);
        compare("--help, installed", "--help, picocli, fat jar", turns, report);
        compare("--help, installed", "--help, picocli, archive", turns, report);
    }

    /** With web and JPA. One installation has the archive of a run without a context, and one that of a run with it. */
    static void reportWithoutContext(Report report) throws IOException, InterruptedException {
        List<String> jar = new BootApp(PingApp.class, "cli-parser", true).launch(true);
        report.table("The first run, once each", "launcher", "install, ms", "run, ms", "archive after, ms", "MB");
        String light = install("light", jar, "ops", "", "ping", "pong", report);
        String full = install("full", jar, "ops", "", "ping-in-context", "pong", report);
        Turns turns = new Turns();
        turns.add("java -jar, with a context", jar, "ping-in-context", 0, "pong");
        turns.add("java -jar", jar, "ping", 0, "pong");
        turns.addCommand("installed, its own archive", launch(light, ""), "ping", 0, "pong");
        turns.addCommand("installed, the full archive", launch(full, ""), "ping", 0, "pong");
        turns.run(11);
        report.table("No context, on JDK " + Runtime.version().feature(), "work", "ms", "beside", "ms", "ratio");
        for (String work : List.of("java -jar", "installed, its own archive", "installed, the full archive")) {
            compare(work, "java -jar, with a context", turns, report);
        }
    }

    private static void compare(String work, String peer, Turns turns, Report report) {
        double own = turns.median(work);
        report.row(work, Math.round(own), peer, Math.round(turns.median(peer)), own / turns.median(peer));
    }

    /** Returns the launcher, once it has its archive. */
    private static String install(
            String name, List<String> jar, String program, String options, String line, String output, Report report)
            throws IOException, InterruptedException {
        Path prefix = Path.of("target", "installed-" + name);
        String launcher = prefix.resolve("bin").resolve(program).toString();
        long installing = Turns.once(Turns.java(jar), "--cli.install=" + prefix, "Installed");
        long firstRun = Turns.once(launch(launcher, options), line, output);
        long start = System.nanoTime();
        while (!files(prefix, ".list").isEmpty()) {
            if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(1)) {
                throw new IllegalStateException("The launcher in " + prefix + " made no archive");
            }
            Thread.sleep(50);
        }
        long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        report.row(
                name,
                installing,
                firstRun,
                waited,
                Files.size(files(prefix, ".jsa").get(0)) / 1_000_000);
        return launcher;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static List<String> launch(String launcher, String options) {
        return List.of("env", "JAVA_HOME=" + System.getProperty("java.home"), "JAVA_OPTS=" + options, launcher);
    }

    /** Does for a class-path launch what the launcher does, but without the cost of a shell script. */
    private static List<String> archived(List<String> launch) throws IOException, InterruptedException {
        String archive = "-XX:SharedArchiveFile=target/picocli.jsa";
        Turns.once(
                Turns.java(join(List.of("-XX:DumpLoadedClassList=target/picocli.list"), launch)), Contender.LINE, "");
        Turns.once(
                Turns.java(launch.subList(0, 2)),
                "-Xshare:dump -XX:+IgnoreUnrecognizedVMOptions -XX:+AOTClassLinking"
                        + " -XX:SharedClassListFile=target/picocli.list " + archive,
                "");
        return join(List.of("-Xshare:on", "-XX:+VerifySharedSpaces", archive, "-XX:CompileThresholdScaling=5"), launch);
    }

    private static List<String> join(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
