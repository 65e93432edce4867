package dev.cliparser.yaml;

import dev.cliparser.DefinitionException;
import dev.cliparser.internal.text.TextDecoder;
import dev.cliparser.internal.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.composer.ComposerException;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.nodes.Node;

/** Parses bytes into the nodes of one YAML document, or throws a definition error that says why it cannot. */
final class YamlDocumentReader {
    static final int MOST_BYTES = 4 << 20;

    private YamlDocumentReader() {}

    static Node read(InputStream in, SchemaErrors errors) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw errors.fatal(null, "yaml.too-large");
        }
        InMemoryStreamReader text;
        try {
            text = new InMemoryStreamReader(TextDecoder.text(bytes));
        } catch (TextDecoder.Failure e) {
            throw errors.fatal(new SourcePosition(e.line(), 1), "yaml.encoding", e.reason());
        }
        if (text.seekUnprintable()) {
            throw errors.fatal(SourcePosition.of(text.getMark()), "yaml.control-character", Texts.escape(text.peek()));
        }
        try {
            return UntypedComposer.of(text, errors).onlyDocument();
        } catch (DefinitionException e) {
            throw e;
        } catch (MarkedYAMLException e) {
            throw syntaxError(e, errors);
        } catch (RuntimeException e) {
            // The scanner lets some faults escape as they are, such as a number too large in an escape.
            throw errors.fatal(SourcePosition.of(text.getMark()), "yaml.syntax-unknown");
        }
    }

    /**
     * Leaves out SnakeYAML's excerpt of the line and the names of aliases and tags, since any of them may be a secret.
     */
    private static DefinitionException syntaxError(MarkedYAMLException e, SchemaErrors errors) {
        Mark mark = e.getProblemMark();
        SourcePosition position = SourcePosition.of(mark);
        if (e instanceof ComposerException) {
            return errors.fatal(position, "yaml.undefined-alias");
        }
        if (isAtTab(mark)) {
            return errors.fatal(position, "yaml.tab");
        }
        // YAML reads a line with a Unicode space as a multi-line scalar, so the error can appear one line later.
        UnicodeSpaceDetector blank = UnicodeSpaceDetector.near(mark, 1);
        if (blank != null) {
            return errors.fatal(blank.position(), "phrase.plain", blank.phrase());
        }
        String problem = Texts.shown(String.valueOf(e.getProblem()));
        if (problem.contains("tag handle")) {
            return errors.fatal(position, "yaml.tag");
        }
        SourcePosition start = SourcePosition.of(e.getContextMark());
        return start == null || e.getContext() == null
                ? errors.fatal(position, "yaml.syntax", problem)
                : errors.fatal(position, "yaml.syntax-within", problem, e.getContext(), start.line());
    }

    private static boolean isAtTab(@Nullable Mark mark) {
        return mark != null
                && mark.getPointer() < mark.getBuffer().length
                && mark.getBuffer()[mark.getPointer()] == '\t';
    }
}
