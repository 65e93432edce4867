package dev.cliparser.internal;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.match.SynopsisMatcher;
import dev.cliparser.internal.resolve.ValueResolver;
import dev.cliparser.internal.scan.ArgumentScanner;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ParseInputs;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/** Runs the stages of one parse: scan, match, resolve. */
public final class ParserEngine {
    private ParserEngine() {}

    public static ParseState run(
            CompiledCommand root, List<String> arguments, ParseInputs inputs, Map<Slot, String> answers) {
        ParseState line = new ParseState(root, inputs, answers);
        try {
            ArgumentScanner.scan(line, arguments instanceof RandomAccess ? arguments : new ArrayList<>(arguments));
            for (int i = 0; i < line.frames.size(); i++) {
                SynopsisMatcher.match(line, line.frames.get(i));
            }
            ValueResolver.resolve(line);
            line.finish();
            return line;
        } catch (RuntimeException e) {
            DeferredMessage reason = LimitExceededException.behind(e).reason();
            // What was read so far is half done and may be huge, so none of it is kept.
            ParseState refused = new ParseState(root, inputs, answers);
            refused.helpAsked = line.helpAsked;
            refused.versionAsked = line.versionAsked;
            refused.error(Kind.LIMIT, refused.root(), Diagnostic.NOT_TYPED, null, reason);
            return refused;
        }
    }
}
