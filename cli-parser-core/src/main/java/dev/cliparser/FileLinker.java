package dev.cliparser;

import dev.cliparser.internal.files.OpenFiles;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.state.ValueContainer;
import dev.cliparser.internal.text.MessageFormatter;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets the input and output files of one parse know of each other. */
record FileLinker(OpenFiles files) {
    static OpenFiles link(ParseState state, MessageFormatter messages) {
        FileLinker linker = new FileLinker(new OpenFiles(messages));
        if (state.fromStdin != null) {
            linker.files.noteStandardInputReadBy(String.valueOf(state.fromStdin.spelling));
        }
        for (CommandFrame frame : state.frames) {
            linker.link(frame.values);
        }
        // A map shows only the last value of a key, but a record may get them all.
        for (Token token : state.matches()) {
            linker.link(token.slot().isMap() ? token.converted() : null, token.slot());
        }
        return linker.files;
    }

    /** A file that no parse has given stands alone. */
    static OpenFiles orOwn(@Nullable OpenFiles files) {
        return files != null ? files : new OpenFiles(MessageFormatter.ENGLISH);
    }

    private void link(ValueContainer container) {
        for (int place = 0; place < container.shape.members.size(); place++) {
            SlotValue value = container.touched(place);
            if (value != null) {
                link(value.value, value.slot);
                for (ValueContainer group : value.objects()) {
                    link(group);
                }
            }
        }
    }

    private void link(@Nullable Object value, Slot slot) {
        if (value instanceof InputFile input) {
            input.files = files;
            input.parameter = slot;
            files.addInput(input.path());
        } else if (value instanceof OutputFile output) {
            output.files = files;
        } else if (value instanceof Path path) {
            files.addInput(path);
        } else if (value instanceof File file) {
            files.addInput(file.toPath());
        } else if (value instanceof Map<?, ?> map) {
            link(map.values(), slot);
        } else if (value instanceof Collection<?> items) {
            for (Object item : items) {
                link(item, slot);
            }
        }
    }
}
