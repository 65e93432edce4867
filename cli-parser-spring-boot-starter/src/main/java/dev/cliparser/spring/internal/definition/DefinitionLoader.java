package dev.cliparser.spring.internal.definition;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.Parameter;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.annotation.RecordCommand;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.text.MessageBundles;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.internal.properties.PropertyOption;
import dev.cliparser.spring.internal.properties.PropertyOptions;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** What an application declares where it can be read without a context: a schema, records, customizers, listeners. */
public final class DefinitionLoader {
    private final LaunchRequest launch;
    private final CliSettings settings;
    private final List<YamlSchemaSource> schemas = new ArrayList<>();
    private final List<Class<?>> commandRecords = new ArrayList<>();

    private final Map<String, PropertyOption> propertyOptions = new LinkedHashMap<>();
    private final EnableCliAttributes enabled;
    private @Nullable RecordCommand<?> recordCommand;

    /** The definition as it is declared, and with a tool's options and the version. Each moment of startup asks for them. */
    private @Nullable Command declared;

    private @Nullable Definition definition;

    public DefinitionLoader(LaunchRequest launch, CliSettings settings, @Nullable YamlSchemaSource inline) {
        this.launch = launch;
        this.settings = settings;
        this.enabled = new EnableCliAttributes(launch);
        YamlSchemaSource file = YamlSchemaSource.find(launch, settings.schema());
        for (YamlSchemaSource schema : Arrays.asList(file != null && file.inDependency() ? null : file, inline)) {
            if (schema != null) {
                schemas.add(schema);
            }
        }
        for (Class<?> record : enabled.records) {
            if (RecordCommand.isDeclaredBy(record)) {
                commandRecords.add(record);
            }
        }
        if (file != null
                && file.inDependency()
                && schemas.isEmpty()
                && commandRecords.isEmpty()
                && enabled.properties.isEmpty()
                && !declaresBeans()) {
            schemas.add(file);
        }
    }

    /** Whether a source is seen to define the command line in beans, which otherwise only the context can tell. */
    private boolean declaresBeans() {
        return !settings.contextStage()
                && launch.sources().stream()
                        .flatMap(source -> Stream.of(source.getDeclaredMethods()))
                        .filter(method -> method.isAnnotationPresent(Bean.class))
                        .map(Method::getReturnType)
                        .anyMatch(type -> type == Command.class || Parameter.class.isAssignableFrom(type));
    }

    /** Whether there is a definition that needs no beans. A library's customizer alone makes none. */
    public boolean hasRoot() {
        return !schemas.isEmpty()
                || !commandRecords.isEmpty()
                || !enabled.properties.isEmpty()
                || !enabled.customizers.isEmpty();
    }

    public boolean hasPropertyClasses() {
        return !enabled.properties.isEmpty();
    }

    public boolean hasListeners() {
        return !enabled.listeners.isEmpty();
    }

    public boolean hasSchemaOf(CliSettings other) {
        return Objects.equals(settings.schema(), other.schema());
    }

    /** Whether these settings would make the same definition. */
    public boolean holdsFor(CliSettings other) {
        return settings.contextStage() == other.contextStage()
                && hasSchemaOf(other)
                && Objects.equals(settings.programName(), other.programName())
                && (settings.applicationName().equals(other.applicationName())
                        || (declared != null && !declared.name().equals(settings.applicationName())));
    }

    /** The command record and the views. */
    public Set<Class<?>> records() {
        return enabled.records;
    }

    /** The application's own classes, whose {@code @EnableCli} was read. */
    public List<Class<?>> sources() {
        return launch.sources();
    }

    /**
     * Makes the one checked definition of these declarations and the beans. There must be one or the other.
     *
     * @param environment null before Boot has started
     */
    public Definition define(DefinitionBeans beans, @Nullable Environment environment) {
        if (declared == null || !beans.isEmpty() || settings.contextStage()) {
            definition = null;
            declared = make(beans);
        }
        ToolOptions tool = tool();
        String version = VersionResolver.resolve(declared.version(), launch, environment, tool != null);
        if (definition == null || !Objects.equals(version, definition.root().version())) {
            Command root = complete(declared, version);
            definition = new Definition(
                    root,
                    tool,
                    definition != null
                            ? definition.listeners()
                            : ExtensionLoader.load(CliListener.class, List.of(), enabled.listeners, beans),
                    propertyOptions,
                    VersionResolver.isFixed(declared.version()),
                    CommandTree.linkedParameters(root));
        }
        return definition;
    }

    private Command complete(Command own, @Nullable String version) {
        ToolOptions tool = tool();
        if (tool == null && Objects.equals(version, own.version())) {
            return own;
        }
        Command.Builder builder = own.toBuilder();
        if (tool != null) {
            tool.addTo(own, builder);
        }
        return (version == null ? builder : builder.version(version)).build();
    }

    /** Null unless the application is a {@code @CliTool}. */
    public @Nullable ToolOptions tool() {
        return enabled.tool;
    }

    private Command make(DefinitionBeans beans) {
        if (!beans.commandNames().isEmpty()
                && !schemas.isEmpty()
                && schemas.get(0).inDependency()) {
            schemas.clear();
        }
        rejectSeveralRoots(beans);
        List<CommandCustomizer> customizers = new ArrayList<>();
        for (Class<?> type : enabled.properties) {
            PropertyOptions options = new PropertyOptions(type);
            propertyOptions.putAll(options.byKey());
            customizers.add(options);
        }
        customizers.addAll(ExtensionLoader.load(
                CommandCustomizer.class, ExtensionLoader.ofLibraries(launch), enabled.customizers, beans));
        Finish finish =
                new Finish(beans, customizers, settings.programName(), MessageBundles.find(launch.classLoader()));
        if (!schemas.isEmpty()) {
            return schemas.get(0).load(settings.applicationName(), finish);
        }
        Command.Builder root;
        if (commandRecords.isEmpty()) {
            root = beans.root(settings.applicationName());
        } else {
            RecordCommand<?> record = RecordCommand.of(commandRecords.get(0), new SpringValueTypes(launch, beans));
            recordCommand = record;
            if (beans.isEmpty() && finish.customizers.isEmpty() && finish.name == null && finish.messages == null) {
                return record.command();
            }
            root = record.toBuilder();
        }
        finish.accept(root);
        return root.build();
    }

    /** What is done to any root before it is checked. */
    private record Finish(
            DefinitionBeans beans,
            List<CommandCustomizer> customizers,
            @Nullable String name,
            @Nullable ResourceBundle messages)
            implements Consumer<Command.Builder> {
        @Override
        public void accept(Command.Builder root) {
            if (messages != null) {
                root.messages(messages);
            }
            beans.joinTo(root);
            for (CommandCustomizer customizer : customizers) {
                customizer.customize(root);
            }
            if (name != null) {
                root.name(name);
            }
        }
    }

    /** Where the root command is declared, for a message. */
    public List<String> rootNames() {
        List<String> roots = new ArrayList<>();
        for (YamlSchemaSource schema : schemas) {
            roots.add(schema.name());
        }
        for (Class<?> record : commandRecords) {
            roots.add(record.getName());
        }
        return roots;
    }

    private void rejectSeveralRoots(DefinitionBeans beans) {
        List<String> roots = rootNames();
        roots.addAll(beans.commandNames());
        if (roots.size() > 1) {
            throw StarterMessages.error("definition.several-roots", String.join(", ", roots));
        }
    }

    /** Checks each record against the definition, and reports the definition errors of all together. */
    public List<RecordBinder<?>> binders(Command root, DefinitionBeans beans) {
        List<RecordBinder<?>> binders = new ArrayList<>();
        List<Mistake> errors = new ArrayList<>();
        for (Class<?> record : enabled.records) {
            try {
                binders.add(binder(record, root, beans));
            } catch (DefinitionException e) {
                errors.addAll(e.mistakes());
            }
        }
        StarterMessages.report(errors);
        return binders;
    }

    /** Reading a record is reflection, which is not done twice for a definition that is just that record's. */
    private RecordBinder<?> binder(Class<?> record, Command root, DefinitionBeans beans) {
        return recordCommand != null && recordCommand.command().equals(declared) && commandRecords.contains(record)
                ? recordCommand.binder()
                : RecordBinder.of(record, root, new SpringValueTypes(launch, beans));
    }
}
