package dev.cliparser.internal.grammar;

import dev.cliparser.Syntax;
import dev.cliparser.internal.grammar.OptionName.Role;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The option names that are valid in one command. The root's table has a parent that holds the help and version names.
 */
public final class OptionNameTable {
    private static final int MOST_CANDIDATES = 50;

    private final Syntax syntax;
    private final @Nullable OptionNameTable above;
    private final Map<String, OptionName> own = new LinkedHashMap<>();
    private final @Nullable NavigableMap<String, OptionName> abbreviable;

    /** Joinable names by every form that is left once leading punctuation is dropped. */
    private final Map<String, OptionName> joinableStems = new HashMap<>();

    /** One bit for each first character, modulo 64, which rules out most positional arguments without a look-up. */
    private long firstCharacters;

    private int longest;

    public OptionNameTable(Syntax syntax, @Nullable OptionNameTable above) {
        this.syntax = syntax;
        this.above = above;
        this.abbreviable = syntax.abbreviations() ? new TreeMap<>() : null;
        this.firstCharacters = above == null ? 0 : above.firstCharacters;
        this.longest = above == null ? 0 : above.longest;
    }

    public void add(OptionName name) {
        String key = keyOf(name.text);
        own.put(key, name);
        firstCharacters |= 1L << key.charAt(0);
        longest = Math.max(longest, key.length());
        if (abbreviable != null && key.startsWith("--")) {
            abbreviable.put(key, name);
        }
        if (name.isJoinable()) {
            int punctuation = Math.min(key.length() - Texts.stem(key).length(), key.length() - 1);
            for (int start = 1; start <= punctuation; start++) {
                joinableStems.putIfAbsent(key.substring(start), name);
            }
        }
    }

    /** Adds a variant of each name for every other prefix, unless that name is taken. */
    public void addPrefixVariants() {
        if (syntax.prefixes().size() < 2) {
            return;
        }
        for (OptionName name : List.copyOf(own.values())) {
            String prefix = prefixOf(name.text);
            if (prefix == null) {
                continue;
            }
            int start = prefix.length();
            while (name.text.startsWith(prefix, start) && start + prefix.length() < name.text.length()) {
                start += prefix.length();
            }
            for (String other : syntax.prefixes()) {
                String variant = other + name.text.substring(start);
                if (!other.equals(prefix) && !own.containsKey(keyOf(variant))) {
                    add(new OptionName(variant, name.role, name.slot, false, name.successor));
                }
            }
        }
    }

    /** The longest prefix that an argument begins with, if more follows it. */
    public @Nullable String prefixOf(String argument) {
        String found = null;
        List<String> prefixes = syntax.prefixes();
        for (int i = 0; i < prefixes.size(); i++) {
            String prefix = prefixes.get(i);
            if (argument.length() > prefix.length()
                    && argument.startsWith(prefix)
                    && (found == null || prefix.length() > found.length())) {
                found = prefix;
            }
        }
        return found;
    }

    /** False only if no name begins as the argument does. */
    public boolean mayBegin(String argument) {
        return !argument.isEmpty() && (syntax.ignoreCase() || (firstCharacters & (1L << argument.charAt(0))) != 0);
    }

    public int longest() {
        return longest;
    }

    public @Nullable OptionName find(String text) {
        if (text.length() > longest) {
            return null;
        }
        String key = keyOf(text);
        OptionName name = own.get(key);
        for (OptionNameTable table = above; name == null && table != null; table = table.above) {
            name = table.own.get(key);
            name = name != null && name.isInherited() ? name : null;
        }
        return name;
    }

    /** A joinable name; if {@code bare}, also one written without its leading punctuation. */
    public @Nullable OptionName findJoinable(String text, boolean bare) {
        OptionName name = find(text);
        name = name != null && name.isJoinable() ? name : null;
        for (OptionNameTable table = this; bare && name == null && table != null; table = table.above) {
            name = table.joinableStems.get(keyOf(text));
            name = name != null && (table == this || name.isInherited()) ? name : null;
        }
        return name;
    }

    /**
     * Returns one name for each option that the text abbreviates. A hidden option counts only if it is the sole match.
     */
    public List<OptionName> startedBy(String text) {
        String key = keyOf(text);
        List<OptionName> shown = new ArrayList<>();
        List<OptionName> hidden = new ArrayList<>();
        for (OptionNameTable table = this; table != null && table.abbreviable != null; table = table.above) {
            for (Map.Entry<String, OptionName> entry :
                    table.abbreviable.tailMap(key).entrySet()) {
                OptionName name = entry.getValue();
                if (!entry.getKey().startsWith(key) || shown.size() > MOST_CANDIDATES) {
                    break;
                }
                List<OptionName> found = name.isHidden() ? hidden : shown;
                if (find(name.text) == name
                        && found.size() <= MOST_CANDIDATES
                        && found.stream().noneMatch(name::means)) {
                    found.add(name);
                }
            }
        }
        return shown.isEmpty() && hidden.size() == 1 ? hidden : shown;
    }

    /** Returns every name that {@link #find} accepts, the command's own first. */
    public List<OptionName> inScope() {
        List<OptionName> names = new ArrayList<>();
        for (OptionNameTable table = this; table != null; table = table.above) {
            for (OptionName name : table.own.values()) {
                if (find(name.text) == name) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    public List<String> declaredTexts(Role role) {
        List<String> texts = new ArrayList<>();
        for (OptionName name : inScope()) {
            if (name.role == role && name.declared) {
                texts.add(name.text);
            }
        }
        return List.copyOf(texts);
    }

    public boolean arePrefixFree() {
        List<String> sorted = sortedOptionNames();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).startsWith(sorted.get(i - 1))) {
                return false;
            }
        }
        return true;
    }

    public String commonPrefix() {
        List<String> sorted = sortedOptionNames();
        if (sorted.isEmpty()) {
            return "";
        }
        String first = sorted.get(0);
        String last = sorted.get(sorted.size() - 1);
        int end = 0;
        while (end < first.length() && first.codePointAt(end) == last.codePointAt(end)) {
            end += Character.charCount(first.codePointAt(end));
        }
        return first.substring(0, end);
    }

    /** Normalizes an option name, command name or literal for comparison. */
    public String keyOf(String text) {
        return syntax.ignoreCase() ? Texts.fold(text) : text;
    }

    private List<String> sortedOptionNames() {
        return inScope().stream()
                .filter(name -> name.slot != null && name.declared)
                .map(name -> keyOf(name.text))
                .sorted()
                .toList();
    }
}
