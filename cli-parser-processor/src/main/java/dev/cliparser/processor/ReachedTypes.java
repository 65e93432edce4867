package dev.cliparser.processor;

import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** The types that reading a record as a command line reaches: records, sealed interfaces, value types, converters. */
final class ReachedTypes {
    private final Set<TypeElement> found = new LinkedHashSet<>();
    private final Types types;

    private ReachedTypes(Types types) {
        this.types = types;
    }

    static Set<TypeElement> from(TypeElement start, Types types) {
        ReachedTypes reached = new ReachedTypes(types);
        reached.add(start.asType());
        return reached.found;
    }

    private void add(TypeMirror type) {
        if (type.getKind() == TypeKind.ARRAY) {
            add(((ArrayType) type).getComponentType());
        } else if (type.getKind() == TypeKind.WILDCARD && ((WildcardType) type).getExtendsBound() != null) {
            add(((WildcardType) type).getExtendsBound());
        } else if (type.getKind() == TypeKind.DECLARED) {
            ((DeclaredType) type).getTypeArguments().forEach(this::add);
            TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
            if (found.add(element) && !element.getQualifiedName().toString().startsWith("java.")) {
                Annotations.on(element).forEach(this::addNamedBy);
                element.getPermittedSubclasses().forEach(this::add);
                for (Element component : element.getRecordComponents()) {
                    add(component.asType());
                    Annotations.onComponent(component, types).forEach(this::addNamedBy);
                }
            }
        }
    }

    private void addNamedBy(AnnotationMirror annotation) {
        for (Object value : Annotations.values(annotation, null)) {
            if (value instanceof TypeMirror type) {
                add(type);
            } else if (value instanceof AnnotationMirror nested) {
                addNamedBy(nested);
            }
        }
    }
}
