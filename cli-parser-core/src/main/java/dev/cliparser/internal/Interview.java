package dev.cliparser.internal;

import dev.cliparser.Inputs;
import dev.cliparser.Parameter;
import dev.cliparser.Prompter;
import dev.cliparser.Source;
import dev.cliparser.internal.convert.Assembly;
import dev.cliparser.internal.convert.BadValue;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.line.Cell;
import dev.cliparser.internal.line.Frame;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.line.Wording;
import dev.cliparser.internal.text.LimitExceeded;
import dev.cliparser.internal.text.Messages;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks for missing values one at a time, and reads the line again with each answer, which may change what else is needed. */
public final class Interview {
    private static final int MOST_TRIES = 10;

    private final Prompter prompter;
    private final Messages messages;
    private final Map<Slot, String> answers = new HashMap<>();
    private final Set<Slot> asked = new HashSet<>();

    private Interview(Prompter prompter, Scope root) {
        this.prompter = prompter;
        this.messages = Messages.of(root.command);
    }

    public static Line run(Scope root, List<String> arguments, Inputs inputs, Prompter prompter) {
        Interview interview = new Interview(prompter, root);
        Inputs remembering = inputs.withPipeMemory();
        while (true) {
            Line line = Engine.run(root, arguments, remembering, interview.answers);
            Slot slot = interview.nextQuestion(line);
            if (slot == null || !interview.ask(slot, line.errors.count() > 0)) {
                return line;
            }
        }
    }

    /** Nobody is asked while the line has a mistake that no answer could mend. */
    private @Nullable Slot nextQuestion(Line line) {
        if (line.helpAsked || line.versionAsked || line.terminal || line.errors.count() > line.answerableErrors) {
            return null;
        }
        if (line.firstAnswerable != null) {
            return asked.contains(line.firstAnswerable) ? null : line.firstAnswerable;
        }
        for (Frame frame : line.frames) {
            for (Slot slot : frame.scope.shape.members) {
                Cell cell = slot.hasPrompt() && !slot.inPattern && !slot.related ? frame.values.find(slot) : null;
                if (cell != null && cell.source == null && !asked.contains(slot)) {
                    return slot;
                }
            }
        }
        return null;
    }

    /**
     * Returns false if no more answers can be had. An empty answer skips a value that is not needed. The last try is
     * kept even if it is invalid, so that the next reading of the line reports it.
     */
    private boolean ask(Slot slot, boolean needed) {
        asked.add(slot);
        String prompt = Objects.requireNonNull(slot.parameter().prompt()).strip();
        boolean punctuated = prompt.endsWith(":") || prompt.endsWith("?") || prompt.endsWith(">");
        String question = Texts.visible(punctuated ? prompt : messages.get("prompt.question", prompt)) + " ";
        String complaint = null;
        for (int tries = 1; ; tries++) {
            String answer = prompter.ask(question, slot.isSecret(), complaint);
            if (answer == null || (answer.isEmpty() && !needed)) {
                return answer != null;
            }
            Phrase wrong = answer.isEmpty() ? new Phrase("prompt.empty") : refusalOf(slot, answer);
            if (tries == MOST_TRIES && answer.isEmpty()) {
                return false;
            }
            if (wrong == null || tries == MOST_TRIES) {
                answers.put(slot, answer);
                return true;
            }
            complaint = Texts.visible(messages.word(wrong));
        }
    }

    private static @Nullable Phrase refusalOf(Slot slot, String answer) {
        Parameter<?> parameter = slot.parameter();
        try {
            Assembly.ofUntyped(parameter, slot.reader(), List.of(answer), Source.PROMPT);
            return null;
        } catch (BadValue e) {
            return Wording.invalid(answer, parameter.secret(), Wording.name(slot), e.reason(parameter.secret()));
        } catch (RuntimeException e) {
            return LimitExceeded.behind(e).reason();
        }
    }
}
