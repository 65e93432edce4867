package dev.cliparser.completion;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Completer;
import dev.cliparser.Exists;
import dev.cliparser.InputFile;
import dev.cliparser.Option;
import dev.cliparser.OutputFile;
import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import dev.cliparser.Values;
import dev.cliparser.help.Terminal;
import dev.cliparser.internal.model.PendingValue;
import dev.cliparser.internal.text.Texts;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The completion candidates for the value of one parameter. */
record ValueCandidates(Command owner, Parameter<?> parameter) {
    /** Where candidates come from beside the choices: {@code live}, {@code file}, {@code directory} or empty. */
    String kind() {
        if (isWithheld()) {
            return "";
        }
        if (parameter.completer() != null) {
            return "live";
        }
        if (parameter.map() || !parameter.choices().isEmpty()) {
            return "";
        }
        if (parameter.exists() == Exists.DIRECTORY || parameter.type() == ValueType.DIRECTORY) {
            return "directory";
        }
        Class<?> type = parameter.type().javaType();
        return parameter.exists() != null
                        || List.of(Path.class, File.class, InputFile.class, OutputFile.class)
                                .contains(type)
                ? "file"
                : "";
    }

    /** The text between the items of a list in one word, or empty. */
    String split() {
        return Objects.requireNonNullElse(parameter.separator(), "");
    }

    List<String> choices() {
        if (!parameter.suggestions().isEmpty() && !isWithheld()) {
            return offerable(parameter.suggestions());
        }
        // A map's word begins with a key, which its choices say nothing about.
        if (isWithheld() || parameter.map()) {
            return List.of();
        }
        if (parameter.choices().isEmpty() && parameter.type().javaType() == Boolean.class) {
            return offerable(List.of("true", "false"));
        }
        return offerable(parameter.choices());
    }

    /** The description of each of the {@link #choices}, or the empty string. */
    List<String> notes() {
        return choices().stream()
                .map(choice ->
                        CompletionTable.note(parameter.choiceDescriptions().get(choice)))
                .toList();
    }

    /** Returns the completer's candidates for a partial value that follows the given arguments. */
    List<String> live(String start, Supplier<Analysis> before) {
        Completer completer = parameter.completer();
        if (completer == null || isWithheld()) {
            return List.of();
        }
        Analysis analysis = before.get();
        try {
            return offerable(completer.complete(start, valuesOf(analysis)));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            if (e.getCause() instanceof PendingValue pending) {
                // It was thrown on another thread, and is no failure.
                throw pending;
            }
            // The scripts discard standard error, so only an author who calls the program by hand sees this.
            StackTraceElement[] frames = e.getStackTrace();
            String failure = Texts.visible(analysis.mask(e + (frames.length == 0 ? "" : ", at " + frames[0])));
            String message = owner.message("completion.failed", parameter.displayName(), failure);
            Terminal.err().print(owner.message("help.error", owner.root(), message) + "\n");
            return List.of();
        }
    }

    /** A {@code match} applies to the whole argument, so it cannot rule out one item of a separated list. */
    private List<String> offerable(Collection<String> texts) {
        return texts.stream()
                .filter(text -> text != null && CompletionTable.isOfferable(text))
                .filter(text -> !split().isEmpty() || !CandidateMatches.surelyRejects(parameter, text))
                .toList();
    }

    private Values valuesOf(Analysis analysis) {
        List<Values> entered = analysis.commands();
        boolean global = parameter instanceof Option<?> option && option.global();
        for (int i = entered.size() - 1; i >= 0 && !global; i--) {
            if (entered.get(i).command().equals(owner)) {
                return entered.get(i);
            }
        }
        return entered.get(entered.size() - 1);
    }

    private boolean isWithheld() {
        return parameter.secret() || parameter.hidden();
    }
}
