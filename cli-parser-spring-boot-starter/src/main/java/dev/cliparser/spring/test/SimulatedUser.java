package dev.cliparser.spring.test;

import dev.cliparser.Prompter;
import java.io.FilterInputStream;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's standard input. The terminal's prompter asks it in place of the user. */
final class SimulatedUser extends FilterInputStream implements Prompter {
    /** Null if there is no terminal. */
    private final @Nullable Deque<String> answers;

    private @Nullable String lastQuestion;
    private @Nullable String unanswered;

    SimulatedUser(InputStream input, @Nullable List<String> answers) {
        super(input);
        this.answers = answers == null ? null : new ArrayDeque<>(answers);
    }

    /** Standard error shows the conversation, as a terminal would. */
    @Override
    public synchronized @Nullable String ask(String question, boolean secret, @Nullable String complaint) {
        if (answers == null) {
            return null;
        }
        lastQuestion = question.strip();
        String answer = answers.poll();
        System.err.println(
                (complaint == null ? "" : complaint + "\n") + question + (answer == null || secret ? "" : answer));
        if (answer == null && unanswered != null) {
            // The program would go on asking for ever.
            throw new AssertionError(problem());
        } else if (answer == null) {
            unanswered = lastQuestion;
        }
        return answer;
    }

    /** Null if there were as many questions as answers. It quotes no answer, since one may be a secret. */
    synchronized @Nullable String problem() {
        if (unanswered != null) {
            return "No answer is left for the question \"" + unanswered + "\"";
        } else if (answers == null || answers.isEmpty()) {
            return null;
        }
        return answers.size() + " of the answers went unused. "
                + (lastQuestion == null ? "Nothing was asked" : "The last question was \"" + lastQuestion + "\"");
    }
}
