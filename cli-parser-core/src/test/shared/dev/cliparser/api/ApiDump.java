package dev.cliparser.api;

import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the public API of compiled classes: each type, and under it one line for each fact that a program may rely on.
 * A compatible change only adds lines. That is why a type is {@code extensible} rather than "not final", and why each
 * target of an annotation has a line of its own. A line that begins with {@code must} is a duty of the program instead.
 */
final class ApiDump {
    static final String EXTENSIBLE = "extensible";
    static final String DUTY = "must ";

    private final Class<?> type;
    private final Set<String> facts = new TreeSet<>();

    private ApiDump(Class<?> type) {
        this.type = type;
    }

    static String of(Path classes, ClassLoader loader) throws IOException, ReflectiveOperationException {
        List<String> blocks = new ArrayList<>();
        Path moduleInfo = classes.resolve("module-info.class");
        if (Files.exists(moduleInfo)) {
            ModuleDescriptor module = ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(moduleInfo)));
            blocks.add(block(
                    "module " + module.name(),
                    module.exports().stream()
                            .filter(each -> !each.isQualified())
                            .map(each -> "exports " + each)));
        }
        for (String name : classNames(classes)) {
            Class<?> type = Class.forName(name, false, loader);
            if (isVisible(type)) {
                blocks.add(block(name, new ApiDump(type).facts().map(ApiDump::shorten)));
            }
        }
        return String.join("\n", blocks);
    }

    private static List<String> classNames(Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    .filter(name -> !name.contains(".internal."))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .sorted()
                    .toList();
        }
    }

    private static String block(String title, Stream<String> facts) {
        return facts.sorted().map(fact -> "  " + fact + "\n").collect(Collectors.joining("", title + "\n", ""));
    }

    private static String shorten(String fact) {
        return fact.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private Stream<String> facts() throws ReflectiveOperationException {
        addType();
        Set<Class<?>> hierarchy = new LinkedHashSet<>();
        addSupertypes(type, hierarchy);
        for (Class<?> owner : hierarchy) {
            // What a hidden supertype declares is reached through this type alone.
            if (owner == type || !isVisible(owner)) {
                addMembers(owner);
            }
        }
        if (type.isAnnotation()) {
            addAnnotation();
        } else if (isExtensible()) {
            facts.add(EXTENSIBLE);
            addAbstractMethods(hierarchy);
        }
        return facts.stream();
    }

    private void addType() {
        String kind = type.isAnnotation()
                ? "@interface"
                : type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
        boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        facts.add(("is " + (inner ? "inner " : "") + kind + " " + variables(type.getTypeParameters())).strip());
        if (Modifier.isPublic(type.getModifiers()) && type.isMemberClass()) {
            facts.add("is public");
        }
        if (kind.equals("class") && !Modifier.isAbstract(type.getModifiers())) {
            facts.add("is concrete");
        }
        if (type.isRecord()) {
            facts.add("has components "
                    + join(Stream.of(type.getRecordComponents()).map(RecordComponent::getName)));
        }
        // One line for all, since a switch over them breaks when one is added.
        if (type.isSealed() && Stream.of(type.getPermittedSubclasses()).allMatch(ApiDump::isVisible)) {
            facts.add("permits "
                    + join(Stream.of(type.getPermittedSubclasses())
                            .map(Class::getName)
                            .sorted()));
        }
    }

    private void addSupertypes(Class<?> below, Set<Class<?>> hierarchy) {
        hierarchy.add(below);
        for (Type above : Stream.concat(
                        Stream.ofNullable(below.getGenericSuperclass()), Stream.of(below.getGenericInterfaces()))
                .toList()) {
            Class<?> raw = (Class<?>) (above instanceof ParameterizedType generic ? generic.getRawType() : above);
            if (!Set.of(Object.class, Record.class, Enum.class, Annotation.class)
                    .contains(raw)) {
                if (isVisible(raw)) {
                    facts.add("is a " + above.getTypeName());
                }
                addSupertypes(raw, hierarchy);
            }
        }
    }

    private void addMembers(Class<?> owner) throws ReflectiveOperationException {
        for (Field field : accessible(owner.getDeclaredFields())) {
            facts.add("field " + modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName());
            if (!Modifier.isFinal(field.getModifiers())) {
                facts.add("writable " + field.getName());
            } else if (Modifier.isStatic(field.getModifiers())
                    && (field.getType().isPrimitive() || field.getType() == String.class)) {
                field.setAccessible(true);
                facts.add("constant " + field.getName() + " = " + value(field.get(null)));
            }
        }
        for (Constructor<?> constructor :
                owner == type ? accessible(type.getDeclaredConstructors()) : List.<Constructor<?>>of()) {
            facts.add("new " + modifiers(constructor) + signature(constructor));
        }
        for (Method method : accessible(owner.getDeclaredMethods())) {
            facts.add("method " + modifiers(method) + signature(method));
            if (isExtensible() && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
                facts.add("overridable " + erased(method));
            }
        }
    }

    private void addAbstractMethods(Set<Class<?>> hierarchy) {
        Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .forEach(method -> facts.add(DUTY + "implement " + erased(method)));
        // The hierarchy lists a class before its superclass, so the first method met is the one in force.
        Set<String> met = new LinkedHashSet<>();
        for (Class<?> owner : hierarchy) {
            for (Method method : owner.getDeclaredMethods()) {
                int modifiers = method.getModifiers();
                if (met.add(erased(method)) && Modifier.isAbstract(modifiers) && !Modifier.isPublic(modifiers)) {
                    facts.add(DUTY + "implement " + erased(method));
                }
            }
        }
    }

    private void addAnnotation() {
        Target target = type.getAnnotation(Target.class);
        Stream.of(target != null ? target.value() : ElementType.values())
                .filter(each -> target != null || each != ElementType.TYPE_USE)
                .forEach(each -> facts.add("target " + each));
        Retention retention = type.getAnnotation(Retention.class);
        facts.add("retention " + (retention != null ? retention.value() : RetentionPolicy.CLASS));
        facts.add(type.isAnnotationPresent(Inherited.class) ? "is inherited" : "is not inherited");
        Repeatable repeatable = type.getAnnotation(Repeatable.class);
        if (repeatable != null) {
            facts.add("is repeatable in " + repeatable.value().getName());
        }
        for (Method attribute : accessible(type.getDeclaredMethods())) {
            Object value = attribute.getDefaultValue();
            facts.add(
                    value == null
                            ? DUTY + "set " + attribute.getName()
                            : "default " + attribute.getName() + " = " + value(value));
        }
    }

    private boolean isExtensible() {
        return !type.isAnnotation()
                && !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || !accessible(type.getDeclaredConstructors()).isEmpty());
    }

    private static boolean isVisible(Class<?> type) {
        return isAccessible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isAccessible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static <M extends Member> List<M> accessible(M[] members) {
        return Stream.of(members)
                .filter(member -> isAccessible(member.getModifiers()) && !member.isSynthetic())
                .toList();
    }

    private static String modifiers(Member member) {
        String text = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return text.isEmpty() ? "" : text + " ";
    }

    private static String signature(Executable member) {
        String name = member instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "";
        String parameters = names(member.getGenericParameterTypes());
        String thrown = names(member.getGenericExceptionTypes());
        return (variables(member.getTypeParameters()) + " " + name).strip()
                + "(" + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String erased(Method method) {
        return method.getName() + "(" + names(method.getParameterTypes()) + ")";
    }

    private static String variables(TypeVariable<?>[] variables) {
        String text = join(Stream.of(variables).map(each -> each.getName() + " extends " + names(each.getBounds())));
        return text.isEmpty() ? "" : "<" + text.replace(" extends java.lang.Object", "") + ">";
    }

    /** The same text on every JDK. A nested annotation shows only what it sets, so that it may gain attributes. */
    private static String value(Object value) {
        if (value.getClass().isArray()) {
            return "{" + join(IntStream.range(0, Array.getLength(value)).mapToObj(i -> value(Array.get(value, i))))
                    + "}";
        }
        if (value instanceof Annotation annotation) {
            Class<?> kind = annotation.annotationType();
            return "@" + kind.getName() + "("
                    + join(accessible(kind.getDeclaredMethods()).stream()
                            .filter(each -> !Objects.deepEquals(read(each, value), each.getDefaultValue()))
                            .map(each -> each.getName() + " = " + value(read(each, value)))
                            .sorted())
                    + ")";
        }
        if (value instanceof String || value instanceof Character) {
            return value.toString()
                    .chars()
                    .mapToObj(c -> c < ' ' || c > '~' || c == '\\' || c == '"'
                            ? "\\u%04x".formatted(c)
                            : Character.toString(c))
                    .collect(Collectors.joining("", "\"", "\""));
        }
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    private static Object read(Method attribute, Object annotation) {
        try {
            return attribute.invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String names(Type[] types) {
        return join(Stream.of(types).map(Type::getTypeName));
    }

    private static String join(Stream<String> texts) {
        return texts.collect(Collectors.joining(", "));
    }
}
