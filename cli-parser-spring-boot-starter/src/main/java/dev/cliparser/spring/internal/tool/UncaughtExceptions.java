package dev.cliparser.spring.internal.tool;

import dev.cliparser.help.Terminal;
import dev.cliparser.internal.text.Texts;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.UnaryOperator;

/** Reports the death of a thread as the JVM does, but without secrets. */
final class UncaughtExceptions {
    private UncaughtExceptions() {}

    static void install(UnaryOperator<String> mask) {
        Thread.UncaughtExceptionHandler applications = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, uncaught) -> {
            if (CheckedOutput.Failure.in(uncaught) != null) {
                // Lost output ends the run, which reports it.
                return;
            }
            if (applications != null) {
                applications.uncaughtException(thread, uncaught);
                return;
            }
            StringWriter text = new StringWriter().append("Exception in thread \"" + thread.getName() + "\" ");
            uncaught.printStackTrace(new PrintWriter(text));
            Terminal.err().print(Texts.harmless(mask.apply(text.toString())));
        });
    }
}
