package dev.cliparser.spring.internal.install;

import dev.cliparser.help.Terminal;
import dev.cliparser.internal.text.MessageBundles;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries out {@code NAME --cli.optimize ARGS...}. The launcher starts it in place of the application, so that only the
 * child reads the arguments and standard input.
 */
record Optimizer(Archive archive, MessageFormatter messages) {

    /** The arguments are {@link Archive#base}, and then all that the launcher would give to Java. */
    public static void main(String[] args) throws InterruptedException {
        MessageFormatter messages = MessageFormatter.of(MessageBundles.find(Optimizer.class.getClassLoader()));
        Optimizer optimizer = new Optimizer(new Archive(Path.of(args[0])), messages);
        Runtime.getRuntime().addShutdownHook(new Thread(Optimizer::endChildren));
        System.exit(optimizer.optimize(List.of(args).subList(1, args.length)));
    }

    private int optimize(List<String> launch) throws InterruptedException {
        Path list = archive.scratch(".list");
        list.toFile().deleteOnExit();
        try {
            // Find out before the user's command has done its work.
            Files.write(list, new byte[0]);
            List<String> command = new ArrayList<>(List.of(ArchiveBuilder.java(), "-XX:DumpLoadedClassList=" + list));
            command.addAll(launch);
            ProcessBuilder child = new ProcessBuilder(command).inheritIO();
            for (String variable : ArchiveBuilder.JVM_VARIABLES) {
                // The launcher has renamed them, since they are meant for the child alone.
                String value = child.environment().remove("_held_" + variable);
                if (value != null && !value.isEmpty()) {
                    child.environment().put(variable, value);
                }
            }
            int status = child.start().waitFor();
            if (status != 0) {
                return fail(status, messages.get("optimize.run-failed", String.valueOf(status)));
            }
            if (!ClassList.read(list).showsWork()) {
                return fail(1, messages.get("optimize.not-started"));
            }
            new ArchiveBuilder(archive).build(list);
            // An earlier step of an image's build may have started a builder, which ended with that step.
            Files.deleteIfExists(archive.pendingList());
            return 0;
        } catch (IOException e) {
            return fail(1, InstallException.reasonOf(e, messages));
        }
    }

    private int fail(int status, String reason) {
        String name = ApplicationJar.launchedFile().getFileName().toString().replaceFirst("\\.jar$", "");
        String text = Texts.harmless(messages.get("optimize.failed", reason));
        Terminal.err().print(messages.get("help.error", name, text) + "\n");
        return status;
    }

    /** A signal to this process is meant for the user's command. */
    private static void endChildren() {
        for (ProcessHandle child : ProcessHandle.current().children().toList()) {
            child.destroy();
            child.onExit().join();
        }
    }
}
