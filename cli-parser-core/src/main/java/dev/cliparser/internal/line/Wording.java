package dev.cliparser.internal.line;

import dev.cliparser.Parameter;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** Phrases about slots that several stages need. */
public final class Wording {
    private Wording() {}

    /** Quotes what is typed as it stands, and leaves a placeholder such as {@code <file>} bare. */
    public static Phrase name(Slot slot) {
        return new Phrase(slot.option != null || slot.isLiteral() ? "phrase.quoted" : "phrase.plain", slot);
    }

    public static Phrase anyOf(List<Slot> slots) {
        return Phrase.anyOf(slots.stream().map(Wording::name).toList());
    }

    public static Phrase missing(List<Slot> alternatives) {
        Slot slot = alternatives.get(0);
        if (alternatives.size() > 1 || slot.parameter == null) {
            return new Phrase("error.missing", anyOf(alternatives));
        }
        return withOtherSources(
                new Phrase(slot.option != null ? "error.missing-option" : "error.missing-argument", name(slot)), slot);
    }

    public static Phrase withOtherSources(Phrase missing, Slot slot) {
        Parameter<?> parameter = slot.parameter;
        String variable = parameter == null ? null : parameter.env();
        String property = parameter == null ? null : parameter.property();
        List<Phrase> sources = new ArrayList<>();
        if (variable != null) {
            sources.add(new Phrase("source.env", variable));
        }
        if (property != null) {
            sources.add(new Phrase("source.property", property));
        }
        return sources.isEmpty() ? missing : new Phrase("error.or-set", missing, Phrase.anyOf(sources));
    }

    /** The parameter of a cell, with the variable or property if the value came from one. */
    public static Phrase subject(Cell cell) {
        if (cell.last != null && !cell.last.isWord()) {
            return cell.last.quoted();
        }
        return cell.supply == null
                ? name(cell.slot)
                : new Phrase("phrase.from", name(cell.slot), cell.supply.describe());
    }

    public static Phrase invalid(String text, boolean secret, Phrase subject, Phrase reason) {
        return new Phrase("error.invalid-value", secret ? Texts.MASK : Texts.shown(text), subject, reason);
    }
}
