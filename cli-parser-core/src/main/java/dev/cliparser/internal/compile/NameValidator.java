package dev.cliparser.internal.compile;

import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.OptionName.Role;
import dev.cliparser.internal.grammar.OptionNameTable;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills the option name tables, and reports names that are malformed or declared twice. */
final class NameValidator {
    private final DefinitionErrors errors;
    private final @Nullable List<String> helpNames;
    private final @Nullable List<String> versionNames;

    NameValidator(DefinitionErrors errors, @Nullable List<String> helpNames, @Nullable List<String> versionNames) {
        this.errors = errors;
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

    OptionNameTable builtIns(CommandSpec root) {
        OptionNameTable table = new OptionNameTable(root.effectiveSyntax(), null);
        for (String text : helpNames != null ? helpNames : List.of("-h", "--help")) {
            addBuiltIn(root, table, new OptionName(text, Role.HELP, null, true, null), "help-names");
        }
        if (root.version != null) {
            for (String text : versionNames != null ? versionNames : List.of("-V", "--version")) {
                addBuiltIn(root, table, new OptionName(text, Role.VERSION, null, true, null), "version-names");
            }
        }
        table.addPrefixVariants();
        return table;
    }

    private void addBuiltIn(CommandSpec root, OptionNameTable table, OptionName name, String key) {
        OptionName taken = table.find(name.text);
        if (!isTypable(name.text)) {
            errors.add(root, key, new DeferredMessage("definition.name-wrong", name.text));
        } else if (taken == null || !isUserDefined(taken)) {
            table.add(name);
        } else if (isUserDefined(name)) {
            errors.add(root, key, new DeferredMessage("definition.name-twice", name.text, ownerOf(taken)));
        }
    }

    void addNames(Slot slot) {
        ParameterSpec option = slot.option();
        boolean negated = false;
        for (String text : option.effectiveNames()) {
            negated |= addWithNegation(slot, text, null, "names");
        }
        if (option.negatable && !negated) {
            errors.add(slot.scope.command, option, "negatable", new DeferredMessage("definition.negatable-name"));
        }
        for (String text : option.oldNames) {
            addWithNegation(slot, text, option.displayName(), "old-names");
        }
        if (option.numeric) {
            OptionName other = slot.scope.numeric;
            if (other != null) {
                errors.add(
                        slot.scope.command,
                        option,
                        "numeric",
                        new DeferredMessage("definition.numeric-twice", ownerOf(other)));
            }
            slot.scope.numeric = new OptionName(option.displayName(), Role.PLAIN, slot, true, null);
        }
    }

    /** Returns whether the name also has a {@code --no-} form. */
    private boolean addWithNegation(Slot slot, String text, @Nullable String successor, String key) {
        boolean negated = add(slot, new OptionName(text, Role.PLAIN, slot, true, successor), key)
                && slot.option().negatable
                && (Texts.stem(text).length() > 1 || text.startsWith("--"));
        if (negated) {
            String negatedSuccessor = successor == null ? null : negation(successor);
            add(slot, new OptionName(negation(text), Role.NEGATION, slot, true, negatedSuccessor), "negatable");
        }
        return negated;
    }

    private static String negation(String name) {
        String stem = Texts.stem(name);
        return name.substring(0, name.length() - stem.length()) + "no-" + stem;
    }

    private boolean add(Slot slot, OptionName name, String key) {
        OptionName taken = slot.scope.names.find(name.text);
        DeferredMessage mistake = null;
        if (!isTypable(name.text)) {
            mistake = new DeferredMessage("definition.name-wrong", name.text);
        } else if (taken != null && taken.declared && isUserDefined(taken)) {
            mistake = new DeferredMessage("definition.name-twice", name.text, ownerOf(taken));
        }
        if (mistake == null) {
            slot.scope.names.add(name);
        } else {
            errors.add(slot.scope.command, slot.option(), key, mistake);
        }
        return mistake == null;
    }

    /**
     * Whether the definition declares this name. Only the default help and version names may be taken over by an
     * option.
     */
    private boolean isUserDefined(OptionName name) {
        return name.slot != null || (name.role == Role.HELP ? helpNames : versionNames) != null;
    }

    private static DeferredMessage ownerOf(OptionName name) {
        if (name.slot == null) {
            return new DeferredMessage("phrase.quoted", name.role == Role.HELP ? "help-names" : "version-names");
        }
        return new DeferredMessage("definition.option-of", name.slot.key, name.slot.scope.command);
    }
}
