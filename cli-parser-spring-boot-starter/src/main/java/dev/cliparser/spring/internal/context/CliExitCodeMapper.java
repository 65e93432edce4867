package dev.cliparser.spring.internal.context;

import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.internal.exit.ExitStatus;
import dev.cliparser.spring.internal.startup.CliSession;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.tool.CheckedOutput;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.ExitCodeGenerator;

/**
 * Tells Boot the status that the process will really have, so that its {@code ExitCodeEvent} is true. Boot asks the
 * mappers in the order of their definitions, and this one is defined before the application's.
 */
final class CliExitCodeMapper implements ExitCodeExceptionMapper {
    static final String NAME = CliExitCodeMapper.class.getName();

    private final CliSession run;

    private CliExitCodeMapper(CliSession run) {
        this.run = run;
    }

    static void register(BeanDefinitionRegistry registry, CliSession run) {
        RootBeanDefinition definition =
                new RootBeanDefinition(CliExitCodeMapper.class, () -> new CliExitCodeMapper(run));
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        definition.setAutowireCandidate(false);
        definition.setSynthetic(true);
        definition.setLazyInit(true);
        registry.registerBeanDefinition(NAME, definition);
    }

    @Override
    public int getExitCode(Throwable failure) {
        CliExitException exit = run.exitFor(failure);
        if (exit != null) {
            return exit.getExitCode();
        }
        CheckedOutput.Failure output = Causes.find(failure, CheckedOutput.Failure.class);
        ExitCodeGenerator own = output != null ? output : Causes.find(failure, CliFailureException.class);
        if (own != null) {
            return own.getExitCode();
        }
        // Boot would pass an exception's code of 256 on as it is, and the shell would see a success.
        ExitCodeGenerator generator = Causes.find(failure, ExitCodeGenerator.class);
        return generator != null && generator.getExitCode() % 256 == 0 ? ExitStatus.of(generator.getExitCode()) : 0;
    }
}
