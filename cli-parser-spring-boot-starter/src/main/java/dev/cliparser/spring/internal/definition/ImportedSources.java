package dev.cliparser.spring.internal.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/** Finds the classes with {@code @EnableCli} that are imported instead of being passed to {@code run}, as tests do. */
final class ImportedSources {
    private ImportedSources() {}

    /** In a test, any such class counts. Otherwise only a whole application does. */
    static List<Class<?>> of(Collection<Class<?>> sources, @Nullable Class<?> testClass) {
        List<Class<?>> importers = new ArrayList<>(sources);
        for (Class<?> at = testClass; at != null; at = ClassUtils.isInnerClass(at) ? at.getEnclosingClass() : null) {
            importers.add(at);
        }
        List<Class<?>> found = new ArrayList<>();
        for (int i = 0; i < importers.size(); i++) {
            for (Class<?> imported : importsOf(importers.get(i), testClass != null)) {
                // A condition cannot be evaluated before the context exists.
                if (!importers.contains(imported)
                        && !AnnotatedElementUtils.hasAnnotation(imported, Conditional.class)) {
                    importers.add(imported);
                    if (EnableCliAttributes.annotationOn(imported) != null
                            && (testClass != null
                                    || AnnotatedElementUtils.hasAnnotation(imported, SpringBootConfiguration.class))) {
                        found.add(imported);
                    }
                }
            }
        }
        return found;
    }

    /** Searching superclasses and composed annotations is slow, so only tests get it. */
    private static List<Class<?>> importsOf(Class<?> type, boolean thorough) {
        try {
            if (thorough) {
                return MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream(
                                Import.class)
                        .flatMap(imports -> Arrays.stream(imports.getClassArray("value")))
                        .toList();
            }
            Import imports = type.getAnnotation(Import.class);
            return imports == null ? List.of() : List.of(imports.value());
        } catch (TypeNotPresentException e) {
            // Spring reports it, or else a condition leaves it out.
            return List.of();
        }
    }
}
