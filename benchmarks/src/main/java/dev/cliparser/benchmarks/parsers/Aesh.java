package dev.cliparser.benchmarks.parsers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aesh.command.AeshCommandRuntimeBuilder;
import org.aesh.command.Command;
import org.aesh.command.CommandDefinition;
import org.aesh.command.CommandResult;
import org.aesh.command.CommandRuntime;
import org.aesh.command.impl.registry.AeshCommandRegistryBuilder;
import org.aesh.command.invocation.CommandInvocation;
import org.aesh.command.option.Arguments;
import org.aesh.command.option.Option;
import org.aesh.command.registry.CommandRegistryException;

/** Aesh, which reads its annotations by reflection here: its annotation processor is not used. */
public final class Aesh extends Contender {
    /** The interface. */
    @CommandDefinition(name = "greet", description = "")
    public static class Greet implements Command<CommandInvocation> {
        @Option(shortName = 'n', required = true)
        String name = "";

        @Option(shortName = 'c', defaultValue = "1")
        int count;

        @Option(shortName = 'v', hasValue = false)
        boolean verbose;

        @Arguments
        List<Path> files = new ArrayList<>();

        Greeting greeting = new Greeting("", 0, false, List.of());

        @Override
        public CommandResult execute(CommandInvocation invocation) {
            greeting = new Greeting(name, count, verbose, files);
            return CommandResult.SUCCESS;
        }
    }

    private final Greet greet = new Greet();
    private final CommandRuntime<CommandInvocation> runtime;

    public Aesh() throws CommandRegistryException {
        runtime = AeshCommandRuntimeBuilder.builder()
                .commandRegistry(
                        AeshCommandRegistryBuilder.builder().command(greet).create())
                .build();
    }

    @Override
    public Greeting parse(String[] args) throws Exception {
        runtime.executeCommand("greet", args);
        return greet.greeting;
    }

    public static void main(String[] args) throws Exception {
        new Aesh().parse(args).check(2);
    }
}
