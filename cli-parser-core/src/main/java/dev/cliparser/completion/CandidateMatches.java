package dev.cliparser.completion;

import dev.cliparser.Match;
import dev.cliparser.Parameter;
import dev.cliparser.internal.convert.MatchCondition;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a parameter's {@code match} says about a word that is known when the script is made. An author's own predicate
 * is never asked, since it may answer differently by the time that the script is used.
 */
final class CandidateMatches {
    private CandidateMatches() {}

    static boolean surelyAllows(Parameter<?> parameter, String word) {
        return conditions(parameter).stream()
                .allMatch(each -> each instanceof MatchCondition filter && filter.test(word));
    }

    static boolean surelyRejects(Parameter<?> parameter, String word) {
        return conditions(parameter).stream()
                .anyMatch(each -> each instanceof MatchCondition filter && !filter.test(word));
    }

    private static List<Predicate<? super String>> conditions(Parameter<?> parameter) {
        Match match = parameter.match();
        return match == null ? List.of() : match.conditions();
    }
}
