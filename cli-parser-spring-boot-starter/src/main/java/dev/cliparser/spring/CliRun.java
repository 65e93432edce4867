package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.help.HelpFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;

/** One start of one application, from its raw arguments to the verdict on them. */
final class CliRun {
    private final List<String> arguments;
    private final CliSettings settings;
    private final Declarations declarations;
    private SpringArguments springArguments;
    private @Nullable CliResult result;

    /** Call once the config files are loaded. */
    CliRun(
            SpringApplication application,
            List<String> arguments,
            CliSettings settings,
            SpringArguments springArguments) {
        this.arguments = arguments;
        this.settings = settings;
        this.declarations = new Declarations(application, settings);
        this.springArguments = springArguments;
    }

    /**
     * Keeps the application's own arguments from the loading of config files, where an option's value could choose a
     * profile. Those files may yet name another definition, so mistakes are left to the real parse.
     */
    static void screen(
            SpringApplication application, List<String> arguments, Environment environment, SpringArguments spring) {
        try {
            CliSettings settings = CliSettings.of(environment);
            Declarations declarations = new Declarations(application, settings);
            if (!declarations.hasRoot() && !settings.contextStage()) {
                return;
            }
            List<String> properties = SpringArguments.properties(arguments);
            spring.expose(properties);
            if (!properties.isEmpty() && declarations.hasRoot()) {
                Inputs inputs = Inputs.system().withForeignArguments(SpringArguments::isProperty);
                spring.expose(declarations
                        .define(DefinitionBeans.NONE)
                        .analyze(arguments, inputs)
                        .foreignArguments());
            }
        } catch (DefinitionException ignored) {
            // The real parse meets it again, if it still holds.
        }
    }

    /** Parses now if the definition needs no beans; otherwise prepares for the context stage. */
    void begin(ConfigurableEnvironment environment) {
        if (settings.contextStage()) {
            springArguments.expose(settings.springArguments() ? SpringArguments.properties(arguments) : List.of());
        } else if (declarations.hasRoot()) {
            parse(DefinitionBeans.NONE);
        } else if (settings.springArguments()) {
            springArguments.exposeAll();
        }
        if (mayEndInHelp()) {
            Map<String, Object> quiet =
                    Map.of("spring.main.banner-mode", "off", "spring.main.log-startup-info", "false");
            environment.getPropertySources().addFirst(new MapPropertySource("cliQuietStart", quiet));
        }
    }

    /** Follows Boot to the environment that the context really uses. */
    void moveTo(ConfigurableEnvironment environment) {
        springArguments = springArguments.in(environment);
    }

    /** Whether the verdict is still to come, and the arguments look like a wish for help or the version. */
    boolean mayEndInHelp() {
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        return result == null
                && !Collections.disjoint(arguments.subList(0, end), List.of("-h", "--help", "-V", "--version"));
    }

    /**
     * Gives the verdict.
     *
     * @throws CliExitException unless the line is good
     */
    CliResult parse(DefinitionBeans beans) {
        Command root = declarations.define(beans);
        StarterRules.check(root, !beans.isEmpty() && !settings.contextStage());
        List<RecordBinder<?>> binders = declarations.binders(root);
        Inputs inputs = settings.springArguments()
                ? Inputs.system().withForeignArguments(SpringArguments::claims)
                : Inputs.system();
        Outcome outcome = root.parse(arguments, inputs);
        if (!(outcome instanceof ParsedArguments parsed)) {
            throw exit(outcome);
        }
        CliResult good = new CliResult(parsed, binders);
        UsageError refusal = good.refusal();
        if (refusal != null) {
            throw exit(refusal);
        }
        springArguments.expose(parsed.analysis().foreignArguments());
        if (!parsed.warnings().isEmpty()) {
            System.err.print(HelpFormatter.standard().format(parsed));
        }
        result = good;
        return good;
    }

    /** Lets Boot have all arguments, as the application turned out to have no definition. */
    void withdraw() {
        springArguments.exposeAll();
    }

    CliExitException exit(Outcome outcome) {
        return new CliExitException(outcome, settings.usageExitCode());
    }

    /** Null until a good line has been parsed. */
    @Nullable
    CliResult result() {
        return result;
    }

    Declarations declarations() {
        return declarations;
    }
}
