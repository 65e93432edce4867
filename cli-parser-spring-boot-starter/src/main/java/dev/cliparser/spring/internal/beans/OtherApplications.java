package dev.cliparser.spring.internal.beans;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.internal.definition.DefinitionLoader;
import dev.cliparser.spring.internal.definition.EnableCliAttributes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.core.ResolvableType;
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
            EnableCli enable = declarations.hasRead(bean.type()) ? null : EnableCliAttributes.annotationOn(bean.type());
            if (enable != null && AnnotatedElementUtils.hasAnnotation(bean.type(), SpringBootConfiguration.class)) {
                applications.add(bean.type());
                Arrays.stream(enable.value()).forEach(record -> collect(ResolvableType.forClass(record), records));
            } else if (enable != null) {
                misplaced.add(bean.type());
            }
        }
        if (!records.isEmpty()) {
            Set<Class<?>> own = new HashSet<>();
            declarations.records().forEach(record -> collect(ResolvableType.forClass(record), own));
            records.removeAll(own);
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

    private static void collect(ResolvableType type, Set<Class<?>> into) {
        Class<?> plain = type.toClass();
        for (ResolvableType argument : type.getGenerics()) {
            if (plain.getClassLoader() == null && plain != Enum.class) {
                collect(argument, into);
            }
        }
        if (RecordTypes.isRecord(plain) && into.add(plain)) {
            for (Field component : RecordTypes.fieldsOf(plain)) {
                collect(ResolvableType.forType(component.getGenericType()), into);
            }
            CliCommand command = plain.getAnnotation(CliCommand.class);
            for (Class<?> listed : command == null ? new Class<?>[0] : command.subcommands()) {
                collect(ResolvableType.forClass(listed), into);
            }
        } else if (RecordTypes.isSealed(plain) && into.add(plain)) {
            for (Class<?> permitted : RecordTypes.subtypesOf(plain)) {
                collect(ResolvableType.forClass(permitted), into);
            }
        }
    }
}
