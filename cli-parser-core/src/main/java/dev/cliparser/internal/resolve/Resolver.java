package dev.cliparser.internal.resolve;

import dev.cliparser.Problem.Kind;
import dev.cliparser.Source;
import dev.cliparser.internal.convert.Assembly;
import dev.cliparser.internal.convert.BadValue;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.line.Cell;
import dev.cliparser.internal.line.Finding;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.line.Supply;
import dev.cliparser.internal.line.ValueObject;
import dev.cliparser.internal.line.Wording;
import dev.cliparser.internal.text.LocaleEncoding;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks each value's source, settles conflicts, converts what is left, and finds what is missing. */
public final class Resolver {
    private final Line line;
    private @Nullable Relations relations;

    private Resolver(Line line) {
        this.line = line;
    }

    public static void resolve(Line line) {
        Resolver resolver = new Resolver(line);
        for (int i = 0; i < line.frames.size(); i++) {
            resolver.pickSources(line.frames.get(i).values);
        }
        // Before converting, so that a value which is dropped cannot be an error.
        if (resolver.relations != null) {
            resolver.relations.settleConflicts();
        }
        for (int i = 0; i < line.frames.size(); i++) {
            resolver.convert(line.frames.get(i).values);
        }
        if (resolver.relations != null) {
            resolver.relations.checkRequirements();
        }
    }

    private void pickSources(ValueObject object) {
        List<Slot> members = object.shape.members;
        for (int place = 0; place < members.size(); place++) {
            Slot slot = members.get(place);
            Cell cell =
                    slot.resolvedUntyped && object.shape.placeOf(slot) >= 0 ? object.cell(slot) : object.touched(place);
            if (cell == null) {
                continue;
            }
            Supply supply = cell.first != null || (slot.option != null && slot.inPattern && !cell.onPath)
                    ? null
                    : line.supply(slot);
            if (supply != null) {
                cell.supply = supply;
                cell.source = supply.source;
            }
            if (!slot.requires.isEmpty() || !slot.conflicts.isEmpty()) {
                relations = relations == null ? new Relations(line) : relations;
                relations.add(object, cell);
            }
            for (int i = 0; i < cell.objects().size(); i++) {
                pickSources(cell.objects().get(i));
            }
        }
    }

    private void convert(ValueObject object) {
        for (int place = 0; place < object.shape.members.size(); place++) {
            Cell cell = object.touched(place);
            if (cell == null) {
                continue;
            }
            if (cell.slot.parameter != null) {
                convertParameter(object, cell);
            } else if (cell.slot.isLiteral()) {
                cell.value = true;
            }
            for (int i = 0; i < cell.objects().size(); i++) {
                convert(cell.objects().get(i));
            }
        }
    }

    private void convertParameter(ValueObject object, Cell cell) {
        Slot slot = cell.slot;
        List<String> defaults = slot.parameter().defaultValue();
        if (cell.source == null && defaults != null) {
            cell.supply = Supply.ofDefault(defaults);
            cell.source = Source.DEFAULT;
        }
        if (cell.first != null) {
            TypedValues.convert(line, object.frame, cell);
        } else if (cell.supply != null) {
            convertSupply(object, cell, cell.supply);
        } else if (cell.source == null && slot.option != null && !slot.inPattern && slot.option.required()) {
            line.missing(Kind.MISSING_OPTION, object.frame, List.of(slot), Wording.missing(List.of(slot)));
        }
        String deprecation = slot.parameter().deprecated();
        if (deprecation != null && cell.source != null && cell.source != Source.DEFAULT) {
            int position = cell.first == null ? Finding.NOT_TYPED : cell.first.position;
            line.warnings.add(new Finding(
                    Kind.DEPRECATED,
                    object.frame,
                    position,
                    slot,
                    Phrase.deprecation(Wording.subject(cell), deprecation)));
        }
    }

    private void convertSupply(ValueObject object, Cell cell, Supply supply) {
        Slot slot = cell.slot;
        if (!supply.converted && (supply.failure != null || isUndecoded(supply))) {
            supply.converted = true;
            Phrase phrase = supply.failure != null
                    ? new Phrase("error.refused", Wording.subject(cell), Texts.visible(supply.failure))
                    : LocaleEncoding.error(new Phrase("phrase.value-of", Wording.subject(cell)));
            line.error(Kind.INVALID_VALUE, object.frame, Finding.NOT_TYPED, slot, phrase);
        } else if (!supply.converted) {
            supply.converted = true;
            try {
                supply.value = Assembly.ofUntyped(slot.parameter(), slot.reader(), supply.texts, supply.source);
            } catch (BadValue e) {
                Phrase phrase = Wording.invalid(
                        String.join(", ", supply.texts),
                        slot.isSecret(),
                        Wording.subject(cell),
                        e.reason(slot.isSecret()));
                line.error(
                        e.isPastLimit() ? Kind.LIMIT : Kind.INVALID_VALUE,
                        object.frame,
                        Finding.NOT_TYPED,
                        slot,
                        phrase);
            }
        }
        cell.refused = supply.value == null;
        cell.value = supply.value == null ? slot.absentValue() : supply.value;
    }

    private boolean isUndecoded(Supply supply) {
        for (String text : supply.texts) {
            if (text.indexOf(LocaleEncoding.REPLACEMENT) >= 0) {
                return line.undecoded().includes(supply.source);
            }
        }
        return false;
    }
}
