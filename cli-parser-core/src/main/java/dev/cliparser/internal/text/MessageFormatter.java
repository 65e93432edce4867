package dev.cliparser.internal.text;

import dev.cliparser.Command;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** {@link MessageTemplates} for code that has a {@link Command}. The stages of a parse must not use this class. */
public final class MessageFormatter extends MessageTemplates {
    public static final MessageFormatter ENGLISH = new MessageFormatter(null);

    private MessageFormatter(@Nullable ResourceBundle overrides) {
        super(overrides);
    }

    /** The messages in the language of a program. */
    public static MessageFormatter of(Command command) {
        return command.messages() == null ? ENGLISH : new MessageFormatter(command.messages());
    }
}
