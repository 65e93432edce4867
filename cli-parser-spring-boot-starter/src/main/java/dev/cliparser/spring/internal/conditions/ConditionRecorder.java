package dev.cliparser.spring.internal.conditions;

import dev.cliparser.spring.internal.support.SpringNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperties;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperties;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.CachingMetadataReaderFactory;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;

/**
 * Notes, during an AOT build, which conditions look at which properties. Those of annotations are read from their
 * attributes. All others are seen as they ask this property source, which stands first and has no values.
 */
public final class ConditionRecorder extends PropertySource<Object> {
    private static final String NAME = ConditionRecorder.class.getName();

    private final ConfigurableApplicationContext context;
    private final Set<FrozenCondition> conditions = new LinkedHashSet<>();

    private ConditionRecorder(ConfigurableApplicationContext context) {
        super(NAME);
        this.context = context;
    }

    public static void install(ConfigurableApplicationContext context) {
        context.getEnvironment().getPropertySources().addFirst(new ConditionRecorder(context));
    }

    /** Each condition with its state. Null if this is not the application's own context, but a test's or Actuator's. */
    public static @Nullable Map<FrozenCondition, String> statesIn(ConfigurableListableBeanFactory factory) {
        ConfigurableEnvironment environment =
                factory.getBeanProvider(ConfigurableEnvironment.class).getIfUnique();
        return environment != null
                        && environment.getPropertySources().get(NAME) instanceof ConditionRecorder recorder
                        && recorder.context.getBeanFactory().equals(factory)
                ? recorder.states()
                : null;
    }

    @Override
    public @Nullable Object getProperty(String name) {
        List<Class<?>> askers = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(Condition.class::isAssignableFrom)
                        .toList());
        if (!askers.isEmpty() && dependsOnAnyValue(askers)) {
            add(
                    FrozenCondition.Kind.ANY_VALUE,
                    name,
                    "a condition (" + askers.get(0).getSimpleName() + ")",
                    "");
        }
        return null;
    }

    /**
     * Spring's own special conditions are left out. Most only ask whether a property is there, and counting every
     * change would reject harmless ones, such as another {@code spring.datasource.url}.
     */
    private static boolean dependsOnAnyValue(List<Class<?>> askers) {
        Class<?> asker = askers.get(0);
        return !asker.getName().startsWith("org.springframework.")
                || SpringNames.isA(asker, SpringNames.EXPRESSION_CONDITION)
                || (SpringNames.isA(asker, SpringNames.PROPERTY_CONDITION)
                        && askers.stream().anyMatch(outer -> SpringNames.isA(outer, SpringNames.NESTED_CONDITION)));
    }

    private Map<FrozenCondition, String> states() {
        try {
            addAnnotated();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        add(FrozenCondition.Kind.ANY_VALUE, "spring.autoconfigure.exclude", "auto-configuration", "");
        Map<FrozenCondition, String> states = new LinkedHashMap<>();
        for (FrozenCondition condition : List.copyOf(conditions)) {
            states.put(condition, condition.stateIn(context.getEnvironment()));
        }
        states.put(
                new FrozenCondition(
                        FrozenCondition.Kind.WEB_APPLICATION_TYPE,
                        "spring.main.web-application-type",
                        "the type of application",
                        ""),
                SpringNames.webTypeOf(context).name());
        return states;
    }

    private void addAnnotated() throws IOException {
        ConfigurableListableBeanFactory factory = context.getBeanFactory();
        MetadataReaderFactory readers = new CachingMetadataReaderFactory(context);
        for (Map.Entry<String, ConditionEvaluationReport.ConditionAndOutcomes> source : ConditionEvaluationReport.get(
                        factory)
                .getConditionAndOutcomesBySource()
                .entrySet()) {
            if (source.getValue().stream()
                    .anyMatch(one -> SpringNames.isA(one.getCondition().getClass(), SpringNames.PROPERTY_CONDITION))) {
                String className = source.getKey().replaceFirst("#.*", "");
                forEachElement(readers.getMetadataReader(className), (name, element) -> {
                    if (name.equals(source.getKey())) {
                        addPropertyConditions(name, element.getAnnotations());
                    }
                });
            }
        }
        // A class that @Profile has left out leaves no trace, not even in the report.
        for (String root :
                AutoConfigurationPackages.has(factory) ? AutoConfigurationPackages.get(factory) : List.<String>of()) {
            for (Resource file : context.getResources("classpath*:" + root.replace('.', '/') + "/**/*.class")) {
                forEachElement(
                        readers.getMetadataReader(file),
                        (name, element) -> element.getAnnotations().stream(Profile.class)
                                .forEach(profile -> add(
                                        FrozenCondition.Kind.PROFILES,
                                        "spring.profiles",
                                        name,
                                        String.join(",", profile.getStringArray("value")))));
            }
        }
    }

    /** A class and its methods, under the names that Boot's report has for them. */
    private static void forEachElement(MetadataReader reader, BiConsumer<String, AnnotatedTypeMetadata> action) {
        AnnotationMetadata type = reader.getAnnotationMetadata();
        action.accept(type.getClassName(), type);
        type.getDeclaredMethods()
                .forEach(method -> action.accept(type.getClassName() + "#" + method.getMethodName(), method));
    }

    private void addPropertyConditions(String subject, MergedAnnotations annotations) {
        List<MergedAnnotation<?>> found = new ArrayList<>();
        annotations.stream(ConditionalOnProperty.class).forEach(found::add);
        annotations.stream(ConditionalOnBooleanProperty.class).forEach(found::add);
        annotations.stream(ConditionalOnProperties.class)
                .forEach(all -> found.addAll(List.of(all.getAnnotationArray("value", ConditionalOnProperty.class))));
        annotations.stream(ConditionalOnBooleanProperties.class)
                .forEach(all ->
                        found.addAll(List.of(all.getAnnotationArray("value", ConditionalOnBooleanProperty.class))));
        for (MergedAnnotation<?> condition : found) {
            String prefix = condition.getString("prefix").strip();
            String[] names = condition.getStringArray("name");
            for (String name : names.length > 0 ? names : condition.getStringArray("value")) {
                add(
                        condition.getBoolean("matchIfMissing")
                                ? FrozenCondition.Kind.HAVING_VALUE_OR_MISSING
                                : FrozenCondition.Kind.HAVING_VALUE,
                        prefix.isEmpty() || prefix.endsWith(".") ? prefix + name : prefix + "." + name,
                        subject,
                        condition.getValue("havingValue").orElseThrow().toString());
            }
        }
    }

    private void add(FrozenCondition.Kind kind, String property, String subject, String operand) {
        conditions.add(new FrozenCondition(kind, property, subject, operand));
    }
}
