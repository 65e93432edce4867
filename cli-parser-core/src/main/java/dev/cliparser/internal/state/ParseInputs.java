package dev.cliparser.internal.state;

import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ExternalBinder;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a parse reads besides its arguments: the engine's view of {@code Inputs}. */
public interface ParseInputs {
    /** Returns the value of an environment variable, or null if it is not set. */
    @Nullable
    String env(String name);

    /** Returns the value of the property that a slot's parameter names, or null if it is not set. */
    @Nullable
    FallbackValue property(Slot slot);

    /** Null unless the look-up of properties is one. */
    @Nullable
    ExternalBinder binder();

    /** Whether any option may have a value from a settings file, and not only those with a variable or a property. */
    boolean hasSettings();

    @Nullable
    FallbackValue setting(Slot slot);

    /** Whether an unknown option belongs to another parser, such as Spring's {@code --server.port=80}. */
    boolean isForeign(String argument);

    /** Reads at most {@code most} bytes of an argument file. */
    byte[] read(Path file, int most) throws IOException;

    /** Reads at most {@code most} bytes of standard input, and gives the same ones if it is asked again. */
    byte[] readStandardInput(int most) throws IOException;
}
