package dev.cliparser.internal.check;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.internal.grammar.Name;
import dev.cliparser.internal.grammar.NameTable;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills the name tables, and finds names that cannot be typed or are used twice. */
final class NameCheck {
    private final Mistakes mistakes;
    private final @Nullable List<String> helpNames;
    private final @Nullable List<String> versionNames;

    NameCheck(Mistakes mistakes, @Nullable List<String> helpNames, @Nullable List<String> versionNames) {
        this.mistakes = mistakes;
        this.helpNames = helpNames;
        this.versionNames = versionNames;
    }

    static boolean isTypable(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
                return false;
            }
        }
        return !name.isEmpty() && !name.equals("-") && !name.equals("--");
    }

    NameTable builtIns(Command root) {
        NameTable table = new NameTable(root.syntax(), null);
        for (String text : helpNames != null ? helpNames : List.of("-h", "--help")) {
            addBuiltIn(root, table, new Name(text, Name.HELP, null, true), "help-names");
        }
        if (root.version() != null) {
            for (String text : versionNames != null ? versionNames : List.of("-V", "--version")) {
                addBuiltIn(root, table, new Name(text, Name.VERSION, null, true), "version-names");
            }
        }
        table.addPrefixVariants();
        return table;
    }

    private void addBuiltIn(Command root, NameTable table, Name name, String key) {
        Name taken = table.find(name.text);
        if (!isTypable(name.text)) {
            mistakes.add(root, key, new Phrase("definition.name-wrong", name.text));
        } else if (taken == null || !isAuthors(taken)) {
            table.add(name);
        } else if (isAuthors(name)) {
            mistakes.add(root, key, new Phrase("definition.name-twice", name.text, ownerOf(taken)));
        }
    }

    void addNames(Slot slot) {
        Option<?> option = slot.option();
        boolean negated = false;
        for (String text : option.names()) {
            if (add(slot, new Name(text, Name.PLAIN, slot, true), "names") && option.negatable()) {
                String stem = Texts.stem(text);
                if (stem.length() > 1 || text.startsWith("--")) {
                    String negation = text.substring(0, text.length() - stem.length()) + "no-" + stem;
                    add(slot, new Name(negation, Name.NEGATION, slot, true), "negatable");
                    negated = true;
                }
            }
        }
        if (option.negatable() && !negated) {
            mistakes.add(slot.scope.command, option, "negatable", new Phrase("definition.negatable-name"));
        }
    }

    private boolean add(Slot slot, Name name, String key) {
        Name taken = slot.scope.names.find(name.text);
        Phrase mistake = null;
        if (!isTypable(name.text)) {
            mistake = new Phrase("definition.name-wrong", name.text);
        } else if (taken != null && taken.declared && isAuthors(taken)) {
            mistake = new Phrase("definition.name-twice", name.text, ownerOf(taken));
        }
        if (mistake == null) {
            slot.scope.names.add(name);
        } else {
            mistakes.add(slot.scope.command, slot.option(), key, mistake);
        }
        return mistake == null;
    }

    /** Only the default names of help and the version give way. */
    private boolean isAuthors(Name name) {
        return name.slot != null || (name.role == Name.HELP ? helpNames : versionNames) != null;
    }

    private static Phrase ownerOf(Name name) {
        if (name.slot == null) {
            return new Phrase("phrase.quoted", name.role == Name.HELP ? "help-names" : "version-names");
        }
        return new Phrase("definition.option-of", name.slot.key, name.slot.scope.command);
    }
}
