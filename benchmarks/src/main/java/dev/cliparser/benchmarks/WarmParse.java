package dev.cliparser.benchmarks;

import dev.cliparser.benchmarks.parsers.Contender;
import dev.cliparser.benchmarks.parsers.OurBuilder;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One parse with a definition that exists, in a warm JVM. */
@State(Scope.Thread)
public class WarmParse {
    @Param({"OurBuilder", "OurRecords", "CommonsCli", "JoptSimple", "Jcommander", "Aesh", "Picocli"})
    public String parser = "";

    @Param("2")
    public int files;

    private Contender contender = new OurBuilder();
    private String[] args = {};

    @Setup
    public void define() throws Exception {
        contender = Class.forName(Contender.class.getPackageName() + "." + parser)
                .asSubclass(Contender.class)
                .getConstructor()
                .newInstance();
        String[] line = Contender.LINE.split(" ", -1);
        args = Arrays.copyOf(line, line.length - 2 + files);
        for (int i = line.length; i < args.length; i++) {
            args[i] = "file" + i + ".txt";
        }
        contender.parse(args).check(files);
    }

    @Benchmark
    public Contender.Greeting parse() throws Exception {
        return contender.parse(args);
    }
}
