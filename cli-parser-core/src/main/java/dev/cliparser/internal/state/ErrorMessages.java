package dev.cliparser.internal.state;

import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** Messages about slots that several stages share. */
public final class ErrorMessages {
    private ErrorMessages() {}

    /** Quotes an option or a literal, and leaves a placeholder such as {@code <file>} unquoted. */
    public static DeferredMessage name(Slot slot) {
        return new DeferredMessage(slot.option != null || slot.isLiteral() ? "phrase.quoted" : "phrase.plain", slot);
    }

    public static DeferredMessage anyOf(List<Slot> slots) {
        return DeferredMessage.anyOf(slots.stream().map(ErrorMessages::name).toList());
    }

    public static DeferredMessage missing(List<Slot> alternatives) {
        Slot slot = alternatives.get(0);
        if (alternatives.size() > 1 || slot.parameter == null) {
            return new DeferredMessage("error.missing", anyOf(alternatives));
        }
        Slot fromStdin = slot.parameter.stdin ? slot.scope.slot(slot.parameter.stdinKey()) : null;
        DeferredMessage names = fromStdin == null ? name(slot) : anyOf(List.of(slot, fromStdin));
        return withOtherSources(
                new DeferredMessage(slot.option != null ? "error.missing-option" : "error.missing-argument", names),
                slot);
    }

    public static DeferredMessage withOtherSources(DeferredMessage missing, Slot slot) {
        ParameterSpec parameter = slot.parameter;
        String variable = parameter == null ? null : parameter.env;
        String property = parameter == null ? null : parameter.property;
        List<DeferredMessage> sources = new ArrayList<>();
        if (variable != null) {
            sources.add(new DeferredMessage("source.env", variable));
        }
        if (property != null) {
            sources.add(new DeferredMessage("source.property", property));
        }
        return sources.isEmpty()
                ? missing
                : new DeferredMessage("error.or-set", missing, DeferredMessage.anyOf(sources));
    }

    /** Names the parameter of a value, and the environment variable or property if the value came from one. */
    public static DeferredMessage subject(SlotValue cell) {
        if (cell.last != null && !cell.last.isWord()) {
            return cell.last.quoted();
        }
        return cell.supply == null
                ? name(cell.slot)
                : new DeferredMessage("phrase.from", name(cell.slot), cell.supply.describe());
    }

    public static DeferredMessage invalid(
            String text, boolean secret, DeferredMessage subject, DeferredMessage reason) {
        return new DeferredMessage("error.invalid-value", secret ? Texts.MASK : Texts.shown(text), subject, reason);
    }
}
