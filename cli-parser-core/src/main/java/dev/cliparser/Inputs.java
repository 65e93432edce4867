package dev.cliparser;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a parse reads beside the arguments. It is immutable; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * command.parse(args, Inputs.system().withProperties(Map.of("server.port", "8080")));
 * }</pre>
 */
public final class Inputs {
    private static final Inputs SYSTEM = new Inputs(null, null, null, null, null, null);

    /**
     * The value of a property.
     *
     * @param texts one text, or one for each element of a list or {@code key=value} entry of a map
     * @param origin where it is set, for errors: a file and line
     */
    public record Property(List<String> texts, @Nullable String origin) {
        /** Copies the texts. */
        public Property {
            texts = List.copyOf(texts);
        }

        /** Leaves out the texts, which may be secret. */
        @Override
        public String toString() {
            return "Property[origin=" + origin + "]";
        }
    }

    private final @Nullable Map<String, String> env;
    final @Nullable Function<Parameter<?>, @Nullable Property> properties;
    private final @Nullable Predicate<String> foreign;
    private final @Nullable Map<Path, byte[]> pipes;
    final @Nullable Prompter prompter;
    final @Nullable Function<Option<?>, @Nullable Property> settings;

    private Inputs(
            @Nullable Map<String, String> env,
            @Nullable Function<Parameter<?>, @Nullable Property> properties,
            @Nullable Predicate<String> foreign,
            @Nullable Map<Path, byte[]> pipes,
            @Nullable Prompter prompter,
            @Nullable Function<Option<?>, @Nullable Property> settings) {
        this.settings = settings;
        this.env = env;
        this.properties = properties;
        this.foreign = foreign;
        this.pipes = pipes;
        this.prompter = prompter;
    }

    /** Returns the process's environment variables and system properties. */
    public static Inputs system() {
        return SYSTEM;
    }

    /** Returns a copy of these environment variables, and no properties. */
    public static Inputs of(Map<String, String> env) {
        return new Inputs(copyOf(env), null, null, null, null, null);
    }

    /** Reads each {@code property} from a copy of this map. */
    public Inputs withProperties(Map<String, String> properties) {
        Map<String, String> copy = copyOf(properties);
        return withProperties(parameter -> textProperty(copy.get(parameter.property())));
    }

    /**
     * Asks this function for each parameter that has a {@code property}. It returns null for one that is not set, and
     * throws a {@link UsageException} for one that cannot be read, which is an error if that value is needed.
     */
    public Inputs withProperties(Function<Parameter<?>, @Nullable Property> lookup) {
        return new Inputs(env, lookup, foreign, pipes, prompter, settings);
    }

    /**
     * Returns a copy that asks this function for the value of any option that has none from the command line or its
     * {@code env}. It returns null for one that it does not set. Such a value ranks above the option's {@code property}
     * and has the source {@link Source#PROPERTY}.
     */
    public Inputs withSettings(Function<Option<?>, @Nullable Property> lookup) {
        return new Inputs(env, properties, foreign, pipes, prompter, lookup);
    }

    /**
     * Leaves some arguments to a framework. The predicate is asked about each would-be unknown option; what it claims
     * is neither an error nor a positional argument, and is listed in {@link Analysis#foreignArguments()}.
     */
    public Inputs withForeignArguments(Predicate<String> claims) {
        return new Inputs(env, properties, claims, pipes, prompter, settings);
    }

    /** Asks this prompter for missing values that have a {@code prompt}. Without one, nobody is asked. */
    public Inputs withPrompter(Prompter prompter) {
        return new Inputs(env, properties, foreign, pipes, prompter, settings);
    }

    /**
     * Returns a copy for reading one command line more than once. It and its own copies remember an argument file that
     * can be read only once, and what {@code --NAME-stdin} has read.
     */
    public Inputs withPipeMemory() {
        return pipes != null
                ? this
                : new Inputs(env, properties, foreign, new ConcurrentHashMap<>(), prompter, settings);
    }

    /** Returns the first bytes of an argument file, up to {@code most}. */
    public byte[] read(Path file, int most) throws IOException {
        byte[] bytes = pipes == null ? null : pipes.get(file);
        if (bytes != null) {
            return Arrays.copyOf(bytes, Math.min(bytes.length, most));
        }
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(most);
        } catch (AccessDeniedException e) {
            // Windows says that of a folder too.
            throw Files.isDirectory(file) ? new FileSystemException(file.toString(), null, "Is a directory") : e;
        }
        if (pipes != null && !Files.isRegularFile(file)) {
            pipes.put(file, bytes.clone());
        }
        return bytes;
    }

    byte[] readStandardInput(int most) throws IOException {
        // No file has the empty name.
        Path key = Path.of("");
        byte[] bytes = pipes == null ? null : pipes.get(key);
        bytes = bytes != null ? bytes : System.in.readNBytes(most);
        if (pipes != null) {
            pipes.put(key, bytes);
        }
        return bytes;
    }

    /** Returns the value of an environment variable, or null. */
    public @Nullable String env(String name) {
        return env == null ? System.getenv(name) : env.get(name);
    }

    /** Returns the value of a parameter's property, or null. */
    public @Nullable Property property(Parameter<?> parameter) {
        String name = parameter.property();
        if (name == null) {
            return null;
        }
        if (properties != null) {
            return properties.apply(parameter);
        }
        return env == null ? textProperty(System.getProperty(name)) : null;
    }

    /** Returns whether an argument belongs to a framework. */
    public boolean isForeign(String argument) {
        return foreign != null && foreign.test(argument);
    }

    /** A sorted map may ignore letter case, as the variables of Windows do. */
    private static Map<String, String> copyOf(Map<String, String> map) {
        return map instanceof SortedMap<String, String> sorted ? new TreeMap<>(sorted) : new HashMap<>(map);
    }

    private static @Nullable Property textProperty(@Nullable String text) {
        return text == null ? null : new Property(List.of(text), null);
    }
}
