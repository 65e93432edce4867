package dev.cliparser;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Question;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.DiagnosticList;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Asks the questions of the commands that a good command line has chosen. */
final class Confirmation {
    private Confirmation() {}

    /** Returns the values if each question gets a yes. {@code CompiledCommands} calls this by its name. */
    static Outcome ask(ParsedArguments parsed, @Nullable Prompter prompter) {
        Analysis analysis = parsed.analysis();
        for (CommandFrame frame : analysis.state.frames) {
            Question question = frame.scope.question;
            Values values = new Values(analysis, frame.values);
            if (question == null || frame.needsNothing || values.get(question.yes().key, Boolean.class)) {
                continue;
            }
            String text = filledIn(question, values);
            String answer = prompter == null
                    ? null
                    : prompter.ask(analysis.root.message("prompt.confirm", text) + " ", false, null);
            if (answer == null || !Boolean.TRUE.equals(Texts.truthOf(answer.strip()))) {
                DeferredMessage message = answer == null
                        ? new DeferredMessage("error.unconfirmed", ErrorMessages.name(question.yes()), text)
                        : new DeferredMessage("error.declined");
                Kind kind = answer == null ? Kind.MISSING_OPTION : Kind.DECLINED;
                DiagnosticList errors = new DiagnosticList();
                errors.add(new Diagnostic(kind, frame, Diagnostic.NO_POSITION, question.yes(), message));
                return new UsageError(analysis, errors);
            }
        }
        return parsed;
    }

    private static String filledIn(Question question, Values values) {
        return Question.KEY
                .matcher(Texts.harmless(question.text().strip()))
                .replaceAll(found -> Matcher.quoteReplacement(Texts.visible(shown(found.group(1), values))));
    }

    /** A flag and a count have a value even if nobody gave one. */
    private static String shown(String key, Values values) {
        Object value = values.get(key, Object.class);
        boolean isPlain = (value instanceof Boolean || value instanceof Integer)
                && !values.texts(key).contains(Texts.MASK);
        return isPlain ? value.toString() : String.join(", ", values.texts(key));
    }
}
