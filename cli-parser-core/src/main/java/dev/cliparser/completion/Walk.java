package dev.cliparser.completion;

import dev.cliparser.Syntax;
import dev.cliparser.completion.Table.Keyword;
import dev.cliparser.completion.Table.OptionName;
import dev.cliparser.completion.Table.State;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Table} over one partial line, step for step as the shells' drivers do. */
final class Walk {
    /** The last option that a word spells, and what stands before its value if one is attached. */
    private record Spelled(OptionName option, String lead) {}

    private final Table table;
    private final Syntax syntax;
    private final List<String> before;
    private final String current;
    private final Set<String> offers = new LinkedHashSet<>();
    private State state;
    private boolean optionsEnded;

    // The last option's value, and how many more words it must and may take.
    private int value;
    private int least;
    private int most;

    Walk(Table table, List<String> words) {
        this.table = table;
        this.syntax = table.root().syntax();
        this.before = words.subList(0, words.size() - 1);
        this.current = words.get(words.size() - 1);
        this.state = table.state(1);
    }

    List<String> candidates() {
        before.forEach(this::read);
        Spelled spelled = optionsEnded ? null : spell(current);
        if (spelled != null && !spelled.lead().isEmpty()) {
            offerValues(spelled.option().value(), spelled.lead());
        } else if (most > 0) {
            offerValues(value, "");
        } else {
            state.values().forEach(each -> offerValues(each, ""));
        }
        if (!optionsEnded && (most <= 0 || least <= 0)) {
            state.keywords().forEach(keyword -> offer(keyword.text()));
            if (!current.isEmpty()
                    || (most <= 0
                            && state.keywords().isEmpty()
                            && state.values().isEmpty())) {
                state.options().forEach(option -> offer(option.text()));
            }
        }
        return List.copyOf(offers);
    }

    private void read(String word) {
        Spelled spelled = spell(word);
        int target = stateAfterKeyword(word);
        if (optionsEnded) {
            state = table.state(state.next());
        } else if (word.equals("--")) {
            optionsEnded = true;
            most = 0;
        } else if (spelled != null) {
            OptionName option = spelled.option();
            value = option.value();
            least = spelled.lead().isEmpty() ? option.least() : option.least() - 1;
            most = spelled.lead().isEmpty() ? option.most() : least;
            state = option.state() == 0 ? state : table.state(option.state());
        } else if (most > 0 && least > 0) {
            least--;
            most--;
        } else if (target != 0) {
            most = 0;
            state = table.state(target);
        } else if (prefixOf(word) != null && !word.matches("(?s)-[0-9.].*")) {
            value = 0;
            least = 0;
            most = word.contains("=") ? 0 : state.unlisted();
        } else if (most > 0) {
            most--;
        } else {
            state = table.state(state.next());
        }
    }

    private @Nullable Spelled spell(String word) {
        OptionName option = named(word);
        if (option != null) {
            return new Spelled(option, "");
        }
        for (String separator : syntax.separators()) {
            int at = word.indexOf(separator);
            option = at > 0 ? named(word.substring(0, at)) : null;
            if (option != null) {
                return new Spelled(option, word.substring(0, at + separator.length()));
            }
        }
        String prefix = prefixOf(word);
        return prefix != null && syntax.clusters() ? cluster(prefix, word) : null;
    }

    private @Nullable Spelled cluster(String prefix, String word) {
        for (int at = prefix.length(); ; at = word.offsetByCodePoints(at, 1)) {
            int end = word.offsetByCodePoints(at, 1);
            OptionName option = named(prefix + word.substring(at, end));
            if (option == null || end == word.length()) {
                return option == null ? null : new Spelled(option, "");
            }
            if (option.value() != 0) {
                String separator = syntax.separators().stream()
                        .filter(each -> word.startsWith(each, end))
                        .findFirst()
                        .orElse("");
                return new Spelled(option, word.substring(0, end) + separator);
            }
        }
    }

    private @Nullable OptionName named(String name) {
        boolean abbreviates = syntax.abbreviations() && name.startsWith("--") && name.length() > 2;
        OptionName found = null;
        int count = 0;
        for (OptionName option : state.options()) {
            if (option.text().equals(name)) {
                return option;
            }
            if (abbreviates && option.text().startsWith(name)) {
                found = option;
                count++;
            }
        }
        return count == 1 ? found : null;
    }

    private int stateAfterKeyword(String word) {
        Set<Integer> started = new LinkedHashSet<>();
        for (Keyword keyword : state.keywords()) {
            if (keyword.text().equals(word)) {
                return keyword.state();
            }
            if (syntax.abbreviations() && !word.isEmpty() && keyword.text().startsWith(word)) {
                started.add(keyword.state());
            }
        }
        return started.size() == 1 ? started.iterator().next() : 0;
    }

    private @Nullable String prefixOf(String word) {
        return syntax.prefixes().stream()
                .filter(prefix -> word.startsWith(prefix) && !word.equals(prefix))
                .findFirst()
                .orElse(null);
    }

    private void offerValues(int number, String lead) {
        if (number == 0) {
            return;
        }
        Value offered = table.values().get(number - 1);
        int split = offered.split().isEmpty() ? -1 : current.lastIndexOf(offered.split());
        int start =
                split < lead.length() ? lead.length() : split + offered.split().length();
        String kept = current.substring(0, start);
        offered.choices().forEach(choice -> offer(kept + choice));
        offered.live(current.substring(start), before).forEach(text -> offer(kept + text));
    }

    private void offer(String text) {
        if (text.startsWith(current) && Table.isOfferable(text)) {
            offers.add(text);
        }
    }
}
