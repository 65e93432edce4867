package dev.cliparser.spring.internal.tool;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.internal.files.OpenFiles;
import dev.cliparser.internal.files.ProcessState;
import dev.cliparser.internal.terminal.OutputEncoding;
import dev.cliparser.internal.terminal.StandardStreams;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.support.CallStack;
import dev.cliparser.spring.internal.support.RunMode;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/** The time in which a tool's runners and handlers work. A failed write or a signal ends it early. */
public final class ToolWork {
    public final BackgroundWork background;

    private final Interruption interruption;
    private final CheckedOutput output = new CheckedOutput(this::stop);
    private final @Nullable Consumer<Throwable> endProcess;
    private volatile @Nullable Analysis analysis;
    private @Nullable OpenFiles files;
    private volatile CheckedOutput.@Nullable Failure stoppedBy;

    /**
     * Call it before any bean is made, since one may keep {@code System.out}.
     *
     * @param endProcess reports a failure and exits, when the work does not stop by itself
     */
    public ToolWork(RunMode mode, Environment environment, Consumer<Throwable> endProcess) {
        this.background = new BackgroundWork(environment);
        this.interruption = new Interruption(background);
        this.endProcess = CallStack.launchThread() == null ? null : endProcess;
        // Streams that a test of the application's own has replaced are left alone.
        if (mode.capturesOutput() || StandardStreams.isStandard(System.out)) {
            Charset charset = mode.capturesOutput()
                    ? StandardCharsets.UTF_8
                    : OutputEncoding.of(1, Charset.defaultCharset().name());
            output.install(charset, () -> warnOfLostLetter(charset));
            UncaughtExceptions.install(text -> {
                Analysis secrets = analysis;
                return secrets == null ? text : secrets.mask(text);
            });
        }
    }

    private void warnOfLostLetter(Charset charset) {
        Analysis accepted = analysis;
        Command root = accepted == null ? null : accepted.commands().get(0).command();
        StarterMessages.warn(
                root,
                root == null
                        ? MessageFormatter.english("windows.lost-output", charset)
                        : root.message("windows.lost-output", charset));
    }

    /** Call it once the command line is accepted. */
    public void accept(Analysis accepted) {
        analysis = accepted;
        files = CompiledCommands.filesOf(accepted);
        if (files != null) {
            files.keepBackups();
        }
        if (ProcessState.isInputClosed()) {
            System.setIn(new InputStream() {
                @Override
                public int read() throws IOException {
                    return read(new byte[1], 0, 1);
                }

                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    throw new IOException(accepted.commands().get(0).command().message("failure.stdin-closed"));
                }
            });
        }
    }

    /** Call it on the thread that calls the runners, before it does. A run may have no context. */
    public void begin(@Nullable ConfigurableApplicationContext context) {
        interruption.install(context);
    }

    /** Does not return if a signal has come, as a runner may have swallowed the interrupt. */
    public void checkSignal() {
        if (Interruption.isShuttingDown()) {
            interruption.finish();
        }
    }

    /** Ends work that has returned, and throws if its output was lost. Does not return if a signal has come. */
    public void checkOutput() {
        CheckedOutput.Failure lost = finish();
        if (lost != null) {
            throw lost;
        }
    }

    /** Only with status 0 does an input that the work has replaced keep its new content. */
    public void endFiles(int status) {
        try {
            if (status != 0) {
                restoreFiles();
            } else if (files != null) {
                files.end(true);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends work that has failed, and gives an input that it has replaced its content back. */
    public void fail(Throwable failure) {
        finish();
        if (endProcess != null && background.hasUsedAPool()) {
            interruption.watchClosing();
        }
        CheckedOutput.Failure cause = stoppedBy;
        if (cause != null && CheckedOutput.Failure.in(failure) == null) {
            failure.addSuppressed(cause);
        }
        restoreFiles();
    }

    private void restoreFiles() {
        if (files == null) {
            return;
        }
        Command root = Objects.requireNonNull(analysis).commands().get(0).command();
        try {
            files.end(false)
                    .forEach(
                            file -> StarterMessages.warn(root, Texts.harmless(root.message("failure.restored", file))));
        } catch (IOException e) {
            StarterMessages.warn(root, String.valueOf(e.getMessage()));
        }
    }

    private CheckedOutput.@Nullable Failure finish() {
        CheckedOutput.Failure lost = output.finish();
        interruption.finish();
        return lost;
    }

    /** The handler may be waiting for a thread that the failure has ended. */
    private void stop(CheckedOutput.Failure failure) {
        if (stoppedBy == null) {
            stoppedBy = failure;
            interruption.stopOrElse(() -> {
                if (endProcess != null) {
                    output.finish();
                    restoreFiles();
                    endProcess.accept(failure);
                }
            });
        }
    }
}
