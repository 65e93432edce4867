package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.annotation.RecordCommand;
import dev.cliparser.yaml.YamlSchema;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ResourceUtils;

/** What an application declares where it can be read without a context: a schema file and records. */
final class Declarations {
    private final CliSettings settings;
    private final BootTypes bootTypes;
    private final @Nullable Schema schema;
    private final Set<Class<?>> annotatedSources = new HashSet<>();
    private final Set<Class<? extends Record>> records = new LinkedHashSet<>();
    private final List<Class<? extends Record>> commandRecords = new ArrayList<>();
    private @Nullable RecordCommand<?> recordCommand;

    private record Schema(String name, Resource resource) {}

    Declarations(SpringApplication application, CliSettings settings) {
        ResourceLoader resources = application.getResourceLoader() != null
                ? application.getResourceLoader()
                : new DefaultResourceLoader(application.getClassLoader());
        this.settings = settings;
        this.bootTypes = new BootTypes(resources);
        this.schema = findSchema(resources, settings.schema());
        for (Object source : application.getAllSources()) {
            if (source instanceof Class<?> type) {
                addRecordsOf(type);
            }
        }
        for (Class<? extends Record> record : records) {
            if (record.isAnnotationPresent(CliCommand.class)) {
                commandRecords.add(record);
            }
        }
    }

    /** The annotation on a class, or on one of the class's annotations. */
    static @Nullable EnableCli enableCliOn(Class<?> type) {
        EnableCli found = type.getAnnotation(EnableCli.class);
        for (Annotation annotation : type.getAnnotations()) {
            found = found != null ? found : annotation.annotationType().getAnnotation(EnableCli.class);
        }
        return found;
    }

    /** Whether there is a definition that needs no beans. */
    boolean hasRoot() {
        return schema != null || !commandRecords.isEmpty();
    }

    /** The command record and the views. */
    Set<Class<? extends Record>> records() {
        return records;
    }

    /** Whether this class's {@code @EnableCli} was read. */
    boolean hasRead(Class<?> type) {
        return annotatedSources.contains(type);
    }

    /** Makes the one checked definition of these declarations and the beans. There must be one or the other. */
    Command define(DefinitionBeans beans) {
        List<String> roots = new ArrayList<>();
        if (schema != null) {
            roots.add(schema.name());
        }
        for (Class<?> record : commandRecords) {
            roots.add(record.getName());
        }
        for (String name : beans.commandNames()) {
            roots.add(name);
        }
        if (roots.size() > 1) {
            throw Messages.mistake("definition.several-roots", String.join(", ", roots));
        }
        if (schema != null) {
            return load(schema, beans);
        }
        if (!commandRecords.isEmpty()) {
            RecordCommand<?> record = RecordCommand.of(commandRecords.get(0), bootTypes);
            recordCommand = record;
            return beans.isEmpty()
                    ? record.command()
                    : beans.joinTo(record.toBuilder()).build();
        }
        return beans.root(settings.applicationName());
    }

    /** Checks each record against the definition, and reports the mistakes of all together. */
    List<RecordBinder<?>> binders(Command root) {
        List<RecordBinder<?>> binders = new ArrayList<>();
        List<Mistake> mistakes = new ArrayList<>();
        for (Class<? extends Record> record : records) {
            try {
                binders.add(binder(record, root));
            } catch (DefinitionException e) {
                mistakes.addAll(e.mistakes());
            }
        }
        if (!mistakes.isEmpty()) {
            throw new DefinitionException(mistakes);
        }
        return binders;
    }

    /** Reading a record is reflection, which is not done twice for a definition that is just that record's. */
    private RecordBinder<?> binder(Class<? extends Record> record, Command root) {
        return recordCommand != null && recordCommand.command().equals(root) && commandRecords.contains(record)
                ? recordCommand.binder()
                : RecordBinder.of(record, root, bootTypes);
    }

    private void addRecordsOf(Class<?> source) {
        EnableCli enable = enableCliOn(source);
        if (enable != null) {
            annotatedSources.add(source);
            records.addAll(Arrays.asList(enable.value()));
        }
    }

    private Command load(Schema from, DefinitionBeans beans) {
        if (!from.resource().exists()) {
            throw Messages.mistake("schema.missing", from.name());
        }
        try (InputStream in = from.resource().getInputStream()) {
            return YamlSchema.load(in, from.name(), settings.applicationName(), beans::joinTo);
        } catch (IOException e) {
            throw Messages.mistake("schema.unreadable", from.name(), e);
        }
    }

    private static @Nullable Schema findSchema(ResourceLoader resources, @Nullable String location) {
        if (location != null) {
            Resource resource = resources.getResource(location);
            boolean isFile = !ResourceUtils.isUrl(location) && !resource.exists();
            return new Schema(location, isFile ? new FileSystemResource(location) : resource);
        }
        for (String name : List.of("cli.yml", "cli.yaml")) {
            Resource resource = resources.getResource(ResourceLoader.CLASSPATH_URL_PREFIX + name);
            if (resource.exists()) {
                return new Schema(name, resource);
            }
        }
        return null;
    }
}
