package dev.cliparser.spring.internal.env;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.model.OldVariables;
import dev.cliparser.spring.internal.support.PropertyNames;
import dev.cliparser.spring.internal.support.SpringNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Finds the property sources of a test. Spring puts them all above the command line and the system's own. */
public final class TestProperties {
    private static final Set<String> BELOW_TESTS = Set.of(
            CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME,
            CliPropertySources.COMMANDS,
            "servletConfigInitParams",
            "spring.application.json",
            StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME,
            StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);

    private TestProperties() {}

    /** The strongest first. Call it only in a test. */
    static List<PropertySource<?>> in(MutablePropertySources all) {
        List<PropertySource<?>> found = new ArrayList<>();
        for (PropertySource<?> source : all) {
            String name = source.getName();
            if (BELOW_TESTS.contains(name)) {
                break;
            }
            if (!name.equals(SpringNames.ATTACHED_PROPERTY_SOURCE) && !name.equals(CliPropertySources.OPTIONS)) {
                found.add(source);
            }
        }
        return found;
    }

    /** The variables of the parameters whose property the test sets. They must not redirect the test. */
    public static List<String> overriddenVariables(Command root, MutablePropertySources all) {
        List<PropertySource<?>> sources = in(all);
        List<String> variables = new ArrayList<>();
        for (Parameter<?> parameter : CommandTree.linkedParameters(root)) {
            String variable = parameter.env();
            if (variable != null && PropertyNames.isSetIn(sources, parameter.property())) {
                variables.add(variable);
                if (parameter instanceof Option<?> option && root.envPrefix() != null) {
                    variables.addAll(OldVariables.of(variable, option.key(), option.oldNames()));
                }
            }
        }
        return variables;
    }
}
