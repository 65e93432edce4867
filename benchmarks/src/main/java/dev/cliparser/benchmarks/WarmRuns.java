package dev.cliparser.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, and sets their results in relation. */
final class WarmRuns {
    private WarmRuns() {}

    static void reportPeers(Report report) throws RunnerException {
        peers(report, "Warm, in ns", 1, run(options(WarmParse.class).forks(2)));
        peers(
                report,
                "100,000 words, in microseconds",
                1000,
                run(options(WarmParse.class).param("files", "100000").param("parser", "OurBuilder", "CommonsCli")));
    }

    static void reportScaling(Report report) throws RunnerException {
        report.table(
                "Ten times the input",
                "what grows",
                "synopsis",
                "to",
                "microseconds",
                "time grows by",
                "bytes grow by");
        List<RunResult> results = run(options(Scaling.class));
        for (RunResult small : results) {
            for (RunResult large : results) {
                boolean pair = param(small, "grows").equals(param(large, "grows"))
                        && param(small, "synopsis").equals(param(large, "synopsis"));
                if (pair && param(large, "size").equals(param(small, "size") + "0")) {
                    report.row(
                            param(small, "grows"),
                            param(small, "synopsis"),
                            param(large, "size"),
                            Math.round(nanos(large) / 1000),
                            nanos(large) / nanos(small),
                            bytes(large) / bytes(small));
                }
            }
        }
    }

    private static void peers(Report report, String title, double unit, List<RunResult> results) {
        report.table(title, "parser", "time", "to Commons CLI", "bytes", "to Commons CLI");
        RunResult peer = results.stream()
                .filter(result -> param(result, "parser").equals("CommonsCli"))
                .findFirst()
                .orElseThrow();
        for (RunResult result : results) {
            report.row(
                    param(result, "parser"),
                    Math.round(nanos(result) / unit),
                    nanos(result) / nanos(peer),
                    Math.round(bytes(result)),
                    bytes(result) / bytes(peer));
        }
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(600))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(400))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static List<RunResult> run(ChainedOptionsBuilder options) throws RunnerException {
        return new ArrayList<>(new Runner(options.build()).run());
    }

    private static String param(RunResult result, String name) {
        return result.getParams().getParam(name);
    }

    private static double nanos(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private static double bytes(RunResult result) {
        return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }
}
