package dev.cliparser.spring;

import dev.cliparser.spring.internal.context.CliRunLocator;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Brings the command line into a context that no {@code SpringApplication} starts. The arguments are those of an {@code
 * ApplicationArguments} bean, if there is one. In an application it does nothing: the command line is parsed by then.
 *
 * <pre>{@code
 * new ApplicationContextRunner()
 *         .withConfiguration(AutoConfigurations.of(CliAutoConfiguration.class))
 *         .withBean(ApplicationArguments.class, () -> new DefaultApplicationArguments("--name", "Ann"))
 * }</pre>
 */
@AutoConfiguration
@Import(CliAutoConfiguration.Starter.class)
public final class CliAutoConfiguration {
    /** Spring makes the instance. */
    public CliAutoConfiguration() {}

    /** A registrar leaves no bean definition behind, so there is nothing for AOT processing to freeze. */
    record Starter(BeanFactory factory, Environment environment, ResourceLoader resources)
            implements ImportBeanDefinitionRegistrar {
        @Override
        public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
            CliRunLocator.findOrStart(factory, environment, resources);
        }

        /** Spring hashes it, and a record's own method is slow to start. */
        @Override
        public int hashCode() {
            return factory.hashCode();
        }
    }
}
