package dev.cliparser;

import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ExternalBinder;
import dev.cliparser.internal.model.RankedProperties;
import dev.cliparser.internal.state.FallbackValue;
import dev.cliparser.internal.state.ParseInputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Presents {@link Inputs} to the engine, which knows slots and not {@link Parameter}s. */
final class InputsAdapter implements ParseInputs {
    private final Command root;
    private final Inputs inputs;

    /** Kept, since Windows parses a second time after it has expanded wildcards. */
    private byte @Nullable [] standardInput;

    InputsAdapter(Command root, Inputs inputs) {
        this.root = root;
        this.inputs = inputs;
    }

    @Override
    public @Nullable String env(String name) {
        return inputs.env(name);
    }

    @Override
    public @Nullable FallbackValue property(Slot slot) {
        Parameter<?> parameter = Objects.requireNonNull(CompiledCommands.parameterOf(root, slot));
        String name = Objects.requireNonNull(parameter.property());
        Inputs.Property property = inputs.property(parameter);
        boolean isStrong = property != null
                && hasSettings()
                && inputs.properties instanceof RankedProperties ranked
                && ranked.outranksSettings(name);
        return property == null ? null : FallbackValue.ofProperty(name, property.texts(), property.origin(), isStrong);
    }

    @Override
    public @Nullable ExternalBinder binder() {
        return inputs.properties instanceof ExternalBinder binder ? binder : null;
    }

    @Override
    public boolean hasSettings() {
        return inputs.settings != null;
    }

    @Override
    public @Nullable FallbackValue setting(Slot slot) {
        Inputs.Property setting = inputs.settings != null
                        && !slot.parameter().isImplied()
                        && CompiledCommands.parameterOf(root, slot) instanceof Option<?> option
                ? inputs.settings.apply(option)
                : null;
        return setting == null ? null : FallbackValue.ofSetting(setting.texts(), setting.origin());
    }

    @Override
    public boolean isForeign(String argument) {
        return inputs.isForeign(argument);
    }

    @Override
    public byte[] read(Path file, int most) throws IOException {
        return inputs.read(file, most);
    }

    @Override
    public byte[] readStandardInput(int most) throws IOException {
        standardInput = standardInput != null ? standardInput : inputs.readStandardInput(most);
        return standardInput;
    }

    @Nullable
    Prompter prompter() {
        return inputs.prompter;
    }
}
