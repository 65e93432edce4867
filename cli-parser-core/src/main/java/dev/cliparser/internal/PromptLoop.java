package dev.cliparser.internal;

import dev.cliparser.Prompter;
import dev.cliparser.Source;
import dev.cliparser.internal.convert.InvalidValueException;
import dev.cliparser.internal.convert.ValueAccumulator;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.state.ParseInputs;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prompts for missing values one at a time. It parses again after each answer, which may change what else is required.
 */
public final class PromptLoop {
    private static final int MOST_TRIES = 10;

    private final Prompter prompter;
    private final MessageFormatter messages;
    private final Map<Slot, String> answers = new HashMap<>();
    private final Set<Slot> asked = new HashSet<>();

    private PromptLoop(Prompter prompter, CompiledCommand root) {
        this.prompter = prompter;
        this.messages = MessageFormatter.of(root.command.root().messages);
    }

    /** The inputs must remember what they read from pipes, since the command line is parsed more than once. */
    public static ParseState run(CompiledCommand root, List<String> arguments, ParseInputs inputs, Prompter prompter) {
        PromptLoop loop = new PromptLoop(prompter, root);

        while (true) {
            ParseState state = ParserEngine.run(root, arguments, inputs, loop.answers);
            Slot slot = loop.nextQuestion(state);
            if (slot == null || !loop.ask(slot, state.errors.count() > 0)) {
                return state;
            }
        }
    }

    /**
     * Returns the slot to prompt for next, or null. There is no prompt while an error exists that no answer could fix.
     */
    private @Nullable Slot nextQuestion(ParseState state) {
        if (state.helpAsked || state.versionAsked || state.terminal || state.errors.count() > state.answerableErrors) {
            return null;
        }
        if (state.firstAnswerable != null) {
            return asked.contains(state.firstAnswerable) ? null : state.firstAnswerable;
        }
        for (CommandFrame frame : state.frames) {
            for (Slot slot : frame.scope.shape.members) {
                SlotValue cell = slot.hasPrompt() && !slot.inPattern && !slot.related && !frame.needsNothing
                        ? frame.values.find(slot)
                        : null;
                if (cell != null && cell.source == null && !asked.contains(slot)) {
                    return slot;
                }
            }
        }
        return null;
    }

    /**
     * Returns false if no more answers can be read. An empty answer skips an optional value. The last attempt is kept
     * even if it is invalid, so that the next parse reports it.
     */
    private boolean ask(Slot slot, boolean needed) {
        asked.add(slot);
        String prompt =
                withChoices(Objects.requireNonNull(slot.parameter().prompt).strip(), slot);
        String question = Texts.visible(isPunctuated(prompt) ? prompt : messages.get("prompt.question", prompt)) + " ";
        String complaint = null;
        for (int tries = 1; ; tries++) {
            String answer = prompter.ask(question, slot.isSecret(), complaint);
            if (answer == null || (answer.isEmpty() && !needed)) {
                return answer != null;
            }
            DeferredMessage wrong = answer.isEmpty() ? new DeferredMessage("prompt.empty") : errorIn(slot, answer);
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

    /** The choices stand before the closing punctuation. A prompt that has brackets is taken to list its own. */
    private String withChoices(String prompt, Slot slot) {
        List<String> choices = slot.parameter().effectiveChoices();
        if ((choices.isEmpty() && !slot.isBoolean())
                || slot.isSecret()
                || slot.isMap()
                || prompt.contains("(")
                || prompt.contains("[")) {
            return prompt;
        }
        int end = isPunctuated(prompt) ? prompt.length() - 1 : prompt.length();
        String listed = choices.isEmpty() ? "y/n" : String.join(", ", choices);
        return messages.get("prompt.choices", prompt.substring(0, end).stripTrailing(), listed) + prompt.substring(end);
    }

    private static boolean isPunctuated(String prompt) {
        return prompt.endsWith(":") || prompt.endsWith("?") || prompt.endsWith(">");
    }

    private static @Nullable DeferredMessage errorIn(Slot slot, String answer) {
        ParameterSpec parameter = slot.parameter();
        try {
            ValueAccumulator.ofFallback(parameter, slot.reader(), List.of(answer), Source.PROMPT);
            return null;
        } catch (InvalidValueException e) {
            return ErrorMessages.invalid(
                    answer, parameter.isSecret(), ErrorMessages.name(slot), e.reason(parameter.isSecret()));
        } catch (RuntimeException e) {
            return LimitExceededException.behind(e).reason();
        }
    }
}
