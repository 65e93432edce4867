package dev.cliparser.processor;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Reads this library's annotations by name, since the starter may not be there. */
final class Annotations {
    private Annotations() {}

    static List<AnnotationMirror> on(Element element) {
        List<AnnotationMirror> own = new ArrayList<>(element.getAnnotationMirrors());
        own.removeIf(annotation -> !annotation.getAnnotationType().toString().startsWith("dev.cliparser."));
        return own;
    }

    static @Nullable AnnotationMirror find(Element element, String simpleName) {
        return on(element).stream()
                .filter(annotation -> annotation
                        .getAnnotationType()
                        .asElement()
                        .getSimpleName()
                        .contentEquals(simpleName))
                .findFirst()
                .orElse(null);
    }

    /** The values that are written for an attribute, or for all if its name is null. Arrays are opened. */
    static List<Object> values(@Nullable AnnotationMirror annotation, @Nullable String attribute) {
        List<Object> values = new ArrayList<>();
        if (annotation != null) {
            annotation.getElementValues().forEach((name, value) -> {
                if (attribute == null || name.getSimpleName().contentEquals(attribute)) {
                    for (Object item : value.getValue() instanceof List<?> items ? items : List.of(value)) {
                        values.add(((AnnotationValue) item).getValue());
                    }
                }
            });
        }
        return values;
    }
}
