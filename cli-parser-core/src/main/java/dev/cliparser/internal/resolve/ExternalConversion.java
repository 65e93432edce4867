package dev.cliparser.internal.resolve;

import dev.cliparser.Problem.Kind;
import dev.cliparser.Source;
import dev.cliparser.Syntax;
import dev.cliparser.internal.convert.InvalidValueException;
import dev.cliparser.internal.convert.ValueAccumulator;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ExternalBinder;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LocaleEncoding;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts a value on which an {@link ExternalBinder} has the last word. */
record ExternalConversion(ParseState state, CommandFrame frame, SlotValue cell, Source source) {

    /** {@code usual} is the parser's own conversion. It feeds the callbacks, and words most errors best. */
    void convert(ExternalBinder binder, Runnable usual) {
        Slot slot = cell.slot;
        List<String> texts = texts();
        if (binder.holdsSecret(slot.key, texts)) {
            cell.mask();
        }
        Object converted = converted(texts);
        ExternalBinder.Verdict verdict = isIncomplete() ? null : binder.bind(slot.key, texts, source, converted);
        String objection = verdict == null ? null : verdict.objection();
        if (verdict == null || objection != null || converted != null || isUndecoded(texts)) {
            usual.run();
        }
        if (verdict == null || cell.refused) {
            return;
        } else if (objection == null) {
            Object value = verdict.value() != null ? verdict.value() : slot.constantDefault;
            cell.value = value != null ? value : slot.absentValue();
            return;
        }
        cell.refused = true;
        cell.value = slot.absentValue();
        DeferredMessage reason = new DeferredMessage("phrase.plain", Texts.visible(objection));
        state.error(
                Kind.INVALID_VALUE,
                frame,
                cell.first == null ? Diagnostic.NO_POSITION : cell.first.positionOfText(0),
                slot,
                texts.isEmpty()
                        ? new DeferredMessage("error.refused", ErrorMessages.subject(cell), reason)
                        : ErrorMessages.invalid(
                                String.join(", ", texts), cell.isSecret(), ErrorMessages.subject(cell), reason));
    }

    /** Where the parser would refuse a second occurrence, the binder gets them all. */
    private List<String> texts() {
        if (cell.first == null || cell.slot.isBoolean() || cell.slot.scope.syntax.repeats() == Syntax.Repeats.LAST) {
            return cell.texts();
        }
        List<String> texts = new ArrayList<>();
        for (Token token = cell.first; token != null; token = token.next) {
            texts.addAll(token.broken ? token.texts() : token.effectiveTexts());
        }
        return texts;
    }

    private @Nullable Object converted(List<String> texts) {
        try {
            return ValueAccumulator.ofFallback(cell.slot.parameter(), cell.slot.reader(), texts, source);
        } catch (InvalidValueException refused) {
            return null;
        }
    }

    /** Whether a value is missing or its source has failed, which is reported anyway. */
    private boolean isIncomplete() {
        boolean incomplete = cell.supply != null && (cell.supply.failure != null || cell.supply.pending != null);
        for (Token token = cell.first; token != null; token = token.next) {
            incomplete |= token.broken;
        }
        return incomplete;
    }

    private static boolean isUndecoded(List<String> texts) {
        return String.join("", texts).indexOf(LocaleEncoding.REPLACEMENT) >= 0;
    }
}
