package dev.cliparser.processor;

import dev.cliparser.annotation.internal.model.NamingConventions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Reports three mistakes in a record, each only where it is certain. The check at startup finds all the others. */
final class MistakeFinder {
    private static final Set<String> FACTORIES = Set.of("of", "from", "parse", "valueOf");

    private final ProcessingEnvironment environment;
    private final List<TypeElement> sources;

    MistakeFinder(ProcessingEnvironment environment, List<TypeElement> sources) {
        this.environment = environment;
        this.sources = sources;
    }

    /** A view's components define nothing, so only its methods are looked at. */
    void check(TypeElement record, boolean defines) {
        for (ExecutableElement method : ElementFilter.methodsIn(record.getEnclosedElements())) {
            if (Annotations.find(method, "CliHandler") != null) {
                report(
                        method,
                        "A record of the command line only holds values, so its handler would never run. Move the method to a bean, and give it the record as a parameter.");
            }
        }
        Map<Object, Element> owners = new HashMap<>();
        for (Element component : defines ? record.getRecordComponents() : List.<Element>of()) {
            List<AnnotationMirror> annotations = Annotations.onComponent(component, environment.getTypeUtils());
            for (Object name : namesOf(component, annotations)) {
                Element owner = owners.putIfAbsent(name, component);
                if (owner != null) {
                    report(component, "The name '" + name + "' is already used by '" + owner.getSimpleName() + "'.");
                }
            }
            TypeElement type = elementOf(component.asType());
            if (type != null
                    && annotations.isEmpty()
                    && lacksSealed(type)
                    && Annotations.values(Annotations.find(record, "CliCommand"), "subcommands")
                            .isEmpty()) {
                report(
                        component,
                        type.getSimpleName()
                                + " is an interface that is not sealed, so its records cannot be found. Declare it 'sealed', or name them in @CliCommand(subcommands = ...).");
            }
        }
    }

    /** None for a component that may be something other than an option. */
    private static List<Object> namesOf(Element component, List<AnnotationMirror> annotations) {
        AnnotationMirror option = Annotations.find(annotations, "CliOption");
        TypeElement type = elementOf(component.asType());
        boolean isValue = type == null || type.getKind() == ElementKind.ENUM || isOfTheJdk(type);
        if (option == null && !(annotations.isEmpty() && isValue)) {
            return List.of();
        }
        List<Object> names = new ArrayList<>(Annotations.values(option, "names"));
        if (names.isEmpty()) {
            List<Object> key = Annotations.values(option, "key");
            names.add("--"
                    + (key.isEmpty()
                            ? NamingConventions.dashed(component.getSimpleName().toString())
                            : key.get(0)));
        }
        names.addAll(Annotations.values(option, "oldNames"));
        return names;
    }

    /** Whether an interface is meant for subcommands: records implement it, and it has no factory for a value. */
    private boolean lacksSealed(TypeElement type) {
        return type.getKind() == ElementKind.INTERFACE
                && !type.getModifiers().contains(Modifier.SEALED)
                && !isOfTheJdk(type)
                && ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                        .noneMatch(method ->
                                FACTORIES.contains(method.getSimpleName().toString()))
                && sources.stream()
                        .anyMatch(source -> source.getKind() == ElementKind.RECORD
                                && environment.getTypeUtils().isSubtype(source.asType(), type.asType()));
    }

    /** The class inside any {@code Optional} or collection; null for a primitive or an array. */
    private static @Nullable TypeElement elementOf(TypeMirror type) {
        if (!(type instanceof DeclaredType declared)) {
            return null;
        }
        List<? extends TypeMirror> arguments = declared.getTypeArguments();
        return arguments.size() == 1 ? elementOf(arguments.get(0)) : (TypeElement) declared.asElement();
    }

    private static boolean isOfTheJdk(TypeElement type) {
        return type.getQualifiedName().toString().startsWith("java.");
    }

    /** The compiler knows the line of a component's field, but not that of the component. */
    private void report(Element culprit, String message) {
        Element place =
                ElementFilter.fieldsIn(Objects.requireNonNull(culprit.getEnclosingElement())
                                .getEnclosedElements())
                        .stream()
                        .filter(field -> culprit.getKind() == ElementKind.RECORD_COMPONENT
                                && field.getSimpleName().equals(culprit.getSimpleName()))
                        .map(Element.class::cast)
                        .findFirst()
                        .orElse(culprit);
        environment.getMessager().printMessage(Diagnostic.Kind.ERROR, message, place);
    }
}
