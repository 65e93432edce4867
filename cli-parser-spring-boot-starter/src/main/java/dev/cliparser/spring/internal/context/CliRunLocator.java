package dev.cliparser.spring.internal.context;

import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.internal.definition.LaunchRequest;
import dev.cliparser.spring.internal.exit.StartupLogSuppressor;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.support.RunMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
public final class CliRunLocator {
    private static final String NAME = CliRun.class.getName();

    private CliRunLocator() {}

    /** Null if the starter is off, and in the AOT build. */
    public static @Nullable CliRun findOrStart(BeanFactory beans, Environment environment, ResourceLoader resources) {
        if (beans.containsBean(NAME)) {
            CliRun run = beans.getBean(NAME, CliRun.class);
            return run.isOn() ? run : null;
        }
        if (RunMode.isAotBuild() || !CliSettings.of(environment).enabled()) {
            return null;
        }
        DefaultListableBeanFactory factory = (DefaultListableBeanFactory) beans;
        ConfigurableEnvironment complete = (ConfigurableEnvironment) environment;
        LaunchRequest launch = new LaunchRequest(resources, sources(factory), Set.of());
        CliRun run = new CliRun(arguments(factory), RunMode.of(RunMode.Kind.SPRING_TEST));
        run.beforeConfigFiles(complete, run.mode(), launch);
        run.afterConfigFiles(null, launch.classLoader());
        run.inContext(complete);
        factory.registerSingleton(NAME, run);
        if (!run.isOn()) {
            return null;
        }
        CliBeanFactoryPostProcessor.install(run, factory, new StartupLogSuppressor(null), resources);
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
