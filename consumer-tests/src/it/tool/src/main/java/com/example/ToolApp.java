package com.example;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.logging.LogFactory;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@EnableCli(ToolApp.Options.class)
@CliTool(aot = true, shortRuns = true)
public class ToolApp implements DisposableBean {
    @CliCommand(name = "tool")
    record Options(
            @CliArgument String task,

            @CliOption(property = "tool.text", defaultValue = "é")
            String text) {}

    @CliHandler
    void work(Options options) throws Exception {
        switch (options.task()) {
            case "say" -> {
                LogFactory.getLog(ToolApp.class).warn("saying");
                System.out.println(options.text());
            }
            case "mode" ->
                System.out.println(AotDetector.useGeneratedArtifacts() + " "
                        + ManagementFactory.getRuntimeMXBean().getInputArguments());
            case "log" -> LogFactory.getLog(ToolApp.class).warn("failed", new IllegalStateException("no luck"));
            case "flood" -> flood();
            case "wait" -> waitForASignal();
            default -> Files.readString(Path.of(options.task()));
        }
    }

    private static void flood() {
        try {
            while (true) {
                try {
                    System.out.println("y");
                } catch (Exception e) {
                    System.err.println("caught " + e);
                }
            }
        } finally {
            System.err.println("finally");
        }
    }

    private static void waitForASignal() throws InterruptedException {
        try {
            System.out.println("waiting");
            Thread.sleep(120_000);
        } finally {
            Thread.sleep(300);
            System.err.println("finally");
        }
    }

    @Override
    public void destroy() {
        System.err.println("closed");
    }

    public static void main(String[] args) {
        CliApplication.run(ToolApp.class, args);
    }
}
