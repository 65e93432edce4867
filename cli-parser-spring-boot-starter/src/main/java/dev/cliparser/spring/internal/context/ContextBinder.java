package dev.cliparser.spring.internal.context;

import dev.cliparser.DefinitionException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.env.Environment;
import org.springframework.format.Parser;

/** Finds the binder that Boot uses for a context's properties classes. Boot shows it only to an advisor, while it binds. */
final class ContextBinder implements ConfigurationPropertiesBindHandlerAdvisor {
    private volatile @Nullable Binder binder;

    /** Something for Boot to bind, so that no bean of the application's is made for it. */
    @ConfigurationProperties("cli.nothing")
    private static final class Nothing {}

    /** Call it before Boot binds anything, since it looks for advisors only once. */
    void register(ConfigurableListableBeanFactory factory) {
        factory.registerSingleton(ContextBinder.class.getName(), this);
    }

    Binder find(ConfigurableListableBeanFactory factory, Environment environment) {
        String name = ConfigurationPropertiesBindingPostProcessor.BEAN_NAME;
        try {
            if (binder == null && factory.containsBean(name)) {
                factory.getBean(name, BeanPostProcessor.class)
                        .postProcessBeforeInitialization(new Nothing(), Nothing.class.getName());
            }
        } catch (BeansException failure) {
            // A converter that needs the parsed command line can have no say in it.
            if (!failure.contains(BeanCurrentlyInCreationException.class)
                    && !failure.contains(DefinitionException.class)) {
                throw failure;
            }
        }
        return Objects.requireNonNullElseGet(binder, () -> Binder.get(environment));
    }

    /** Makes no bean, so it also serves a context that has failed. */
    static boolean mayHaveConverters(ConfigurableListableBeanFactory factory) {
        return factory.containsBeanDefinition(ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME)
                || Stream.of(Converter.class, GenericConverter.class, Parser.class)
                        .anyMatch(type -> factory.getBeanNamesForType(type, true, false).length > 0);
    }

    @Override
    public BindHandler apply(BindHandler next) {
        return new AbstractBindHandler(next) {
            @Override
            public <T> @Nullable Bindable<T> onStart(
                    ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
                binder = context.getBinder();
                return super.onStart(name, target, context);
            }
        };
    }
}
