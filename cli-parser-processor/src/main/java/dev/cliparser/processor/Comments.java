package dev.cliparser.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Gets a record's descriptions from the compiler. */
record Comments(Elements elements) {

    Map<String, String> descriptionsOf(TypeElement record) {
        String comment = elements.getDocComment(record);
        return comment == null
                ? Map.of()
                : new Javadoc(reference -> valueOf(reference, record)).descriptions(comment, isMarkdown(record));
    }

    private boolean isMarkdown(Element element) {
        try {
            Object kind =
                    Elements.class.getMethod("getDocCommentKind", Element.class).invoke(elements, element);
            return String.valueOf(kind).equals("END_OF_LINE");
        } catch (ReflectiveOperationException beforeJava23) {
            return false;
        }
    }

    /** The constant that {@code Type#FIELD} or {@code #FIELD} names. A processor sees no imports: else it is the name. */
    private String valueOf(String reference, TypeElement record) {
        int hash = reference.indexOf('#');
        for (TypeElement type : candidates(reference.substring(0, Math.max(0, hash)), record)) {
            for (VariableElement field : ElementFilter.fieldsIn(elements.getAllMembers(type))) {
                if (field.getSimpleName().contentEquals(reference.substring(hash + 1))
                        && field.getConstantValue() != null) {
                    return field.getConstantValue().toString();
                }
            }
        }
        return Javadoc.nameOf(reference);
    }

    /** The types that a name may stand for, the nearest first. The empty name stands for the enclosing ones. */
    private List<TypeElement> candidates(String name, TypeElement record) {
        List<@Nullable TypeElement> types = new ArrayList<>();
        for (Element at = record; at instanceof TypeElement type; at = at.getEnclosingElement()) {
            types.add(name.isEmpty() ? type : elements.getTypeElement(type.getQualifiedName() + "." + name));
        }
        for (String prefix : List.of(elements.getPackageOf(record).getQualifiedName() + ".", "java.lang.", "")) {
            types.add(name.isEmpty() ? null : elements.getTypeElement(prefix + name));
        }
        return types.stream().filter(Objects::nonNull).toList();
    }
}
