package dev.cliparser.internal.grammar;

import dev.cliparser.Syntax;
import dev.cliparser.internal.grammar.OptionName.Role;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One validated command, with its look-up tables. Only {@code internal.compile} writes to it. */
public final class CompiledCommand {
    public final CommandSpec command;
    public final @Nullable CompiledCommand parent;
    public final Syntax syntax;
    public final OptionNameTable names;
    public final SlotLayout shape = new SlotLayout(false);
    public final List<Slot> arguments = new ArrayList<>();
    public final List<Slot> catchAlls = new ArrayList<>();
    public final List<Slot> joinables = new ArrayList<>();
    public final List<CompiledCommand> children = new ArrayList<>();

    /** By name and alias, as {@link OptionNameTable#keyOf} gives them. */
    public final NavigableMap<String, CompiledCommand> childrenByName = new TreeMap<>();

    /** By text, as {@link OptionNameTable#keyOf} gives it. */
    public final Map<String, Slot> literals = new LinkedHashMap<>();

    /** The options of parent commands that this command's synopsis refers to. */
    public final List<Slot> inheritedInPattern = new ArrayList<>();

    private final Map<String, Slot> slotsByKey = new HashMap<>();

    /** The synopsis; null if there is none. */
    public @Nullable SynopsisNode pattern;

    public @Nullable CompiledCommand defaultChild;
    /** Null unless the command asks for confirmation. */
    public @Nullable Question question;

    public int minWords;
    public int maxWords;
    public boolean hasGreedyArgument;

    /** Whether some positional argument is matched by its content, and not only by its position. */
    public boolean hasContentMatchedArgument;

    /**
     * After this many positional arguments, all further ones go to the last parameter, a plain list, and can share a
     * token.
     */
    public int wordsBeforeRun = Integer.MAX_VALUE;

    public boolean hasJoinableOption;

    /** The option in scope that {@code -5} stands for. */
    public @Nullable OptionName numeric;

    /** Compiled on first use, since most parses do not need it. */
    private volatile @Nullable Automaton automaton;

    private volatile @Nullable Automaton automatonWithDashes;

    public CompiledCommand(CommandSpec command, @Nullable CompiledCommand parent, OptionNameTable above) {
        this.command = command;
        this.parent = parent;
        this.syntax = command.effectiveSyntax();
        this.names = new OptionNameTable(syntax, above);
    }

    public Slot addSlot(String key, @Nullable ParameterSpec parameter) {
        Slot slot = new Slot(this, shape.members.size(), key, parameter);
        shape.add(slot);
        slotsByKey.putIfAbsent(key, slot);
        return slot;
    }

    public @Nullable Slot slot(String key) {
        return slotsByKey.get(key);
    }

    /** Looks a key up in this command, and then in those above it. */
    public @Nullable Slot nearestSlot(String key) {
        Slot slot = slot(key);
        return slot != null || parent == null ? slot : parent.nearestSlot(key);
    }

    public @Nullable CompiledCommand child(String name) {
        return childrenByName.isEmpty() ? null : childrenByName.get(names.keyOf(name));
    }

    public @Nullable Slot literal(String word) {
        return literals.isEmpty() ? null : literals.get(names.keyOf(word));
    }

    public @Nullable Slot catchAllFor(String word) {
        for (Slot slot : catchAlls) {
            if (slot.allows(word)) {
                return slot;
            }
        }
        return null;
    }

    public List<String> shownChildNames(boolean withAliases) {
        List<String> shown = new ArrayList<>();
        for (CompiledCommand child : children) {
            if (!child.command.hidden) {
                shown.add(child.command.name);
                shown.addAll(withAliases ? child.command.aliases : List.of());
            }
        }
        return shown;
    }

    public Automaton automaton() {
        Automaton compiled = automaton;
        if (compiled == null) {
            compiled = new Automaton(
                    pattern != null ? pattern : SynopsisNode.ofArguments(arguments), command.ordered, false);
            automaton = compiled;
        }
        return compiled;
    }

    /** The automaton for a command line that has {@code --}; null if the synopsis gives that no place. */
    public @Nullable Automaton automatonWithDashes() {
        if (automatonWithDashes == null && pattern != null && pattern.hasDashes) {
            automatonWithDashes = new Automaton(pattern, command.ordered, true);
        }
        return automatonWithDashes;
    }

    public CompiledCommand root() {
        return parent == null ? this : parent.root();
    }

    /** This and every command below it. */
    public List<CompiledCommand> subtree() {
        List<CompiledCommand> scopes = new ArrayList<>(List.of(this));
        for (int i = 0; i < scopes.size(); i++) {
            scopes.addAll(scopes.get(i).children);
        }
        return scopes;
    }

    public @Nullable CompiledCommand descend(String path) {
        CompiledCommand scope = this;
        for (String name : path.split(" ", -1)) {
            scope = scope == null || name.isEmpty() ? scope : scope.child(name);
        }
        return scope;
    }

    public List<String> helpNames() {
        return names.declaredTexts(Role.HELP);
    }

    public List<String> literalKeys() {
        List<String> keys = new ArrayList<>();
        for (Slot slot : literals.values()) {
            keys.add(slot.key);
        }
        return List.copyOf(keys);
    }

    public List<String> memberKeys(@Nullable String group) {
        Slot slot = group == null ? null : slot(group);
        return group == null
                ? shape.keys()
                : slot != null && slot.isGroup() ? slot.shape().keys() : List.of();
    }

    public boolean repeats(String group) {
        Slot slot = slot(group);
        return slot != null && slot.isGroup() && slot.list;
    }

    public boolean needs(String key) {
        Slot slot = slot(key);
        return slot != null
                && (slot.inPattern ? slot.onEveryPath : slot.parameter != null && slot.parameter.isRequired());
    }
}
