package dev.cliparser.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads this library's annotations by name, since the starter may not be there. */
final class Annotations {
    private Annotations() {}

    static List<AnnotationMirror> on(Element element) {
        List<AnnotationMirror> own = new ArrayList<>(element.getAnnotationMirrors());
        own.removeIf(annotation -> !annotation.getAnnotationType().toString().startsWith("dev.cliparser."));
        return own;
    }

    /** Those on a record's component, or else those on its parameter of the canonical constructor. */
    static List<AnnotationMirror> onComponent(Element component, Types types) {
        List<AnnotationMirror> own = on(component);
        TypeElement record = (TypeElement) Objects.requireNonNull(component.getEnclosingElement());
        List<? extends Element> components = record.getRecordComponents();
        for (ExecutableElement constructor : ElementFilter.constructorsIn(record.getEnclosedElements())) {
            if (own.isEmpty() && haveSameTypes(constructor.getParameters(), components, types)) {
                return on(constructor.getParameters().get(components.indexOf(component)));
            }
        }
        return own;
    }

    private static boolean haveSameTypes(List<? extends Element> some, List<? extends Element> others, Types types) {
        return some.size() == others.size()
                && IntStream.range(0, some.size())
                        .allMatch(i -> types.isSameType(
                                some.get(i).asType(), others.get(i).asType()));
    }

    static @Nullable AnnotationMirror find(Element element, String simpleName) {
        return find(on(element), simpleName);
    }

    static @Nullable AnnotationMirror find(List<AnnotationMirror> annotations, String simpleName) {
        return annotations.stream()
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
