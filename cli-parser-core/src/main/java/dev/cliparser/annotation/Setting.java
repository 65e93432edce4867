package dev.cliparser.annotation;

import dev.cliparser.Synopsis;
import dev.cliparser.internal.check.PatternTokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What surrounds a record's components.
 *
 * @param command the {@link CliCommand} of the command that they belong to
 * @param prefix what goes before their keys
 * @param words the items of the pattern that they stand in, spelled as keys are; none if it is generated
 */
record Setting(Attributes command, String prefix, Set<String> words) {
    static Setting of(Attributes command) {
        Set<String> words = new HashSet<>();
        for (Synopsis alternative : synopsisOf(command)) {
            words.addAll(wordsOf(alternative.pattern()));
        }
        return new Setting(command, "", words);
    }

    /** The alternatives that the author wrote. */
    static List<Synopsis> synopsisOf(Attributes command) {
        List<Synopsis> alternatives = new ArrayList<>();
        for (String pattern : command.texts("synopsis")) {
            alternatives.add(new Synopsis(pattern, null));
        }
        for (Object pattern : command.all("patterns")) {
            alternatives.add(((Attributes) pattern).describing(((Attributes) pattern).text("value")));
        }
        return alternatives;
    }

    static Set<String> wordsOf(String pattern) {
        Set<String> words = new HashSet<>();
        if (!pattern.isEmpty()) {
            for (String token : PatternTokens.of(pattern)) {
                words.add(token);
                words.add(Names.dashed(token));
            }
        }
        return words;
    }

    boolean isGenerated() {
        return words.isEmpty();
    }

    Setting under(String ownPrefix) {
        return new Setting(command, Names.keyPrefix(prefix, ownPrefix), words);
    }

    Setting inGroup(String pattern) {
        return new Setting(command, prefix, wordsOf(pattern));
    }

    /** The entry of {@link CliCommand#groups} with this key, if any. */
    Attributes declaredGroup(String key) {
        for (Object group : command.all("groups")) {
            if (((Attributes) group).text("key").equals(key)) {
                return (Attributes) group;
            }
        }
        return Attributes.NONE;
    }
}
