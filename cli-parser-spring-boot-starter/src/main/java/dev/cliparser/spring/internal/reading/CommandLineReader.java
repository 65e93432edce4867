package dev.cliparser.spring.internal.reading;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Help;
import dev.cliparser.Inputs;
import dev.cliparser.Inputs.Property;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Prompter;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.Version;
import dev.cliparser.completion.Completion;
import dev.cliparser.internal.model.PendingValue;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.CommandLineProperties;
import dev.cliparser.spring.internal.env.LinkedValue;
import dev.cliparser.spring.internal.env.SpringArguments;
import dev.cliparser.spring.internal.reading.PropertyLookup.Unknown;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    /** The latest parse, whose choices the next one starts from. */
    private @Nullable Parse latest;

    private @Nullable UserSettings settingsFile;

    /** The sources that the command line itself chooses. */
    private record Choices(
            List<Command> commands,
            CommandLineProperties properties,
            @Nullable UserSettings settings) {}

    private record Parse(Analysis analysis, Inputs inputs, Choices choices, Set<Option<?>> fromSettings) {}

    public CommandLineReader(List<String> arguments) {
        this.allArguments = arguments;
        this.arguments = isCompletionRequest() ? arguments.subList(1, Math.max(1, arguments.size() - 1)) : arguments;
    }

    public List<String> arguments() {
        return allArguments;
    }

    /** The latest analysis, even if a callback has then failed; null before the first. */
    public @Nullable Analysis analysis() {
        return latest == null ? null : latest.analysis();
    }

    public Reading read(Definition definition, ValueSources sources) {
        Parse parse = parse(definition, sources, new Unknown(null, true));
        latest = parse;
        if (BuiltInNames.askAboutDefinition(parse.analysis().foreignArguments(), definition.tool() != null)) {
            return readingOf(parse, null, definition, sources);
        }
        if (sources.areCompleteFor(definition)) {
            return finish(parse, definition, sources);
        }
        Outcome certain = sources.awaitBoot() ? certainOutcome(parse, definition, sources) : null;
        return readingOf(parse, certain, definition, sources);
    }

    /** Reads it before the config files, knowing that those set no positional argument. */
    public Reading readWithoutAssumptions(Definition definition, ValueSources sources) {
        latest = null;
        latest = parse(definition, sources, new Unknown(null, false));
        return readingOf(latest, null, definition, sources);
    }

    /**
     * What a reading before the config files comes to, if Boot has not started or cannot load them. In the second case
     * that is help, a fixed version, or the error of the option that is at fault. Null if it comes to nothing.
     */
    public @Nullable Outcome outcomeWithoutConfigFiles(Reading early, Definition definition, ValueSources sources) {
        if (sources.awaitBoot()) {
            return early.outcome();
        }
        Outcome outcome = early.analysis().isGood() ? null : early.analysis().toOutcome();
        if (outcome instanceof Help || (outcome instanceof Version && definition.hasFixedVersion())) {
            return outcome;
        }
        UsageException error = ConfigFiles.blame(early, sources.properties());
        return error == null ? null : early.analysis().refuse(error);
    }

    public boolean isCompletionRequest() {
        return !allArguments.isEmpty() && allArguments.get(0).equals(BuiltInNames.LIVE);
    }

    /** Answers a completion request. Null if a completer needs a property, and Boot has not started. */
    public @Nullable String complete(Definition definition, ValueSources sources) {
        PendingValue pending = sources.awaitBoot() ? new PendingValue() : null;
        try {
            String candidates = Completion.answer(
                    definition.root(),
                    allArguments,
                    before -> parse(definition, sources, new Unknown(pending, true))
                            .analysis());
            return pending != null && pending.isNeeded() ? null : candidates;
        } catch (PendingValue needed) {
            return null;
        }
    }

    /** The outcome that stands for a built-in option's answer. */
    public static Outcome helpRequest(Command root) {
        return root.parse(
                root.helpNames().subList(0, Math.min(1, root.helpNames().size())), Map.of());
    }

    /** Parses for a definition alone, with no Spring. */
    public static Outcome readAlone(Command root, List<String> arguments, Map<String, String> variables) {
        return root.parse(arguments, variables);
    }

    /** Parses once, and again if the command line turns out to choose other sources than were used. */
    private Parse parse(Definition definition, ValueSources sources, Unknown unknown) {
        Command root = definition.root();
        // Help and typos through CliApplication do not wait for SnakeYAML. A completer does.
        boolean withSettings = !sources.awaitBoot() || unknown.pending() != null;
        Choices used = latest != null && latest.choices().commands().get(0).equals(root)
                ? choicesOf(latest.analysis(), definition, sources, withSettings)
                : new Choices(List.of(root), CommandLineProperties.of(SpringArguments.properties(arguments)), null);
        for (int count = 1; ; count++) {
            PropertyLookup properties = new PropertyLookup(root, sources, used.properties(), unknown);
            Inputs inputs = sources.variablesFor(root).withForeignArguments(new ForeignArguments(definition, sources));
            Map<Option<?>, Property> fromSettings = new HashMap<>();
            inputs = used.settings() == null
                    ? inputs.withProperties(properties)
                    : used.settings().addTo(inputs, used.commands(), properties, fromSettings);

            Analysis analysis = root.analyze(arguments, inputs);

            Choices found = choicesOf(analysis, definition, sources, withSettings);
            if (count == MOST_PARSES || giveSameValues(found, used, definition.hasLinkedParameters() && withSettings)) {
                return new Parse(analysis, inputs, found, fromSettings.keySet());
            }
            used = found;
        }
    }

    private Choices choicesOf(Analysis analysis, Definition definition, ValueSources sources, boolean withSettings) {
        List<Command> commands = new ArrayList<>();
        for (Values values : analysis.commands()) {
            commands.add(values.command());
        }
        Path file = withSettings ? SettingsLocator.find(definition, analysis, sources) : null;
        if (file != null) {
            settingsFile = UserSettings.load(file, definition, commands, sources.variables(), settingsFile);
        }
        return new Choices(commands, CommandLineProperties.ofCommands(analysis), file == null ? null : settingsFile);
    }

    private static boolean giveSameValues(Choices one, Choices other, boolean readsProperties) {
        boolean sameSettings = Objects.equals(one.settings(), other.settings())
                && (one.settings() == null || one.commands().equals(other.commands()));
        boolean sameProperties =
                one.properties().commands().equals(other.properties().commands())
                        && Objects.equals(
                                one.properties().springArguments(),
                                other.properties().springArguments());
        return sameSettings && (sameProperties || !readsProperties);
    }

    /** Null if the command line is good, asks to be explained, or may yet mean something else. */
    private @Nullable Outcome certainOutcome(Parse early, Definition definition, ValueSources sources) {
        Analysis analysis = early.analysis();
        if (analysis.isGood() || BuiltInNames.explanationAmong(analysis.foreignArguments()) != null) {
            return null;
        }
        Outcome outcome = analysis.toOutcome();
        boolean hasSettings = outcome instanceof UsageError
                && (SettingsLocator.find(definition, analysis, sources) != null
                        || SettingsLocator.findMisnamed(definition, sources) != null);
        return Certainty.holds(outcome, definition, arguments, hasSettings) ? outcome : null;
    }

    private Reading finish(Parse parse, Definition definition, ValueSources sources) {
        Analysis analysis = parse.analysis();
        Outcome outcome = analysis.isGood() ? null : analysis.toOutcome();
        if (outcome instanceof UsageError && definition.listeners().isEmpty()) {
            // What is wrong with the arguments themselves comes first and alone, as through CliApplication.
            ValueSources fewer = sources.withoutBoot(definition.root());
            Parse early = parse(definition, fewer, new Unknown(null, true));
            if (certainOutcome(early, definition, fewer) instanceof UsageError error) {
                return readingOf(early, error, definition, fewer);
            }
        }
        UserSettings settings = parse.choices().settings();
        if (outcome instanceof Help || outcome instanceof Version) {
            return readingOf(parse, outcome, definition, sources);
        } else if (settings != null && settings.error() != null) {
            outcome = analysis.refuse(settings.error());
        } else if (definition.hasPrompts() && sources.mode().mayPrompt() && !isUnattended(sources)) {
            outcome = definition.root().parse(arguments, parse.inputs().withPrompter(Prompter.terminal()));
        } else if (outcome == null) {
            outcome = analysis.toOutcome();
        }
        latest = new Parse(outcome.analysis(), parse.inputs(), parse.choices(), parse.fromSettings());
        return readingOf(latest, outcome, definition, sources);
    }

    private boolean isUnattended(ValueSources sources) {
        return sources.mayStartWithoutArguments()
                && SpringArguments.among(arguments).equals(arguments);
    }

    private Reading readingOf(Parse parse, @Nullable Outcome outcome, Definition definition, ValueSources sources) {
        Analysis analysis = parse.analysis();
        UserSettings settings = parse.choices().settings();
        boolean beforeBoot = sources.awaitBoot();
        List<LinkedValue> linked = definition.hasLinkedParameters() && !beforeBoot
                ? LinkedValue.in(analysis, parse.fromSettings(), definition)
                : List.of();
        List<UsageException> errors = new ArrayList<>();
        CommandLineProperties properties = parse.choices().properties().with(linked, errors);

        List<String> warnings = new ArrayList<>();
        if (!beforeBoot && (outcome instanceof ParsedArguments || outcome instanceof UsageError)) {
            Path misnamed = settings == null ? SettingsLocator.findMisnamed(definition, sources) : null;
            if (misnamed != null) {
                String name = Texts.visible(misnamed.toString());
                warnings.add(definition.root().message("settings.other-extension", name, "config.yml"));
            }
            warnings.addAll(settings == null ? List.of() : settings.warnings());
        }
        boolean withoutCommandLine = isUnattended(sources)
                && analysis.foreignArguments().size() == arguments.size()
                && (settings == null || settings.error() == null);
        return new Reading(analysis, outcome, properties, linked, errors, warnings, withoutCommandLine);
    }
}
