package dev.cliparser.internal;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.match.SynopsisMatcher;
import dev.cliparser.internal.resolve.LauncherDamage;
import dev.cliparser.internal.resolve.ValueResolver;
import dev.cliparser.internal.resolve.WildcardExpansion;
import dev.cliparser.internal.scan.ArgumentScanner;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ErrorHints;
import dev.cliparser.internal.state.ParseInputs;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import dev.cliparser.internal.text.Wildcards;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/** Runs the stages of one parse: scan, match, resolve. On Windows it then sees to wildcards. */
public final class ParserEngine {
    private ParserEngine() {}

    public static ParseState run(
            CompiledCommand root, List<String> arguments, ParseInputs inputs, Map<Slot, String> answers) {
        ParseState state = parse(root, arguments, inputs, answers);
        if (File.separatorChar != '\\') {
            return state;
        } else if (!Boolean.getBoolean(Wildcards.WHOLE_ARGUMENTS)) {
            String command = System.getProperty("sun.java.command", "");
            if (command.contains("?") || command.contains("*")) {
                LauncherDamage.report(state, arguments, command);
            }
            return state;
        }
        List<String> expanded = WildcardExpansion.of(state, arguments);
        return expanded.equals(arguments) ? state : parse(root, expanded, inputs, answers);
    }

    private static ParseState parse(
            CompiledCommand root, List<String> arguments, ParseInputs inputs, Map<Slot, String> answers) {
        ParseState state = new ParseState(root, inputs, answers);
        try {
            ArgumentScanner.scan(state, arguments instanceof RandomAccess ? arguments : new ArrayList<>(arguments));
            state.relyOnPendingValues();
            if (state.rivalries != null) {
                state.rivalries.settle();
            }
            for (int i = 0; i < state.frames.size(); i++) {
                SynopsisMatcher.match(state, state.frames.get(i));
            }
            if (!state.helpAsked) {
                state.relyOnPendingValues();
            }
            ValueResolver.resolve(state);
            state.finish();
            if (state.errors.count() > 0) {
                ErrorHints.blamePowerShell(state, arguments);
            }
            return state;
        } catch (RuntimeException e) {
            DeferredMessage reason = LimitExceededException.behind(e).reason();
            // The partial result is inconsistent and may be huge, so it is dropped.
            ParseState refused = new ParseState(root, inputs, answers);
            refused.helpAsked = state.helpAsked;
            refused.versionAsked = state.versionAsked;
            refused.error(Kind.LIMIT, refused.root(), Diagnostic.NO_POSITION, null, reason);
            return refused;
        }
    }
}
