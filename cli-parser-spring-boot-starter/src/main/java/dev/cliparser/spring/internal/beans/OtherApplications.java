package dev.cliparser.spring.internal.beans;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.definition.EnableCliAttributes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.core.annotation.AnnotatedElementUtils;

/**
 * The other {@code @SpringBootApplication} classes with {@code @EnableCli} that component scanning has found. Their
 * command lines are not this run's, so what needs their records is left out.
 */
public final class OtherApplications {
    private final DefaultListableBeanFactory factory;
    private final Set<Class<?>> applications = new HashSet<>();
    private final Set<Class<?>> records = new HashSet<>();

    /** The classes that have {@code @EnableCli} and are neither a source nor another application. */
    public final List<Class<?>> misplaced = new ArrayList<>();

    public OtherApplications(
            DefaultListableBeanFactory factory, List<BeanDependencies> beans, DefinitionLoader declarations) {
        this.factory = factory;
        for (BeanDependencies bean : beans) {
            EnableCli enable =
                    declarations.sources().contains(bean.type()) ? null : EnableCliAttributes.annotationOn(bean.type());
            if (enable != null && AnnotatedElementUtils.hasAnnotation(bean.type(), SpringBootConfiguration.class)) {
                applications.add(bean.type());
                records.addAll(recordsIn(List.of(enable.value())));
            } else if (enable != null) {
                misplaced.add(bean.type());
            }
        }
        if (!records.isEmpty()) {
            records.removeAll(recordsIn(declarations.records()));
        }
    }

    public boolean isEmpty() {
        return applications.isEmpty();
    }

    public boolean hasRecord(Class<?> type) {
        return records.contains(type);
    }

    /** Whether a bean is another application, is nested in one, or comes from one's {@code @Bean} method. */
    public boolean declares(String beanName, Class<?> beanType) {
        if (applications.isEmpty()) {
            return false;
        }
        Method maker = ((RootBeanDefinition) factory.getMergedBeanDefinition(beanName)).getResolvedFactoryMethod();
        for (Class<?> at = maker == null ? beanType : maker.getDeclaringClass();
                at != null;
                at = at.getEnclosingClass()) {
            if (applications.contains(at)) {
                return true;
            }
        }
        return false;
    }

    private static Set<Class<?>> recordsIn(Collection<Class<?>> types) {
        Set<Class<?>> found = new HashSet<>();
        for (Collection<Class<?>> next = types; found.addAll(RecordTypes.reachableFrom(next)); ) {
            next = found.stream()
                    .flatMap(record -> Stream.ofNullable(record.getAnnotation(CliCommand.class)))
                    .flatMap(command -> Stream.of(command.subcommands()))
                    .toList();
        }
        return found;
    }
}
