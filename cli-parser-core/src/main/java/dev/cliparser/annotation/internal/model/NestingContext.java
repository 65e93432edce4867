package dev.cliparser.annotation.internal.model;

import dev.cliparser.Synopsis;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.internal.compile.SynopsisTokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a record inherits from the records around it.
 *
 * @param command the {@link CliCommand} of the command that its components belong to
 * @param prefix the prefix of their keys
 * @param words the tokens of the enclosing pattern, both as written and in kebab case; empty if the pattern is
 *     generated
 */
public record NestingContext(AnnotationAttributes command, String prefix, Set<String> words) {
    static NestingContext of(AnnotationAttributes command) {
        Set<String> words = new HashSet<>();
        for (Synopsis alternative : synopsisOf(command)) {
            words.addAll(wordsOf(alternative.pattern()));
        }
        return new NestingContext(command, "", words);
    }

    /** The alternatives that the author wrote. */
    public static List<Synopsis> synopsisOf(AnnotationAttributes command) {
        List<Synopsis> alternatives = new ArrayList<>();
        for (String pattern : command.texts("synopsis")) {
            alternatives.add(new Synopsis(pattern, null));
        }
        for (AnnotationAttributes pattern : command.nested("patterns")) {
            alternatives.add(pattern.describing(pattern.text("value")));
        }
        return alternatives;
    }

    static Set<String> wordsOf(String pattern) {
        Set<String> words = new HashSet<>();
        if (!pattern.isEmpty()) {
            for (String token : SynopsisTokens.of(pattern)) {
                words.add(token);
                words.add(NamingConventions.dashed(token));
            }
        }
        return words;
    }

    boolean isGenerated() {
        return words.isEmpty();
    }

    NestingContext under(String ownPrefix) {
        return new NestingContext(command, NamingConventions.keyPrefix(prefix, ownPrefix), words);
    }

    NestingContext inGroup(String pattern) {
        return new NestingContext(command, prefix, wordsOf(pattern));
    }

    /** The entry of {@link CliCommand#groups} with this key, if any. */
    AnnotationAttributes declaredGroup(String key) {
        for (AnnotationAttributes group : command.nested("groups")) {
            if (group.text("key").equals(key)) {
                return group;
            }
        }
        return AnnotationAttributes.NONE;
    }
}
