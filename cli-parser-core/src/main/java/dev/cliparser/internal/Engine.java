package dev.cliparser.internal;

import dev.cliparser.Inputs;
import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.line.Finding;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.match.Matcher;
import dev.cliparser.internal.resolve.Resolver;
import dev.cliparser.internal.scan.Scanner;
import dev.cliparser.internal.text.LimitExceeded;
import dev.cliparser.internal.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/** Runs the stages of one parse: scan, match, resolve. */
public final class Engine {
    private Engine() {}

    public static Line run(Scope root, List<String> arguments, Inputs inputs, Map<Slot, String> answers) {
        Line line = new Line(root, inputs, answers);
        try {
            Scanner.scan(line, arguments instanceof RandomAccess ? arguments : new ArrayList<>(arguments));
            for (int i = 0; i < line.frames.size(); i++) {
                Matcher.match(line, line.frames.get(i));
            }
            Resolver.resolve(line);
            line.finish();
            return line;
        } catch (RuntimeException e) {
            Phrase reason = LimitExceeded.behind(e).reason();
            // What was read so far is half done and may be huge, so none of it is kept.
            Line refused = new Line(root, inputs, answers);
            refused.helpAsked = line.helpAsked;
            refused.versionAsked = line.versionAsked;
            refused.error(Kind.LIMIT, refused.root(), Finding.NOT_TYPED, null, reason);
            return refused;
        }
    }
}
