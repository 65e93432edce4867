package dev.cliparser.spring.internal.install;

import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import java.io.IOException;

/** Says why installing or uninstalling cannot go on, in a form that can still be translated. */
final class InstallException extends IOException {
    private static final long serialVersionUID = 1;

    final transient DeferredMessage reason;

    InstallException(String key, Object... arguments) {
        super(MessageFormatter.english(key, arguments));
        this.reason = new DeferredMessage(key, arguments);
    }
}
