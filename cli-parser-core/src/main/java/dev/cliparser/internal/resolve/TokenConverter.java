package dev.cliparser.internal.resolve;

import dev.cliparser.Problem.Kind;
import dev.cliparser.Syntax;
import dev.cliparser.internal.convert.InvalidValueException;
import dev.cliparser.internal.convert.ParameterConverter;
import dev.cliparser.internal.convert.ValueAccumulator;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ErrorHints;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.state.FallbackValue;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LocaleEncoding;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import java.util.Objects;

/** Converts the tokens of one slot to its value. */
final class TokenConverter {
    private final ParseState state;
    private final CommandFrame frame;
    private final SlotValue cell;
    private final Slot slot;
    private final ParameterConverter reader;
    private final ValueAccumulator accumulator;
    private long count;

    private TokenConverter(ParseState state, CommandFrame frame, SlotValue cell) {
        this.state = state;
        this.frame = frame;
        this.cell = cell;
        this.slot = cell.slot;
        this.reader = slot.reader();
        this.accumulator = new ValueAccumulator(slot.parameter(), reader, true);
    }

    static void convert(ParseState state, CommandFrame frame, SlotValue cell) {
        new TokenConverter(state, frame, cell).run();
    }

    private void run() {
        boolean seen = false;
        for (Token token = cell.first; token != null; token = token.next) {
            if (token.broken) {
                cell.refused = true;
                continue;
            }
            if (seen && !slot.accumulates()) {
                occurAgain(token);
            }
            seen = true;
            addTexts(token);
        }
        if (slot.isCount() && !cell.refused) {
            addSum(Objects.requireNonNull(cell.last));
        }
        Object value = cell.refused ? null : accumulator.value();
        cell.value = value == null ? slot.absentValue() : value;
    }

    private void occurAgain(Token token) {
        if (!slot.isBoolean() && slot.scope.syntax.repeats() != Syntax.Repeats.LAST) {
            state.error(
                    Kind.REPEATED, frame, token.position, slot, new DeferredMessage("error.repeated", token.quoted()));
        }
        accumulator.restart();
    }

    private void addTexts(Token token) {
        for (int i = 0; i < token.textCount(); i++) {
            add(token, i, token.text(i));
        }
        String meaning = token.textCount() == 0 ? token.bareMeaning() : null;
        if (meaning != null) {
            add(token, 0, meaning);
        } else if (token.textCount() == 0) {
            for (String text : FallbackValue.ofDefault(slot, state.inputs).texts) {
                add(token, 0, text);
            }
        }
    }

    private void add(Token token, int index, String text) {
        if (text.indexOf(LocaleEncoding.REPLACEMENT) >= 0
                && state.undecoded().claim(frame, token.positionOfText(index), slot)) {
            cell.refused = true;
            return;
        }
        String piece = text;
        boolean fromUser = token.textCount() > 0;
        try {
            if (fromUser) {
                reader.filter(text);
            }
            if (slot.isCount()) {
                Object step = reader.readUnchecked(text);
                count += (Integer) step;
                token.addConverted(step);
            } else if (!reader.splits()) {
                token.addConverted(accumulator.add(text, fromUser));
            } else {
                List<String> pieces = reader.split(text, state.room() + 1);
                state.count(Math.max(0, pieces.size() - 1));
                for (int i = 0; i < pieces.size(); i++) {
                    piece = pieces.get(i);
                    token.addConverted(accumulator.add(piece, fromUser));
                }
            }
        } catch (InvalidValueException e) {
            refuse(token, token.positionOfText(index), text, piece, e);
        }
    }

    private void addSum(Token last) {
        // Constraints take a string, so the sum is written in the parameter's radix.
        String radix = slot.parameter().radix;
        int base = radix == null || radix.equals("c") ? 10 : Integer.parseInt(radix);
        String sum = Long.toString(count, base);
        try {
            accumulator.add(sum, true);
        } catch (InvalidValueException e) {
            refuse(last, last.position, sum, sum, e);
        }
    }

    private void refuse(Token token, int position, String text, String piece, InvalidValueException bad) {
        cell.refused = true;
        if (token.doubtful) {
            return;
        }
        boolean secret = token.isSecret();
        DeferredMessage reason = bad.reason(secret || !state.errors.hasRoomAt(position));
        if (!secret && !piece.equals(text)) {
            reason = new DeferredMessage("value.piece", Texts.shown(piece), reason);
        }
        // "-port" is read as "-p" with the value "ort".
        String longName = "-" + token.spelling + text;
        if (!secret && !token.isWord() && token.attached && slot.scope.names.find(longName) != null) {
            reason = reason.suggesting(longName);
        }
        if (!secret && token.isWord() && state.errors.hasRoomAt(position)) {
            reason = ErrorHints.withAttachedForm(reason, state, position, text);
        }
        Kind kind = bad.isPastLimit() ? Kind.LIMIT : Kind.INVALID_VALUE;
        state.error(kind, frame, position, slot, ErrorMessages.invalid(text, secret, ErrorMessages.name(slot), reason));
    }
}
