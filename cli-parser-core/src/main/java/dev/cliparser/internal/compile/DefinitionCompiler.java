package dev.cliparser.internal.compile;

import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.OptionNameTable;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import org.jspecify.annotations.Nullable;

/** Validates a whole definition, command by command, and compiles it to the grammar. */
public final class DefinitionCompiler {
    static final int MOST_LEVELS = 64;

    private final DefinitionErrors errors;
    private final NameValidator nameValidator;

    private DefinitionCompiler(DefinitionErrors errors, NameValidator nameValidator) {
        this.errors = errors;
        this.nameValidator = nameValidator;
    }

    /** Returns the compiled root command, or throws with every definition error, including those passed in. */
    public static CompiledCommand check(CommandSpec root, DefinitionErrors errors) {
        if (root.effectiveSyntax().prefixes().contains("")
                || root.effectiveSyntax().separators().contains("")
                || root.effectiveSyntax().shortSeparators().contains("")) {
            errors.add(root, "syntax", new DeferredMessage("definition.syntax-empty"));
            errors.throwIfAny();
        }
        if (root.terminal || root.section != null) {
            String key = root.terminal ? "terminal" : "section";
            errors.add(root, key, new DeferredMessage("definition.subcommand-only", key));
        }
        NameValidator nameValidator = new NameValidator(errors, root.helpNames, root.versionNames);
        CompiledCommand scope =
                new DefinitionCompiler(errors, nameValidator).compile(root, null, nameValidator.builtIns(root));
        errors.throwIfAny();
        return scope;
    }

    /** Limits the nesting of commands, which also stops a builder that was added to itself. */
    public static void checkDepth(int depth) {
        if (depth > MOST_LEVELS) {
            throw MessageFormatter.mistake(new DeferredMessage("definition.too-deep", MOST_LEVELS));
        }
    }

    private CompiledCommand compile(CommandSpec command, @Nullable CompiledCommand parent, OptionNameTable above) {
        CompiledCommand scope = new CompiledCommand(command, parent, above);
        scope.hasJoinableOption = parent != null && parent.hasJoinableOption;
        if (parent != null && parent.numeric != null && parent.numeric.slot().option().global) {
            scope.numeric = parent.numeric;
        }
        for (ParameterSpec option : command.options) {
            nameValidator.addNames(addSlot(scope, option));
            scope.hasJoinableOption |= option.joinable;
        }
        scope.names.addPrefixVariants();
        for (ParameterSpec argument : command.arguments) {
            addArgument(scope, addSlot(scope, argument));
        }
        if (!command.synopsis.isEmpty() || !command.groups.isEmpty() || command.ordered) {
            SynopsisCompiler.check(scope, errors);
        }
        for (Slot slot : scope.shape.members) {
            ParameterSpec option = slot.option;
            if (option != null
                    && !(option.requires.isEmpty() && option.conflicts.isEmpty() && option.overrides.isEmpty())) {
                new RelationCompiler(slot, errors).run();
            }
        }
        if (command.confirm != null) {
            QuestionCompiler.compile(scope, command.confirm, errors);
        }
        for (CommandSpec child : command.commands) {
            addChild(scope, compile(child, scope, scope.names));
        }
        findDefaultChild(scope);
        return scope;
    }

    private Slot addSlot(CompiledCommand scope, ParameterSpec parameter) {
        if (scope.slot(parameter.key) != null) {
            errors.add(scope.command, parameter, "", new DeferredMessage("definition.key-twice", parameter.key));
        }
        Slot slot = scope.addSlot(parameter.key, parameter);
        new ParameterCompiler(slot, errors).run();
        return slot;
    }

    private static void addArgument(CompiledCommand scope, Slot slot) {
        ParameterSpec argument = slot.parameter();
        scope.arguments.add(slot);
        scope.hasGreedyArgument |= argument.greedy;
        scope.hasContentMatchedArgument |= argument.greedy || argument.match != null || slot.isCatchAll();
        if (argument.joinable) {
            scope.joinables.add(slot);
        }
        boolean plainList = argument.isMultiple()
                && argument.separator == null
                && !scope.hasContentMatchedArgument
                && scope.command.synopsis.isEmpty();
        scope.wordsBeforeRun =
                plainList && scope.maxWords != Integer.MAX_VALUE ? scope.arguments.size() : Integer.MAX_VALUE;
        if (slot.isCatchAll()) {
            scope.catchAlls.add(slot);
            return;
        }
        scope.minWords += argument.isRequired() ? 1 : 0;
        scope.maxWords =
                argument.isMultiple() || scope.maxWords == Integer.MAX_VALUE ? Integer.MAX_VALUE : scope.maxWords + 1;
    }

    private void addChild(CompiledCommand scope, CompiledCommand child) {
        scope.children.add(child);
        addChildName(scope, child, child.command.name, "");
        for (String alias : child.command.aliases) {
            addChildName(scope, child, alias, "aliases");
        }
    }

    private void addChildName(CompiledCommand scope, CompiledCommand child, String name, String key) {
        OptionName option = scope.names.find(name);
        if (!NameValidator.isTypable(name)) {
            errors.add(child.command, key, new DeferredMessage("definition.name-wrong", name));
        } else if (scope.childrenByName.putIfAbsent(scope.names.keyOf(name), child) != null) {
            errors.add(child.command, key, new DeferredMessage("definition.command-twice", name));
        } else if ((option != null && option.slot != null) || scope.literal(name) != null) {
            errors.add(child.command, key, new DeferredMessage("definition.command-shadowed", name));
        }
    }

    private void findDefaultChild(CompiledCommand scope) {
        String name = scope.command.defaultCommand;
        if (name == null) {
            return;
        }
        scope.defaultChild = scope.child(name);
        if (scope.defaultChild == null) {
            DeferredMessage message = new DeferredMessage("definition.default-command", name)
                    .suggesting(name, scope.childrenByName.keySet());
            errors.add(scope.command, "default-command", message);
        }
    }
}
