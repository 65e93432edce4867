package dev.cliparser.internal.resolve;

import dev.cliparser.Problem.Kind;
import dev.cliparser.Source;
import dev.cliparser.internal.convert.InvalidValueException;
import dev.cliparser.internal.convert.ValueAccumulator;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ExternalBinder;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.state.FallbackValue;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.ValueContainer;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LocaleEncoding;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks each value's source, settles conflicts, converts what is left, and finds what is missing. */
public final class ValueResolver {
    private final ParseState state;
    private @Nullable RelationValidator relations;

    private ValueResolver(ParseState state) {
        this.state = state;
    }

    public static void resolve(ParseState state) {
        ValueResolver resolver = new ValueResolver(state);
        for (int i = 0; i < state.frames.size(); i++) {
            resolver.pickSources(state.frames.get(i).values);
        }
        // Before converting, so that a value which is dropped cannot be an error.
        if (resolver.relations != null) {
            resolver.relations.settleConflicts();
        }
        for (int i = 0; i < state.frames.size(); i++) {
            resolver.convert(state.frames.get(i).values);
        }
        if (resolver.relations != null) {
            resolver.relations.checkRequirements();
        }
    }

    private void pickSources(ValueContainer object) {
        List<Slot> members = object.shape.members;
        for (int place = 0; place < members.size(); place++) {
            Slot slot = members.get(place);
            SlotValue cell =
                    (slot.resolvedIfAbsent || (state.inputs.hasSettings() && state.supply(object.frame, slot) != null))
                                    && object.shape.placeOf(slot) >= 0
                            ? object.cell(slot)
                            : object.touched(place);
            if (cell == null) {
                continue;
            }
            FallbackValue supply = cell.first != null || (slot.option != null && slot.inPattern && !cell.onPath)
                    ? null
                    : state.supply(object.frame, slot);
            if (supply != null) {
                cell.supply = supply;
                cell.source = supply.source;
            }
            if (!slot.requires.isEmpty() || !slot.conflicts.isEmpty()) {
                relations = relations == null ? new RelationValidator(state) : relations;
                relations.add(object, cell);
            }
            for (int i = 0; i < cell.objects().size(); i++) {
                pickSources(cell.objects().get(i));
            }
        }
    }

    private void convert(ValueContainer object) {
        for (int place = 0; place < object.shape.members.size(); place++) {
            SlotValue cell = object.touched(place);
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

    private void convertParameter(ValueContainer object, SlotValue cell) {
        Slot slot = cell.slot;
        if (cell.source == null && slot.parameter().defaultValue != null) {
            cell.supply = FallbackValue.ofDefault(slot, state.inputs);
            cell.source = Source.DEFAULT;
        }
        ExternalBinder binder =
                slot.parameter().property != null && slot.scope.parent == null ? state.inputs.binder() : null;
        if (binder != null && cell.source != null && cell.source != Source.DEFAULT) {
            new ExternalConversion(state, object.frame, cell, cell.source)
                    .convert(binder, () -> convertTexts(object, cell));
        } else if (cell.first != null || cell.supply != null) {
            convertTexts(object, cell);
        } else if (cell.source == null && slot.option != null && !slot.inPattern && slot.option.isRequired()) {
            state.missing(Kind.MISSING_OPTION, object.frame, List.of(slot), ErrorMessages.missing(List.of(slot)));
        }
        if (cell.supply != null && cell.supply.renamed != null) {
            state.warnings.add(
                    new Diagnostic(Kind.DEPRECATED, object.frame, Diagnostic.NO_POSITION, slot, cell.supply.renamed));
        }
        String deprecation = slot.parameter().deprecated;
        if (deprecation != null && cell.source != null && cell.source != Source.DEFAULT) {
            int position = cell.first == null ? Diagnostic.NO_POSITION : cell.first.position;
            state.warnings.add(new Diagnostic(
                    Kind.DEPRECATED,
                    object.frame,
                    position,
                    slot,
                    DeferredMessage.deprecation(ErrorMessages.subject(cell), deprecation)));
        }
    }

    private void convertTexts(ValueContainer object, SlotValue cell) {
        if (cell.first != null) {
            TokenConverter.convert(state, object.frame, cell);
        } else if (cell.supply != null) {
            convertSupply(object, cell, cell.supply);
        }
    }

    private void convertSupply(ValueContainer object, SlotValue cell, FallbackValue supply) {
        Slot slot = cell.slot;
        if (!supply.converted && (supply.failure != null || isUndecoded(supply))) {
            supply.converted = true;
            DeferredMessage message = supply.failure != null
                    ? new DeferredMessage("error.refused", ErrorMessages.subject(cell), Texts.visible(supply.failure))
                    : LocaleEncoding.error(new DeferredMessage("phrase.value-of", ErrorMessages.subject(cell)));
            state.error(Kind.INVALID_VALUE, object.frame, Diagnostic.NO_POSITION, slot, message);
        } else if (!supply.converted) {
            supply.converted = true;
            try {
                // A terminal command or option needs none of these values, and may be what creates the file.
                supply.value = supply.source == Source.DEFAULT && (state.terminal || object.frame.needsNothing)
                        ? ValueAccumulator.ofDeclared(slot.parameter(), slot.reader(), supply.texts)
                        : ValueAccumulator.ofFallback(slot.parameter(), slot.reader(), supply.texts, supply.source);
            } catch (InvalidValueException e) {
                DeferredMessage reason = e.reason(cell.isSecret());
                if (e.isAboutRelativePath() && supply.source == Source.PROPERTY) {
                    // A path in a file looks as if it were relative to that file.
                    reason = new DeferredMessage(
                            "value.relative", reason, Texts.visible(System.getProperty("user.dir")));
                }
                DeferredMessage message = ErrorMessages.invalid(
                        String.join(", ", supply.texts), cell.isSecret(), ErrorMessages.subject(cell), reason);
                state.error(
                        e.isPastLimit() ? Kind.LIMIT : Kind.INVALID_VALUE,
                        object.frame,
                        Diagnostic.NO_POSITION,
                        slot,
                        message);
            }
        }
        cell.refused = supply.value == null;
        cell.value = supply.value == null ? slot.absentValue() : supply.value;
    }

    private boolean isUndecoded(FallbackValue supply) {
        for (String text : supply.texts) {
            if (text.indexOf(LocaleEncoding.REPLACEMENT) >= 0) {
                return state.undecoded().includes(supply.source);
            }
        }
        return false;
    }
}
