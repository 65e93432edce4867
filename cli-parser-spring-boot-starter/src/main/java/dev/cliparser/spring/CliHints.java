package dev.cliparser.spring;

import java.util.Map;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ClassUtils;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** Tells an AOT build what the starter reads by reflection and from the class path. */
final class CliHints implements BeanFactoryInitializationAotProcessor {
    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory factory) {
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            addResources(hints, factory);
            Map<FrozenCondition, String> conditions = ConditionRecorder.statesIn(factory);
            if (conditions != null) {
                generation
                        .getGeneratedFiles()
                        .addResourceFile(FrozenConditions.RESOURCE, FrozenConditions.write(conditions));
                hints.resources().registerPattern(FrozenConditions.RESOURCE);
            }
            TypeHints types = new TypeHints(hints.reflection());
            for (String name : factory.getBeanDefinitionNames()) {
                Class<?> bean = factory.getType(name, false);
                if (bean != null) {
                    addBean(name, ClassUtils.getUserClass(bean), types, hints.reflection());
                }
            }
        };
    }

    private static void addBean(String name, Class<?> bean, TypeHints types, ReflectionHints reflection) {
        EnableCli enable = Enabling.annotationOn(bean);
        if (enable != null) {
            reflection.registerType(bean);
            types.addAnnotation(enable);
        }
        for (HandlerMethod handler : HandlerMethod.of(name, bean)) {
            // Handlers are found by listing the methods of the bean's class and of those above it.
            types.addMethods(bean);
            types.addMethods(handler.method().getDeclaringClass());
        }
    }

    private static void addResources(RuntimeHints hints, ConfigurableListableBeanFactory factory) {
        hints.resources()
                .registerPattern("cli.yml")
                .registerPattern("cli.yaml")
                .registerPattern(OwnMessages.NAME + "*.properties")
                .registerPattern("dev/cliparser/completion/*")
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
