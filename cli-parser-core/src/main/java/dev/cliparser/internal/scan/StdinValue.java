package dev.cliparser.internal.scan;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.files.ProcessState;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Turns {@code --NAME-stdin} into an occurrence of {@code --NAME}, so that all rules for that option apply. */
final class StdinValue {
    private static final int MOST_BYTES = 1 << 20;

    private StdinValue() {}

    /** The occurrence counts as broken until it has its value. */
    static void expect(ParseState state, CommandFrame frame, Token flag) {
        if (SlotValue.isFalse(flag.effectiveTexts())) {
            return;
        }
        Slot target = flag.slot().scope.slot(Objects.requireNonNull(flag.slot().option().readsStdinFor));
        Token token = new Token(flag.position, flag.spelling, target);
        token.attached = true;
        token.broken = true;
        state.add(frame, token);
        if (state.fromStdin == null) {
            state.fromStdin = token;
        } else {
            String first = String.valueOf(state.fromStdin.spelling);
            refuse(state, token, new DeferredMessage("stdin.twice", Texts.shown(first)));
        }
    }

    /** Call it after the last argument, so that neither help nor a typo waits for input. */
    static void read(ParseState state, Token token) {
        if (state.helpAsked || state.versionAsked || state.errors.count() > state.answerableErrors) {
            return;
        }
        try {
            if (ProcessState.isInputClosed()) {
                refuse(state, token, new DeferredMessage("failure.stdin-closed"));
                return;
            }
            byte[] bytes = state.inputs.readStandardInput(MOST_BYTES + 1);
            String text = bytes.length > MOST_BYTES ? "" : decode(bytes);
            if (text.isEmpty()) {
                refuse(state, token, new DeferredMessage(bytes.length > MOST_BYTES ? "limit.stdin" : "stdin.empty"));
            } else {
                token.addText(text);
                token.broken = false;
            }
        } catch (CharacterCodingException e) {
            refuse(state, token, new DeferredMessage("stdin.malformed"));
        } catch (IOException e) {
            refuse(state, token, new DeferredMessage("stdin.failed", Texts.visible(String.valueOf(e.getMessage()))));
        }
    }

    /** Without a byte-order mark, which PowerShell may send, and without one line end. */
    private static String decode(byte[] bytes) throws CharacterCodingException {
        String text = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes))
                .toString();
        if (text.indexOf(0) >= 0) {
            // It is UTF-16, or no text. No argument can hold a zero either.
            throw new CharacterCodingException();
        }
        int lineEnd = text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0;
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - lineEnd);
    }

    private static void refuse(ParseState state, Token token, DeferredMessage reason) {
        DeferredMessage message =
                new DeferredMessage("error.stdin", Texts.shown(String.valueOf(token.spelling)), reason);
        state.error(Kind.INVALID_VALUE, state.last(), token.position, token.slot(), message);
    }
}
