package dev.cliparser.spring.internal.install;

import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.spring.internal.exit.FailureText;
import java.io.IOException;

/** Says why installing or uninstalling cannot go on, in a form that can still be translated. */
final class InstallException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient DeferredMessage reason;

    InstallException(String key, Object... arguments) {
        super(MessageFormatter.english(key, arguments));
        this.reason = new DeferredMessage(key, arguments);
    }

    /** Words this or any other failure of the installer. */
    static String reasonOf(Exception failure, MessageFormatter messages) {
        return failure instanceof InstallException own
                ? messages.word(own.reason)
                : new FailureText(messages).of(failure, null);
    }
}
