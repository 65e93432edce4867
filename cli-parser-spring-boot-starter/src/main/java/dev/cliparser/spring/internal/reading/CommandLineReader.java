package dev.cliparser.spring.internal.reading;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Help;
import dev.cliparser.Inputs;
import dev.cliparser.Inputs.Property;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.Version;
import dev.cliparser.completion.Completion;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.model.PendingValue;
import dev.cliparser.internal.terminal.ConfirmsLater;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.CliPropertySources;
import dev.cliparser.spring.internal.env.CommandLineProperties;
import dev.cliparser.spring.internal.env.LinkedValue;
import dev.cliparser.spring.internal.env.SpringArguments;
import dev.cliparser.spring.internal.reading.ValueSources.Awaited;
import dev.cliparser.spring.internal.support.BeanCompleter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

/**
 * The only code in the starter that calls the parser. It prints and publishes nothing, and it prompts and runs
 * callbacks only when no source of values is still to come.
 */
public final class CommandLineReader {
    /** A command's properties could undo the choice of that command, and so on for ever. */
    private static final int MOST_PARSES = 3;

    private final List<String> allArguments;

    /** For a completion request, these are the arguments before the cursor. */
    private final List<String> arguments;

    // The latest parse, and what it was given.
    private @Nullable Analysis analysis;
    private @Nullable PropertyLookup properties;
    private Map<Option<?>, Property> settingValues = Map.of();
    private Inputs inputs = Inputs.system();

    // The sources that it has chosen, which the next parse starts with.
    private List<Command> commands = List.of();
    private CommandLineProperties chosen;
    private CommandLineProperties latest = CommandLineProperties.of(null);
    private @Nullable UserSettings settings;

    public CommandLineReader(List<String> arguments) {
        this.allArguments = arguments;
        this.arguments = BuiltInNames.isCompletionRequest(arguments)
                ? arguments.subList(1, Math.max(1, arguments.size() - 1))
                : arguments;
        this.chosen = CommandLineProperties.of(SpringArguments.properties(this.arguments));
    }

    public List<String> arguments() {
        return allArguments;
    }

    /** The latest analysis, even if a callback has then failed; null before the first. */
    public @Nullable Analysis analysis() {
        return analysis;
    }

    /** The properties whose values the latest parse has left for the context's binder to judge. */
    public Set<String> doubts() {
        return properties == null || properties.binding == null ? Set.of() : properties.binding.doubts;
    }

    public Reading read(Definition definition, ValueSources sources) {
        Analysis found = analyze(definition, sources, false);
        boolean isFinal =
                sources.await(Awaited.NOTHING) || (sources.await(Awaited.CONTEXT) && !definition.hasLinkedParameters());
        if (BuiltInNames.askAboutDefinition(found.foreignArguments(), definition.tool() != null)) {
            return readingOf(found, null, definition, sources);
        } else if (isFinal) {
            return finish(found, definition, sources);
        }
        Outcome certain = sources.await(Awaited.BOOT) ? certainOutcome(found, definition, sources) : null;
        return readingOf(found, certain, definition, sources);
    }

    /**
     * Reads again if an early reading rests on a guess and config files may depend on it, this time with a look into
     * them. They tell whether an argument is a subcommand, or the value of a positional argument that has none there.
     */
    public Reading confirm(Reading early, Definition definition, ValueSources sources, Set<String> addedProfiles) {
        if (!Objects.requireNonNull(properties).hasGuessed() || !definition.choosesConfigFiles()) {
            return early;
        }
        CliPropertySources trial = sources.properties().preview(early.properties());
        addedProfiles.forEach(trial.environment()::addActiveProfile);
        Stream.of(sources.properties().environment().getActiveProfiles())
                .forEach(trial.environment()::addActiveProfile);
        return ConfigFiles.load(trial) != null
                ? early
                : read(definition, sources.copy(Awaited.CONTEXT, trial, definition.root()));
    }

    /** Parses again, with the properties as they are now. It prompts for nothing and runs no callback. */
    public Analysis reanalyze(Definition definition, ValueSources sources) {
        return analyze(definition, sources, false);
    }

    /** The values before the cursor of a completion request. It prompts for nothing and runs no callback. */
    public Reading readBeforeCursor(Definition definition, ValueSources sources) {
        return readingOf(analyze(definition, sources, true), null, definition, sources);
    }

    /** With the argument at the cursor too, so that a record which requires that value can be made. */
    public Analysis analyzeThroughCursor(Definition definition, ValueSources sources) {
        return new CommandLineReader(allArguments.subList(1, allArguments.size())).analyze(definition, sources, true);
    }

    /** Answers a completion request. Null if the completer needs a property or a bean that is not there yet. */
    public @Nullable String complete(
            Definition definition, ValueSources sources, @Nullable DefaultListableBeanFactory beans) {
        properties = null;
        try {
            String candidates = BeanCompleter.during(
                    beans,
                    () -> Completion.answer(
                            definition.root(), allArguments, before -> analyze(definition, sources, true)));
            return properties != null && properties.hasGuessed() ? null : candidates;
        } catch (PendingValue needed) {
            return null;
        }
    }

    /** Parses with no source of values but these. */
    public static Outcome readAlone(Command root, List<String> arguments, Inputs variables) {
        return root.parse(arguments, variables);
    }

    /** Parses once, and again if the command line turns out to choose other sources than it was given. */
    private Analysis analyze(Definition definition, ValueSources sources, boolean forCompleter) {
        // Help and typos through CliApplication do not wait for the settings file. A completer does.
        boolean withSettings = forCompleter || !sources.await(Awaited.BOOT);
        if (analysis != null) {
            choose(analysis, definition, sources, withSettings);
        }
        boolean asks = CommandTree.haveQuestions(CommandTree.all(definition.root()));
        int parses = 0;
        do {
            properties = new PropertyLookup(definition, sources, chosen, latest, forCompleter);
            inputs = sources.variablesFor(definition.root())
                    .withForeignArguments(new ForeignArguments(definition, sources))
                    .withProperties(properties);
            settingValues = settings == null ? Map.of() : settings.valuesFor(commands, properties, inputs);
            inputs = withSettings && definition.tool() != null ? inputs.withSettings(settingValues::get) : inputs;
            if (asks) {
                inputs = inputs.withPrompter(ConfirmsLater.of(false));
            }
            analysis = definition.root().analyze(arguments, inputs);
        } while (choose(analysis, definition, sources, withSettings) && ++parses < MOST_PARSES);
        return analysis;
    }

    /** Takes up the settings file and the properties that a parse has chosen. Returns whether a value may change. */
    @SuppressWarnings("ReferenceEquality") // The same instance is returned for the same file.
    private boolean choose(Analysis found, Definition definition, ValueSources sources, boolean withSettings) {
        List<Command> entered = new ArrayList<>();
        for (Values values : found.commands()) {
            entered.add(values.command());
        }
        Path file = withSettings ? SettingsLocator.find(definition, found, sources) : null;
        UserSettings loaded =
                file == null ? null : UserSettings.load(file, definition, entered, sources.variables(), settings);
        CommandLineProperties published = CommandLineProperties.ofCommands(found);
        boolean otherSettings = loaded != settings || (loaded != null && !entered.equals(commands));
        boolean otherProperties = !published.commands().equals(chosen.commands())
                || !Objects.equals(published.springArguments(), chosen.springArguments());
        commands = entered;
        chosen = published;
        settings = loaded;
        return otherSettings || (otherProperties && definition.hasLinkedParameters() && withSettings);
    }

    /** Null if the command line is good, asks to be explained, or may yet mean something else. */
    private @Nullable Outcome certainOutcome(Analysis early, Definition definition, ValueSources sources) {
        PropertyLookup lookup = Objects.requireNonNull(properties);
        if (early.isGood() || lookup.hasGuessed() || BuiltInNames.explanationAmong(early.foreignArguments()) != null) {
            return null;
        }
        Outcome outcome = early.toOutcome();
        boolean mayBeSupplied = outcome instanceof UsageError
                && (lookup.wasAsked
                        || CommandTree.havePrompts(commands)
                        || SettingsLocator.find(definition, early, sources) != null
                        || !SettingsLocator.warnings(definition, sources).isEmpty());
        return Certainty.holds(outcome, definition, arguments, mayBeSupplied) ? outcome : null;
    }

    private Reading finish(Analysis found, Definition definition, ValueSources sources) {
        Outcome outcome = found.isGood() ? null : found.toOutcome();
        if (outcome instanceof Help || outcome instanceof Version) {
            return readingOf(found, outcome, definition, sources);
        }
        if (outcome != null && definition.listeners().isEmpty() && !isUnattended(sources)) {
            // What is wrong with the arguments themselves comes first and alone, as through CliApplication.
            Reading early = new CommandLineReader(arguments)
                    .read(definition, sources.copy(Awaited.BOOT, null, definition.root()));
            boolean saysMore =
                    !warnings(definition, sources).isEmpty() || (settings != null && settings.error() != null);
            if (early.outcome() instanceof UsageError error
                    && (saysMore || !error.text().equals(outcome.text()))) {
                return early;
            }
        }
        boolean prompts = CommandTree.havePrompts(commands) && sources.mode().mayPrompt() && !isUnattended(sources);
        if (settings != null && settings.error() != null) {
            outcome = found.refuse(settings.error());
        } else if (!doubts().isEmpty() && (outcome == null || prompts)) {
            return readingOf(found, null, definition, sources);
        } else if (prompts) {
            outcome = definition.root().parse(arguments, inputs.withPrompter(ConfirmsLater.of(true)));
        } else if (outcome == null) {
            outcome = found.toOutcome();
        }
        analysis = outcome.analysis();
        return readingOf(analysis, outcome, definition, sources);
    }

    private List<String> warnings(Definition definition, ValueSources sources) {
        return settings == null ? SettingsLocator.warnings(definition, sources) : settings.warnings();
    }

    private boolean isUnattended(ValueSources sources) {
        return sources.mayStartWithoutArguments()
                && SpringArguments.among(arguments).equals(arguments);
    }

    private Reading readingOf(Analysis found, @Nullable Outcome outcome, Definition definition, ValueSources sources) {
        PropertyBinding binding = Objects.requireNonNull(properties).binding;
        List<LinkedValue> linked = definition.hasLinkedParameters() && !sources.await(Awaited.BOOT)
                ? LinkedValue.in(found, settingValues.keySet(), definition)
                : List.of();
        boolean warns =
                !sources.await(Awaited.BOOT) && (outcome instanceof ParsedArguments || outcome instanceof UsageError);
        List<String> warnings = new ArrayList<>(warns ? warnings(definition, sources) : List.of());
        warnings.addAll(warns && binding != null ? binding.warnings : List.of());
        boolean withoutCommandLine = isUnattended(sources)
                && found.foreignArguments().size() == arguments.size()
                && (settings == null || settings.error() == null);
        List<UsageException> errors = new ArrayList<>();
        latest = chosen.with(linked, binding == null ? Map.of() : binding.written, errors);
        return new Reading(found, outcome, latest, linked, errors, warnings, withoutCommandLine);
    }
}
