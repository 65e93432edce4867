package dev.cliparser.completion;

import dev.cliparser.Analysis;
import dev.cliparser.completion.CompletionTable.Keyword;
import dev.cliparser.completion.CompletionTable.OptionEntry;
import dev.cliparser.completion.CompletionTable.State;
import dev.cliparser.completion.CompletionTable.Trait;
import dev.cliparser.completion.WordMatcher.Matched;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the candidates for a partial command line by running a {@link CompletionTable}. It follows the rules of the
 * parser's scanner. The shell drivers implement the same algorithm, so change them together.
 */
final class CandidateFinder {
    private final CompletionTable table;
    private final WordMatcher matcher;
    private final Function<List<String>, Analysis> reader;
    private final List<String> before;
    private final String current;
    private final Set<String> offers = new LinkedHashSet<>();
    private State state;
    private boolean ended;

    // The pending option: the number of its value in the table, how many more arguments it must and may take, whether
    // it is greedy, and the word that ends its values.
    private int value;
    private int least;
    private int most;
    private boolean takesAnything;
    private String until = "";

    CandidateFinder(CompletionTable table, List<String> words, Function<List<String>, Analysis> reader) {
        this.reader = reader;
        this.table = table;
        this.matcher = new WordMatcher(table);
        this.before = words.subList(0, words.size() - 1);
        this.current = words.get(words.size() - 1);
        this.state = table.state(1);
    }

    List<String> candidates() {
        before.forEach(this::read);
        if (least > 0) {
            offerValues(value, "");
            return List.copyOf(offers);
        }
        List<State> reached = reachedByAWord();
        int depth = ended ? -1 : depthOf(current);
        Matched matched = depth < 0 ? null : matcher.option(withDefaults().get(depth), current);
        if (matched != null && !matched.lead().isEmpty()) {
            offerValues(matched.option().value(), matched.lead());
        } else if (most > 0) {
            offerValues(value, "");
        } else {
            reached.forEach(each -> each.values().forEach(number -> offerValues(number, "")));
        }
        boolean expectsWord = most > 0;
        for (State each : reached) {
            expectsWord |= !each.keywords().isEmpty() || !each.values().isEmpty();
            for (Keyword keyword : each.keywords()) {
                // Only a command ends an option's optional values.
                if (ended ? keyword.level() == Keyword.LITERAL : most <= 0 || keyword.isCommand()) {
                    offer(keyword.text());
                }
            }
        }
        if (!ended && !(current.isEmpty() && expectsWord)) {
            offerOptions(reached.size());
        }
        return List.copyOf(offers);
    }

    private void read(String word) {
        if (least > 0 && !until.isEmpty() && word.equals(until)) {
            least = 0;
            most = 0;
            return;
        }
        if (isValue(word)) {
            least--;
            most--;
            return;
        }
        least = 0;
        most = 0;
        if (!ended && word.equals("--")) {
            ended = true;
            if (state.dashes() != 0) {
                enter(state.dashes());
            }
            return;
        }
        while (!readHere(word)) {
            enter(state.fallback());
        }
    }

    /** Whether the last option takes the word. */
    private boolean isValue(String word) {
        if (least > 0 && takesAnything) {
            return true;
        }
        if (most <= 0 || word.equals("--") || matcher.option(state, word) != null) {
            return false;
        }
        Keyword keyword = matcher.keyword(state, word);
        return least > 0 || (keyword != null ? !keyword.isCommand() : !matcher.looksLikeOption(word));
    }

    /** Consumes a word in the current state. Returns false if the default command must read it instead. */
    private boolean readHere(String word) {
        Matched matched = ended ? null : matcher.option(state, word);
        Keyword keyword = matcher.keyword(state, word);
        if (matched != null) {
            begin(matched);
        } else if (keyword != null && (!ended || keyword.level() == Keyword.LITERAL)) {
            enter(keyword.state());
        } else if (!ended && WordMatcher.isNumeric(state, word)) {
            return true;
        } else if (!ended && matcher.looksLikeOption(word)) {
            return readUnknownOption(word);
        } else {
            int command = ended ? 0 : matcher.abbreviatedCommand(state, word);
            if (command == 0 && state.next() == 0) {
                return false;
            }
            enter(command != 0 ? command : state.next());
        }
        return true;
    }

    private boolean readUnknownOption(String word) {
        if (depthOf(word) > 0) {
            return false;
        }
        if (state.greedy() != 0) {
            enter(state.greedy());
        } else if (table.separators().stream().noneMatch(word::contains)) {
            value = 0;
            most = state.unlisted();
        }
        return true;
    }

    private void begin(Matched matched) {
        OptionEntry option = matched.option();
        value = option.value();
        takesAnything = option.is(Trait.GREEDY);
        until = option.until();
        if (!matched.lead().isEmpty()) {
            least = option.least() - 1;
            most = least;
        } else if (!option.is(Trait.ATTACHED)) {
            least = option.least();
            most = option.most();
        }
    }

    private void enter(int number) {
        state = table.state(number);
        ended |= state.ended();
    }

    /** This state, and then the start of each default command. */
    private List<State> withDefaults() {
        List<State> states = new ArrayList<>(List.of(state));
        for (int number = state.fallback();
                number != 0;
                number = table.state(number).fallback()) {
            states.add(table.state(number));
        }
        return states;
    }

    private List<State> reachedByAWord() {
        List<State> states = withDefaults();
        int last = 0;
        while (most <= 0 && states.get(last).next() == 0) {
            last++;
        }
        return states.subList(0, last + 1);
    }

    /**
     * Returns how many default commands must be entered before the word is an option or a keyword, or -1 if it never
     * is.
     */
    private int depthOf(String word) {
        List<State> states = withDefaults();
        for (int i = 0; i < states.size(); i++) {
            if (matcher.option(states.get(i), word) != null || matcher.keyword(states.get(i), word) != null) {
                return i;
            }
        }
        return -1;
    }

    /**
     * Offers a default command's option only if the parser would pass it down: {@code +x} must not be taken as a
     * parent's positional argument, nor {@code -ab} as a cluster of the parent's options.
     */
    private void offerOptions(int reached) {
        List<State> states = withDefaults();
        for (int i = 0; i < states.size(); i++) {
            for (OptionEntry option : states.get(i).options()) {
                if (!option.is(Trait.UNOFFERED)
                        && !(option.is(Trait.VARIANT) && current.isEmpty())
                        && (i < reached || matcher.looksLikeOption(option.text()))
                        && (i == 0 || depthOf(option.text()) == i)) {
                    offer(option.text());
                }
            }
        }
    }

    private void offerValues(int number, String lead) {
        if (number == 0) {
            return;
        }
        ValueCandidates offered = table.values().get(number - 1);
        int split = offered.split().isEmpty() ? -1 : current.lastIndexOf(offered.split());
        int start =
                split < lead.length() ? lead.length() : split + offered.split().length();
        String kept = current.substring(0, start);
        offered.choices().forEach(choice -> offer(kept + choice));
        offered.live(current.substring(start), () -> reader.apply(before)).forEach(text -> offer(kept + text));
    }

    private void offer(String text) {
        if (text.startsWith(current) && CompletionTable.isOfferable(text)) {
            offers.add(text);
        }
    }
}
