package dev.cliparser.spring.internal.context;

import dev.cliparser.spring.internal.exit.Endings;
import dev.cliparser.spring.internal.startup.CliRun;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Tells Boot the status that the process will really have, so that its {@code ExitCodeEvent} is true. Boot asks the
 * mappers in the order of their definitions, and this one is defined before the application's.
 */
record CliExitCodeMapper(CliRun run, ConfigurableApplicationContext context) implements ExitCodeExceptionMapper {
    void register(BeanDefinitionRegistry registry) {
        RootBeanDefinition definition = new RootBeanDefinition(CliExitCodeMapper.class, () -> this);
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        definition.setAutowireCandidate(false);
        definition.setSynthetic(true);
        definition.setLazyInit(true);
        registry.registerBeanDefinition(Endings.MAPPER_BEAN, definition);
    }

    @Override
    public int getExitCode(Throwable failure) {
        return run.endings().announcedStatus(failure, run.parsed(), context);
    }
}
