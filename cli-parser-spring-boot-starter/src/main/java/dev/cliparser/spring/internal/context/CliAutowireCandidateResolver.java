package dev.cliparser.spring.internal.context;

import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.internal.beans.InjectionSite;
import dev.cliparser.spring.internal.support.AbsentValueException;
import dev.cliparser.spring.internal.support.SpringNames;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AutowireCandidateResolver;
import org.springframework.boot.ApplicationArguments;

/** Injects {@code @CliValue}, says why a bean is unavailable, and leaves all else to the resolver that was there before. */
record CliAutowireCandidateResolver(AutowireCandidateResolver delegate, CliBeanFactoryPostProcessor stage)
        implements AutowireCandidateResolver {

    /** Spring asks this first for every injection, with an {@code Optional} or provider already unwrapped. */
    @Override
    @SuppressWarnings("UnnecessaryStringBuilder") // See below: it must not be a String.
    public @Nullable Object getSuggestedValue(DependencyDescriptor point) {
        CliValue annotation = point.getAnnotation(CliValue.class);
        if (point.getDependencyType() == ApplicationArguments.class && isOfCloudTask(point)) {
            return stage.argumentsWithoutSecrets();
        }
        if (annotation == null) {
            stage.prepareFor(point.getDependencyType());
            return delegate.getSuggestedValue(point);
        }
        Object value = stage.values().get(annotation.value(), point.getResolvableType());
        // Spring would resolve placeholders and evaluate expressions in a String; this it only converts.
        return value instanceof String text ? new StringBuilder(text) : value;
    }

    private static boolean isOfCloudTask(DependencyDescriptor point) {
        return point.getMember().getDeclaringClass().getName().startsWith(SpringNames.CLOUD_TASK_PACKAGE);
    }

    @Override
    public boolean isAutowireCandidate(BeanDefinitionHolder candidate, DependencyDescriptor point) {
        return point.getAnnotation(CliValue.class) == null && delegate.isAutowireCandidate(candidate, point);
    }

    /** Spring asks this when it has found nothing to inject, which is the moment to say why. */
    @Override
    public boolean isRequired(DependencyDescriptor point) {
        if (!delegate.isRequired(point)) {
            return false;
        }
        CliValue annotation = point.getAnnotation(CliValue.class);
        String reason = annotation != null
                ? stage.values().whyAbsent(annotation.value(), point.getResolvableType())
                : stage.whyAbsent(point.getDependencyType());
        if (reason == null) {
            return annotation == null;
        }
        if (new InjectionSite(point).isNullable()) {
            return false;
        }
        throw new AbsentValueException(reason);
    }

    @Override
    public boolean hasQualifier(DependencyDescriptor point) {
        return delegate.hasQualifier(point);
    }

    @Override
    public @Nullable String getSuggestedName(DependencyDescriptor point) {
        return delegate.getSuggestedName(point);
    }

    @Override
    public @Nullable Object getLazyResolutionProxyIfNecessary(DependencyDescriptor point, @Nullable String beanName) {
        return delegate.getLazyResolutionProxyIfNecessary(point, beanName);
    }

    @Override
    public @Nullable Class<?> getLazyResolutionProxyClass(DependencyDescriptor point, @Nullable String beanName) {
        return delegate.getLazyResolutionProxyClass(point, beanName);
    }

    @Override
    public AutowireCandidateResolver cloneIfNecessary() {
        return new CliAutowireCandidateResolver(delegate.cloneIfNecessary(), stage);
    }
}
