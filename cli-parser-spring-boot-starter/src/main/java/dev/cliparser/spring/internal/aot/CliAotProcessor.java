package dev.cliparser.spring.internal.aot;

import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.internal.text.MessageBundles;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.internal.conditions.ConditionRecorder;
import dev.cliparser.spring.internal.conditions.FrozenCondition;
import dev.cliparser.spring.internal.conditions.FrozenConditionCheck;
import dev.cliparser.spring.internal.definition.EnableCliAttributes;
import dev.cliparser.spring.internal.exit.Exits;
import dev.cliparser.spring.internal.handler.CliHandlerMethod;
import dev.cliparser.spring.internal.properties.PropertyMetadata;
import dev.cliparser.spring.internal.support.CliSettings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.aot.generate.GeneratedFiles.Kind;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.concurrent.ExecutorConfigurationSupport;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** Tells an AOT build what the starter reads by reflection and from the class path. */
final class CliAotProcessor implements BeanFactoryInitializationAotProcessor {
    /** Where the core looks for the order of subtypes in a native image. */
    private static final String ORDERS = "META-INF/cli-parser/sealed/";

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory factory) {
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            addResources(hints, factory);
            hints.reflection()
                    .registerType(TypeReference.of(Exits.ACCESS_CLASS), MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
            Map<FrozenCondition, String> conditions = ConditionRecorder.statesIn(factory);
            if (conditions != null) {
                generation
                        .getGeneratedFiles()
                        .addResourceFile(FrozenConditionCheck.RESOURCE, FrozenConditionCheck.write(conditions));
                hints.resources().registerPattern(FrozenConditionCheck.RESOURCE);
            }
            ReflectionHintsRegistrar types = new ReflectionHintsRegistrar(hints.reflection());
            for (String name : factory.getBeanDefinitionNames()) {
                Class<?> bean = factory.getType(name, false);
                if (bean != null) {
                    addBean(name, ClassUtils.getUserClass(bean), types, hints);
                }
            }
            for (Class<?> sealed : types.sealedInterfaces()) {
                recordOrder(sealed, generation);
            }
        };
    }

    /**
     * A native image loses the order of a sealed interface's subtypes, which orders help and a group's alternatives.
     */
    private static void recordOrder(Class<?> sealed, GenerationContext generation) {
        String path = ORDERS + sealed.getName();
        byte[] names = RecordTypes.subtypesOf(sealed).stream()
                .map(subtype -> subtype.getName() + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
        // The annotation processor writes the same file, and a jar cannot hold it twice.
        if (!Arrays.equals(names, contentOf(new ClassPathResource(path, sealed.getClassLoader())))) {
            // The contexts of several tests may each write it.
            generation
                    .getGeneratedFiles()
                    .handleFile(Kind.RESOURCE, path, file -> file.override(new ByteArrayResource(names)));
        }
        generation.getRuntimeHints().resources().registerPattern(path);
    }

    private static byte[] contentOf(ClassPathResource resource) {
        try {
            return resource.getContentAsByteArray();
        } catch (IOException absent) {
            return new byte[0];
        }
    }

    private static void addBean(String name, Class<?> bean, ReflectionHintsRegistrar types, RuntimeHints hints) {
        ReflectionHints reflection = hints.reflection();
        // BackgroundWork reads these.
        ReflectionUtils.doWithLocalFields(SimpleAsyncTaskExecutor.class, reflection::registerField);
        ReflectionUtils.doWithLocalFields(ExecutorConfigurationSupport.class, reflection::registerField);
        CliTool tool = AnnotatedElementUtils.findMergedAnnotation(bean, CliTool.class);
        if (tool != null) {
            reflection.registerType(bean);
            types.addAnnotation(tool);
        }
        EnableCli enable = EnableCliAttributes.annotationOn(bean);
        if (enable != null) {
            reflection.registerType(bean);
            types.addAnnotation(enable);
            if (enable.properties().length > 0) {
                hints.resources().registerPattern(PropertyMetadata.RESOURCE);
            }
        }
        for (CliHandlerMethod handler : CliHandlerMethod.of(name, bean)) {
            // Handlers are found by listing the methods of the bean's class and of those above it.
            types.addMethods(bean);
            types.addMethods(handler.method().getDeclaringClass());
            if (handler.hasResult()) {
                new BindingReflectionHintsRegistrar()
                        .registerReflectionHints(reflection, handler.method().getGenericReturnType());
            }
        }
    }

    private static void addResources(RuntimeHints hints, ConfigurableListableBeanFactory factory) {
        hints.resources()
                .registerPattern("cli.yml")
                .registerPattern("cli.yaml")
                .registerPattern(MessageBundles.NAME + "*.properties")
                .registerPattern("dev/cliparser/completion/*")
                .registerPattern("dev/cliparser/spring/log4j2-tool.xml")
                .registerPattern("META-INF/build-info.properties")
                .registerPattern("git.properties")
                .registerPattern("META-INF/cli-parser/javadoc/*")
                .registerPattern("dev/cliparser/*.properties")
                .registerPattern("dev/cliparser/spring/*.properties")
                .registerResourceBundle("dev.cliparser.spring.messages");
        Environment environment = factory.getBeanProvider(Environment.class).getIfUnique();
        String schema = environment == null ? null : CliSettings.of(environment).schema();
        if (schema != null && schema.startsWith(ResourceLoader.CLASSPATH_URL_PREFIX)) {
            schema = schema.substring(ResourceLoader.CLASSPATH_URL_PREFIX.length());
        }
        if (schema != null && !ResourceUtils.isUrl(schema)) {
            hints.resources().registerPattern(StringUtils.trimLeadingCharacter(StringUtils.cleanPath(schema), '/'));
        }
    }
}
