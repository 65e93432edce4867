package dev.cliparser.spring.internal.tool;

import dev.cliparser.spring.internal.support.SpringNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Sets the properties that make Boot behave like a tool, each only if the application has not set it. */
public final class ToolDefaults {
    private static final String WEB_TYPE = "spring.main.web-application-type";

    private ToolDefaults() {}

    /** Leaves the current folder out of Boot's search: its config files belong to someone else. */
    public static void beforeConfigFiles(ConfigurableEnvironment environment) {
        add(
                "cliToolConfig",
                Map.of("spring.config.location", "optional:classpath:/;optional:classpath:/config/"),
                environment);
    }

    /** A test or a servlet container decides for itself whether there is a web application. */
    public static void afterConfigFiles(
            ConfigurableEnvironment environment, ClassLoader loader, boolean hosted, boolean verbose) {
        // Whoever reads the log of a test or a server needs the stack traces.
        boolean withTraces = verbose
                || hosted
                || keepsAlive(environment)
                || !environment.getProperty(WEB_TYPE, "none").equalsIgnoreCase("none");
        Map<String, Object> defaults = new HashMap<>(ToolLogging.defaults(environment, loader, withTraces));
        defaults.put("spring.main.banner-mode", "off");
        if (!hosted) {
            defaults.put(WEB_TYPE, "none");
        }
        add("cliToolDefaults", defaults, environment);
        ignoreVariables(environment);
    }

    public static boolean keepsAlive(Environment environment) {
        return environment.getProperty("spring.main.keep-alive", Boolean.class, false);
    }

    /** Other programs use the variables DEBUG and TRACE too, and Boot would take them for its own switches. */
    private static void ignoreVariables(ConfigurableEnvironment environment) {
        Map<String, Object> switches = new HashMap<>();
        for (String name : List.of("debug", "trace")) {
            for (PropertySource<?> source : environment.getPropertySources()) {
                boolean variables = source instanceof SystemEnvironmentPropertySource
                        || source.getName().equals(SpringNames.ATTACHED_PROPERTY_SOURCE);
                Object value = variables ? null : source.getProperty(name);
                if (value != null) {
                    switches.putIfAbsent(name, value);
                }
            }
            switches.putIfAbsent(name, "false");
        }
        switches.keySet().removeIf(name -> !environment.containsProperty(name));
        environment.getPropertySources().addFirst(new MapPropertySource("cliToolSwitches", switches));
    }

    private static void add(String name, Map<String, Object> defaults, ConfigurableEnvironment environment) {
        environment.getPropertySources().remove(name);
        Map<String, Object> unset = new HashMap<>(defaults);
        unset.keySet().removeIf(environment::containsProperty);
        environment.getPropertySources().addLast(new MapPropertySource(name, unset));
    }
}
