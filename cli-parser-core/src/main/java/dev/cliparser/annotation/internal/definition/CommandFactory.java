package dev.cliparser.annotation.internal.definition;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.Synopsis;
import dev.cliparser.Syntax;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.ComponentType;
import dev.cliparser.annotation.internal.model.NestingContext;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.annotation.internal.model.RecordModel;
import dev.cliparser.annotation.internal.model.ValueTypeResolver;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the command that a record declares, and maps the builder's definition errors back to record components. */
public final class CommandFactory {
    private final Map<List<String>, String> locations = new HashMap<>();
    private final Map<List<String>, String> generated = new HashMap<>();
    private final ValueTypeResolver types;
    private final RecordErrors errors;
    private Syntax syntax = Syntax.DEFAULT;

    private CommandFactory(ValueTypeResolver types, RecordErrors errors) {
        this.types = types;
        this.errors = errors;
    }

    public static Command write(RecordModel root, ValueTypeResolver types, RecordErrors errors) {
        CommandFactory writer = new CommandFactory(types, errors);
        Command.Builder builder = writer.command(root, List.of());
        Command command;
        try {
            command = builder.build();
        } catch (RuntimeException e) {
            // A catch clause loads its class even if nothing is thrown.
            if (!(e instanceof DefinitionException invalid)) {
                throw e;
            }
            for (Mistake mistake : invalid.mistakes()) {
                writer.locate(mistake);
            }
            throw errors.toException();
        }
        errors.throwIfAny();
        return command;
    }

    private Command.Builder command(RecordModel model, List<String> path) {
        locations.put(path, model.location());
        AnnotationAttributes attributes = model.command();
        Command.Builder command = Command.builder(model.commandName());
        for (String name : attributes.nonDefaultNames()) {
            switch (name) {
                case "aliases" -> command.aliases(attributes.texts(name));
                case "description" -> command.description(attributes.text(name));
                case "details" -> command.details(attributes.text(name));
                case "section" -> command.section(attributes.text(name));
                case "terminal" -> command.terminal();
                case "confirm" -> command.confirm(attributes.text(name));
                case "envPrefix" -> command.envPrefix(attributes.text(name));
                case "header" -> command.header(attributes.text(name));
                case "footer" -> command.footer(attributes.text(name));
                case "examples" -> command.examples(attributes.texts(name));
                case "usage" -> command.usage(attributes.text(name));
                case "hidden" -> command.hidden();
                case "deprecated" -> command.deprecated(attributes.text(name));
                case "optionsFirst" -> command.optionsFirst();
                case "defaultCommand" -> command.defaultCommand(attributes.text(name));
                case "commandOptional" -> command.commandOptional();
                case "chain" -> command.chain();
                case "properties" -> addProperties(command, attributes.texts(name), model.location());
                case "version" -> command.version(attributes.text(name));
                case "ordered" -> command.ordered();
                case "syntax" -> {
                    syntax = syntax(attributes.nested(name).get(0));
                    command.syntax(syntax);
                }
                case "helpNames" -> command.helpNames(attributes.texts(name));
                case "versionNames" -> command.versionNames(attributes.texts(name));
                default -> {} // Applied above and below.
            }
        }
        ParameterCollector members = new ParameterCollector(command, errors);
        addParameters(members, model, "", false, null, path);
        if (model.hasGroups() || attributes.isNonDefault("ordered") || attributes.isNonDefault("groups")) {
            addGrammar(command, model, new SynopsisGenerator(members.byKey, syntax, errors), path);
        }
        for (Synopsis alternative : NestingContext.synopsisOf(attributes)) {
            command.synopsis(alternative);
        }
        for (ComponentModel.Subcommands subcommands : model.subcommands()) {
            addSubcommands(command, attributes, subcommands, path);
        }
        return command;
    }

    private void addParameters(
            ParameterCollector members,
            RecordModel model,
            String section,
            boolean inGroup,
            @Nullable String group,
            List<String> path) {
        for (ComponentModel part : model.parts()) {
            if (part instanceof ComponentModel.Value value && !value.literal()) {
                ParameterFactory writer = new ParameterFactory(value, section, types, errors);
                if (members.add(value, value.isArgument() ? writer.argument() : writer.option(model, inGroup), group)) {
                    locations.put(
                            below(path, value.isArgument() ? "arguments" : "options", value.key()), part.location());
                }
            } else if (part instanceof ComponentModel.OptionSet set) {
                String heading = set.section().isEmpty() ? section : set.section();
                addParameters(members, set.model(), heading, inGroup, group, path);
            } else if (part instanceof ComponentModel.Group inner) {
                String heading = inner.attributes().isNonDefault("section")
                        ? inner.attributes().text("section")
                        : section;
                for (ComponentModel.Branch branch : inner.branches()) {
                    String key = branch.key() != null ? branch.key() : inner.key() != null ? inner.key() : group;
                    addParameters(members, branch.model(), heading, true, key, path);
                }
            }
        }
    }

    private void addGrammar(Command.Builder command, RecordModel model, SynopsisGenerator writer, List<String> path) {
        AnnotationAttributes attributes = model.command();
        String synopsis = writer.sequence(model, attributes.isNonDefault("ordered"));
        if (NestingContext.synopsisOf(attributes).isEmpty() && !synopsis.isEmpty()) {
            command.synopsis(synopsis);
            generated.put(below(path, "synopsis", "0"), synopsis);
        }
        for (Map.Entry<String, SynopsisGenerator.Named> entry : writer.groups.entrySet()) {
            SynopsisGenerator.Named group = entry.getValue();
            command.group(entry.getKey(), group.synopsis());
            locations.put(below(path, "groups", entry.getKey()), group.location());
            if (group.generated()) {
                generated.put(
                        below(path, "groups", entry.getKey()), group.synopsis().pattern());
            }
        }
        Set<String> declared = new HashSet<>();
        for (AnnotationAttributes group : attributes.nested("groups")) {
            String key = group.text("key");
            if (key.isEmpty()) {
                errors.add(model.location(), "record.group-key");
            } else if (!declared.add(key)) {
                errors.add(model.location(), "record.group-twice", key);
            } else if (!writer.groups.containsKey(key)) {
                command.group(key, group.describing(group.text("value")));
            }
        }
    }

    private void addSubcommands(
            Command.Builder command, AnnotationAttributes own, ComponentModel.Subcommands part, List<String> path) {
        ComponentType componentType = part.componentType();
        for (RecordModel model : part.models()) {
            command.command(command(model, below(path, "commands", model.commandName())));
        }
        if (componentType == null) {
            return;
        }
        // A component that cannot hold the records in 'subcommands' is empty for those, whatever the line needs.
        boolean holdsAll = !own.isNonDefault("subcommands") || !RecordTypes.isSealed(componentType.element);
        if (!holdsAll && !componentType.showsAbsence() && !componentType.isList()) {
            errors.add(part.location(), "record.subcommands-beside", componentType.element.getSimpleName());
        }
        if (componentType.isList()) {
            command.chain();
        } else if (own.isNonDefault("chain")) {
            errors.add(part.location(), "record.chain", componentType.element.getSimpleName());
        }
        if (componentType.showsAbsence()) {
            if (holdsAll
                    && !own.isNonDefault("defaultCommand")
                    && !part.models().isEmpty()) {
                command.commandOptional();
            }
        } else if (own.isNonDefault("commandOptional")
                && !own.isNonDefault("defaultCommand")
                && componentType.isSingle()) {
            errors.add(part.location(), "record.command-optional", componentType.element.getSimpleName());
        }
    }

    private void addProperties(Command.Builder command, String[] pairs, String location) {
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                command.properties(Map.of(pair.substring(0, equals), pair.substring(equals + 1)));
            } else {
                errors.add(location, "record.bad-property", pair);
            }
        }
    }

    private static Syntax syntax(AnnotationAttributes attributes) {
        Syntax syntax = Syntax.DEFAULT
                .withClusters(!attributes.isNonDefault("clusters"))
                .withAbbreviations(attributes.isNonDefault("abbreviations"))
                .withIgnoreCase(attributes.isNonDefault("ignoreCase"))
                .withArgFiles(attributes.isNonDefault("argFiles"));
        if (attributes.isNonDefault("separators")) {
            syntax = syntax.withSeparators(attributes.texts("separators"));
        }
        if (attributes.isNonDefault("shortSeparators")) {
            syntax = syntax.withShortSeparators(attributes.texts("shortSeparators"));
        }
        if (attributes.isNonDefault("prefixes")) {
            syntax = syntax.withPrefixes(attributes.texts("prefixes"));
        }
        return attributes.get("repeats") instanceof Syntax.Repeats repeats ? syntax.withRepeats(repeats) : syntax;
    }

    private void locate(Mistake found) {
        // The author has never seen a generated pattern, so the message quotes it for the column to make sense.
        String pattern = found.offset() < 0 ? null : generated.get(found.path());
        Mistake mistake = pattern == null
                ? found
                : new Mistake(
                        found.path(),
                        found.offset(),
                        null,
                        MessageFormatter.english("record.in-generated", found.message(), pattern));
        for (int length = mistake.path().size(); length >= 0; length--) {
            String location = locations.get(mistake.path().subList(0, length));
            if (location != null) {
                boolean isParameter =
                        length > 0 && !mistake.path().get(length - 2).equals("commands");
                if (!isParameter || !errors.isFaulty(location)) {
                    errors.add(mistake.at(location));
                }
                return;
            }
        }
    }

    private static List<String> below(List<String> path, String kind, String key) {
        List<String> longer = new ArrayList<>(path);
        longer.add(kind);
        longer.add(key);
        return longer;
    }
}
