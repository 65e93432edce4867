package dev.cliparser.spring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ClassUtils;

/** Finds a context's run, or starts one for a context that no {@code SpringApplication} has made. */
final class RunOfContext {
    private static final String NAME = CliRun.class.getName();

    private RunOfContext() {}

    /** Null if the starter is off, and in the AOT build. */
    static @Nullable CliRun findOrStart(BeanFactory beans, Environment environment, ResourceLoader resources) {
        if (beans.containsBean(NAME)) {
            return beans.getBean(NAME, CliRun.class);
        }
        if (RunKind.isAotBuild() || !CliSettings.of(environment).enabled()) {
            return null;
        }
        DefaultListableBeanFactory factory = (DefaultListableBeanFactory) beans;
        CliRun run = CliRun.forContext(
                (ConfigurableEnvironment) environment, resources, sources(factory), arguments(factory));
        if (run != null) {
            factory.registerSingleton(NAME, run);
            ContextStage.install(factory, run, QuietLogs.untouched(), resources);
        }
        return run;
    }

    private static List<Class<?>> sources(DefaultListableBeanFactory factory) {
        List<Class<?>> sources = new ArrayList<>();
        for (String name : factory.getBeanDefinitionNames()) {
            if (factory.getBeanDefinition(name) instanceof AnnotatedBeanDefinition bean
                    && bean.getFactoryMethodMetadata() == null
                    && bean.getMetadata().isAnnotated(EnableCli.class.getName())) {
                sources.add(
                        ClassUtils.resolveClassName(bean.getMetadata().getClassName(), factory.getBeanClassLoader()));
            }
        }
        return sources;
    }

    private static List<String> arguments(DefaultListableBeanFactory factory) {
        String[] names = factory.getBeanNamesForType(ApplicationArguments.class, true, false);
        return names.length == 0
                ? List.of()
                : List.of(factory.getBean(names[0], ApplicationArguments.class).getSourceArgs());
    }
}
