package dev.cliparser.spring.agreement;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ValueType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** A generated definition, command line and set of sources, and what the documented order makes of them. */
final class Scenario {
    /** The places that a value can come from, in the order of docs/guide/values.md. Each gives a file of its own name. */
    enum Place {
        COMMAND_LINE,
        VARIABLE,
        SPRING_ARGUMENT,
        COMMAND_PROPERTY,
        SYSTEM_PROPERTY,
        PROPERTY_VARIABLE,
        SETTINGS,
        PROFILE_FILE,
        CONFIG_FILE,
        /** Its file does not exist. */
        DEFAULT
    }

    enum Twist {
        NONE,
        TYPO,
        HELP
    }

    private static final Set<Place> WITHOUT_PROPERTY =
            EnumSet.of(Place.COMMAND_LINE, Place.VARIABLE, Place.SETTINGS, Place.DEFAULT);

    static final List<String> KEYS = List.of("alpha", "beta", "gamma");

    /** A process cannot change its variables, so a definition chooses between names that are set and names that are not. */
    record Setting(String key, boolean linked, boolean isFile, boolean required, Set<Place> places) {
        String variable() {
            return (places.contains(Place.VARIABLE) ? "SET_" : "UNSET_") + key;
        }

        String property() {
            return (places.contains(Place.PROPERTY_VARIABLE) ? "set." : "unset.") + key + ".file";
        }
    }

    final Path folder;
    final List<Setting> settings = new ArrayList<>();
    final String command;
    final Twist twist;
    private final long seed;
    private final boolean hasProject;
    private final boolean givesProject;
    private final boolean namesSettings;

    Scenario(long seed, Path folder) {
        Random random = new Random(seed * 7919);
        this.seed = seed;
        this.folder = folder;
        for (String key : KEYS) {
            boolean linked = random.nextInt(3) > 0;
            Set<Place> places = EnumSet.noneOf(Place.class);
            for (Place place : Place.values()) {
                int odds = place.compareTo(Place.SETTINGS) < 0 ? 8 : 3;
                if (random.nextInt(odds) == 0 && (linked || WITHOUT_PROPERTY.contains(place))) {
                    places.add(place);
                }
            }
            boolean required = !places.contains(Place.DEFAULT) && random.nextInt(3) == 0;
            settings.add(new Setting(key, linked, random.nextBoolean(), required, places));
        }
        command = random.nextInt(4) > 0 ? "build" : "clean";
        twist = random.nextInt(4) > 0 ? Twist.NONE : random.nextInt(3) > 0 ? Twist.TYPO : Twist.HELP;
        hasProject = random.nextBoolean();
        givesProject = hasProject && random.nextInt(3) == 0;
        namesSettings = random.nextBoolean();
    }

    static Map<String, String> variables(Path folder) {
        Map<String, String> variables = new HashMap<>(Map.of("XDG_CONFIG_HOME", folder.toString()));
        for (String key : KEYS) {
            variables.put("SET_" + key, valueOf(Place.VARIABLE, folder));
            variables.put("SET_" + key.toUpperCase(Locale.ROOT) + "_FILE", valueOf(Place.PROPERTY_VARIABLE, folder));
        }
        return variables;
    }

    private static String valueOf(Place place, Path folder) {
        return folder.resolve(place.name()).toString();
    }

    void define(Command.Builder root) {
        for (Setting setting : settings) {
            ValueType<?> type = setting.isFile() ? ValueType.INPUT_FILE : ValueType.STRING;
            Option.Builder<?, ?> option =
                    Option.builder(setting.key(), type).global().env(setting.variable());
            option = setting.linked() ? option.property(setting.property()) : option;
            option = setting.required() ? option.required() : option;
            if (setting.places().contains(Place.DEFAULT)) {
                option.defaultValue(valueOf(Place.DEFAULT, folder));
            }
            root.option(option.build());
        }
        if (hasProject) {
            root.argument(Argument.builder("project").property("agree.project").build());
        }
        Map<String, String> properties = propertiesIn(Place.COMMAND_PROPERTY);
        properties.put("spring.profiles.active", "building");
        root.name("agree")
                .command(Command.builder("build").properties(properties))
                .command(Command.builder("clean"));
    }

    /** Writes the files, and returns the system properties. */
    Map<String, String> prepare() throws IOException {
        for (Place place : EnumSet.complementOf(EnumSet.of(Place.DEFAULT))) {
            Files.writeString(Path.of(valueOf(place, folder)), "");
        }
        Path usual = Files.createDirectories(folder.resolve("agree")).resolve("config.yml");
        String yaml = settings.stream()
                .filter(setting -> setting.places().contains(Place.SETTINGS))
                .map(setting -> setting.key() + ": " + valueOf(Place.SETTINGS, folder) + "\n")
                .collect(Collectors.joining());
        Files.deleteIfExists(usual);
        if (namesSettings || !yaml.isEmpty()) {
            Files.writeString(namesSettings ? folder.resolve("named.yml") : usual, yaml);
        }
        Map<String, String> config = propertiesIn(Place.CONFIG_FILE);
        config.put("agree.project", "configured");
        write("application.properties", config);
        write("application-building.properties", propertiesIn(Place.PROFILE_FILE));

        Map<String, String> system = propertiesIn(Place.SYSTEM_PROPERTY);
        system.put("spring.config.additional-location", folder.toUri().toString());
        system.put("agree.seed", String.valueOf(seed));
        system.put("agree.folder", folder.toString());
        return system;
    }

    private void write(String name, Map<String, String> properties) throws IOException {
        Files.write(
                folder.resolve(name),
                properties.entrySet().stream()
                        .map(entry -> entry.toString().replace("\\", "\\\\"))
                        .toList());
    }

    private Map<String, String> propertiesIn(Place place) {
        Map<String, String> properties = new HashMap<>();
        for (Setting setting : settings) {
            if (setting.places().contains(place)) {
                properties.put(setting.property(), valueOf(place, folder));
            }
        }
        return properties;
    }

    List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        if (namesSettings) {
            arguments.addAll(List.of("--config", folder.resolve("named.yml").toString()));
        }
        propertiesIn(Place.SPRING_ARGUMENT).forEach((name, value) -> arguments.add("--" + name + "=" + value));
        arguments.addAll(givesProject ? List.of("given", command) : List.of(command));
        for (Setting setting : settings) {
            if (setting.places().contains(Place.COMMAND_LINE)) {
                arguments.addAll(List.of("--" + setting.key(), valueOf(Place.COMMAND_LINE, folder)));
            }
        }
        if (twist != Twist.NONE) {
            arguments.add(twist == Twist.TYPO ? "--nonsense" : "--help");
        }
        return arguments;
    }

    /** The strongest place that has a value in this run, or null. */
    private Place winner(Setting setting) {
        return setting.places().stream()
                .filter(place ->
                        command.equals("build") || (place != Place.COMMAND_PROPERTY && place != Place.PROFILE_FILE))
                .findFirst()
                .orElse(null);
    }

    String expectedValue(Setting setting) {
        return winner(setting) == null ? null : valueOf(winner(setting), folder);
    }

    int expectedStatus() {
        boolean wrong = settings.stream()
                .anyMatch(setting -> winner(setting) == null
                        ? setting.required()
                        : winner(setting) == Place.DEFAULT && setting.isFile());
        return twist == Twist.HELP || (twist == Twist.NONE && !wrong) ? 0 : 2;
    }

    @Override
    public String toString() {
        return "seed " + seed + ": " + arguments() + " " + settings;
    }
}
