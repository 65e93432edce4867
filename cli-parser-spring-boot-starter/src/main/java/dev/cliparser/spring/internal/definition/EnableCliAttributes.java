package dev.cliparser.spring.internal.definition;

import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.annotation.AnnotationUtils;

/** What {@link EnableCli} and {@link CliTool} say on an application's classes. */
public final class EnableCliAttributes {
    final Set<Class<?>> records = new LinkedHashSet<>();
    final Set<Class<?>> properties = new LinkedHashSet<>();
    final Set<Class<?>> customizers = new LinkedHashSet<>();
    final Set<Class<?>> listeners = new LinkedHashSet<>();

    @Nullable
    ToolOptions tool;

    public EnableCliAttributes(LaunchRequest launch) {
        for (Class<?> source : launch.sources()) {
            if (!launch.beforeSpring() || !new FromClassFile(source).read()) {
                readByReflection(source);
            }
        }
    }

    /** Null unless the application is a {@code @CliTool}. */
    public @Nullable ToolOptions tool() {
        return tool;
    }

    /** The annotation on a class, or on its annotations at any depth. */
    public static @Nullable EnableCli annotationOn(Class<?> type) {
        return find(type, EnableCli.class, new HashSet<>());
    }

    private static <A extends Annotation> @Nullable A find(Class<?> type, Class<A> wanted, Set<Class<?>> seen) {
        A found = type.getAnnotation(wanted);
        for (Annotation annotation : type.getAnnotations()) {
            Class<?> meta = annotation.annotationType();
            boolean mayHaveIt = meta.getClassLoader() != null && !meta.getName().startsWith("org.springframework.");
            if (found == null && mayHaveIt && seen.add(meta)) {
                found = find(meta, wanted, seen);
            }
        }
        return found;
    }

    private void readByReflection(Class<?> type) {
        EnableCli enable = annotationOn(type);
        if (enable != null) {
            records.addAll(List.of(enable.value()));
            properties.addAll(List.of(enable.properties()));
            customizers.addAll(List.of(enable.customizers()));
            listeners.addAll(List.of(enable.listeners()));
        }
        CliTool annotation = find(type, CliTool.class, new HashSet<>());
        if (annotation != null && tool == null) {
            tool = new ToolOptions(type, AnnotationUtils.getAnnotationAttributes(annotation));
        }
    }

    /** Before Spring has started, annotation proxies would load a hundred more classes. */
    private final class FromClassFile extends ClassVisitor {
        private final Class<?> type;
        private final Map<String, Object> ofTool = new HashMap<>();
        private boolean tellsAll;

        FromClassFile(Class<?> type) {
            super(SpringAsmInfo.ASM_VERSION);
            this.type = type;
        }

        /** Returns whether the class file tells all. */
        boolean read() {
            try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                tellsAll = in != null && type.getSuperclass() == Object.class;
                if (in != null && tellsAll) {
                    new ClassReader(in.readAllBytes()).accept(this, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
                }
                return tellsAll;
            } catch (IOException | IllegalArgumentException unreadable) {
                return false;
            }
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            if (descriptor.equals("Ldev/cliparser/spring/CliTool;")) {
                tool = new ToolOptions(type, ofTool);
            } else if (!descriptor.equals("Ldev/cliparser/spring/EnableCli;")) {
                tellsAll &= descriptor.startsWith("Lorg/springframework/");
                return null;
            }
            return new AnnotationVisitor(api) {
                private Set<Class<?>> classes = records;

                @Override
                public AnnotationVisitor visitArray(String name) {
                    classes = Map.of("customizers", customizers, "listeners", listeners, "properties", properties)
                            .getOrDefault(name, records);
                    return this;
                }

                @Override
                public void visit(String name, Object value) {
                    if (value instanceof Type named) {
                        try {
                            classes.add(Class.forName(named.getClassName(), false, type.getClassLoader()));
                        } catch (ClassNotFoundException e) {
                            tellsAll = false;
                        }
                    } else {
                        ofTool.put(name, value);
                    }
                }
            };
        }
    }
}
