package dev.cliparser.spring.internal.completion;

import dev.cliparser.spring.internal.support.SpringNames;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.sql.init.dependency.DatabaseInitializerDetector;
import org.springframework.core.env.Environment;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.core.io.support.SpringFactoriesLoader.ArgumentResolver;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Keeps the beans that a completer needs from changing a database. It acts on the beans, since properties miss those
 * that the application declares, and after AOT processing turn none off.
 */
public final class DatabaseGuard implements InstantiationAwareBeanPostProcessor {
    private static final String DETECTOR = "org.springframework.boot.sql.init.dependency.DatabaseInitializerDetector";

    /** The settings with which Hibernate and EclipseLink leave the schema alone. */
    private static final Map<String, String> NO_SCHEMA_CHANGE = Map.of(
            "hibernate.hbm2ddl.auto", "none",
            "jakarta.persistence.schema-generation.database.action", "none",
            "jakarta.persistence.schema-generation.scripts.action", "none",
            "hibernate.query.mutation_strategy.global_temporary.create_tables", "false",
            "hibernate.query.mutation_strategy.persistent.create_tables", "false",
            "eclipselink.ddl-generation", "none");

    private final Set<String> initializers = new HashSet<>();

    private DatabaseGuard() {}

    /** Call it before any bean is made. */
    public static void install(DefaultListableBeanFactory factory, Environment environment) {
        DatabaseGuard guard = new DatabaseGuard();
        // In Boot 4 it is in a module that only applications with a database have.
        if (ClassUtils.isPresent(DETECTOR, factory.getBeanClassLoader())) {
            for (DatabaseInitializerDetector detector : SpringFactoriesLoader.forDefaultResourceLocation(
                            factory.getBeanClassLoader())
                    .load(DatabaseInitializerDetector.class, ArgumentResolver.of(Environment.class, environment))) {
                guard.initializers.addAll(detector.detect(factory));
            }
        }
        for (String name : factory.getBeanDefinitionNames()) {
            Class<?> type = factory.getType(name, false);
            if (type != null && type.getName().equals(SpringNames.FLYWAY)) {
                // It migrates only when it is told to, and a completer may ask it for versions.
                guard.initializers.remove(name);
                factory.getBeanDefinition(name).setInitMethodName(null);
                factory.getMergedBeanDefinition(name).setInitMethodName(null);
            }
        }
        factory.addBeanPostProcessor(guard);
    }

    /** An initializer gets a stand-in, since Boot makes other beans depend on it by name. */
    @Override
    public @Nullable Object postProcessBeforeInstantiation(Class<?> type, String name) {
        boolean initializes = initializers.contains(name)
                || SpringNames.OTHER_DATABASE_INITIALIZERS.stream().anyMatch(kind -> SpringNames.isA(type, kind))
                || type.getName().equals(SpringNames.LIQUIBASE_FOR_TENANTS);
        // Boot counts the entity manager among them if scripts are deferred.
        return initializes && settingsGetterOf(type) == null && !type.getName().endsWith(".EntityManagerFactory")
                ? new Object()
                : null;
    }

    @Override
    @SuppressWarnings("unchecked") // Both getters give a map with text keys, which may be changed.
    public Object postProcessBeforeInitialization(Object bean, String name) {
        String getter = settingsGetterOf(bean.getClass());
        if (getter != null) {
            Map<Object, Object> settings = (Map<Object, Object>) Objects.requireNonNull(
                    ReflectionUtils.invokeMethod(ClassUtils.getMethod(bean.getClass(), getter), bean));
            // Hibernate also reads them with a suffix, for one source of mappings.
            settings.keySet().removeIf(key -> NO_SCHEMA_CHANGE.keySet().stream().anyMatch(key.toString()::startsWith));
            settings.putAll(NO_SCHEMA_CHANGE);
            // In a web application the completer runs under Spring's lock, for which another thread would wait.
            new BeanWrapperImpl(bean).setPropertyValue("bootstrapExecutor", null);
        }
        return bean;
    }

    private static @Nullable String settingsGetterOf(Class<?> type) {
        if (SpringNames.isA(type, SpringNames.ENTITY_MANAGER_FACTORY_BEAN)) {
            return "getJpaPropertyMap";
        }
        return SpringNames.isA(type, SpringNames.SESSION_FACTORY_BEAN) ? "getHibernateProperties" : null;
    }
}
