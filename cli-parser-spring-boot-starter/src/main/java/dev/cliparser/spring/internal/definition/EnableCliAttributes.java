package dev.cliparser.spring.internal.definition;

import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.EnableCli;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/** What {@link EnableCli} and {@link CliTool} say on one class. */
public final class EnableCliAttributes {
    final List<Class<?>> records = new ArrayList<>();
    final List<Class<?>> properties = new ArrayList<>();
    final List<Class<? extends CommandCustomizer>> customizers = new ArrayList<>();
    final List<Class<? extends CliListener>> listeners = new ArrayList<>();

    @Nullable
    ToolOptions tool;

    private EnableCliAttributes() {}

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

    static EnableCliAttributes of(Class<?> type) {
        EnableCliAttributes attributes = new EnableCliAttributes();
        EnableCli enable = annotationOn(type);
        if (enable != null) {
            attributes.records.addAll(List.of(enable.value()));
            attributes.properties.addAll(List.of(enable.properties()));
            attributes.customizers.addAll(List.of(enable.customizers()));
            attributes.listeners.addAll(List.of(enable.listeners()));
        }
        CliTool tool = find(type, CliTool.class, new HashSet<>());
        if (tool != null) {
            attributes.tool = new ToolOptions(
                    type,
                    Map.of(
                            "verbose",
                            tool.verbose(),
                            "quiet",
                            tool.quiet(),
                            "config",
                            tool.config(),
                            "install",
                            tool.install(),
                            "shortRuns",
                            tool.shortRuns(),
                            "aot",
                            tool.aot()));
        }
        return attributes;
    }

    /**
     * The same, from the class file where that tells all. Before Spring has started, annotation proxies would load a
     * hundred more classes.
     */
    static EnableCliAttributes withoutProxies(Class<?> type) {
        return FromClassFile.read(type);
    }

    private static final class FromClassFile extends ClassVisitor {
        private static final String DESCRIPTOR = "Ldev/cliparser/spring/EnableCli;";

        private static final String TOOL_DESCRIPTOR = "Ldev/cliparser/spring/CliTool;";

        private final Class<?> type;
        private final EnableCliAttributes found = new EnableCliAttributes();
        private boolean tellsAll;

        private FromClassFile(Class<?> type) {
            super(SpringAsmInfo.ASM_VERSION);
            this.type = type;
            this.tellsAll = type.getSuperclass() == Object.class;
        }

        static EnableCliAttributes read(Class<?> type) {
            FromClassFile visitor = new FromClassFile(type);
            try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                if (in == null) {
                    return of(type);
                }
                new ClassReader(in.readAllBytes()).accept(visitor, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
            } catch (IOException | IllegalArgumentException unreadable) {
                return of(type);
            }
            return visitor.tellsAll ? visitor.found : of(type);
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            if (descriptor.equals(TOOL_DESCRIPTOR)) {
                Map<String, Boolean> wanted = new HashMap<>();
                found.tool = new ToolOptions(type, wanted);
                return new AnnotationVisitor(api) {
                    @Override
                    public void visit(String name, Object value) {
                        wanted.put(name, (Boolean) value);
                    }
                };
            }
            if (!descriptor.equals(DESCRIPTOR)) {
                tellsAll &= descriptor.startsWith("Lorg/springframework/");
                return null;
            }
            return new Classes(found);
        }

        /** Reads the annotation's arrays of classes. */
        private final class Classes extends AnnotationVisitor {
            private final EnableCliAttributes into;
            private String attribute = "";

            Classes(EnableCliAttributes into) {
                super(SpringAsmInfo.ASM_VERSION);
                this.into = into;
            }

            @Override
            public AnnotationVisitor visitArray(String name) {
                attribute = name;
                return this;
            }

            @Override
            public void visit(@Nullable String name, Object value) {
                Class<?> named;
                try {
                    named = Class.forName(((Type) value).getClassName(), false, type.getClassLoader());
                } catch (ClassNotFoundException e) {
                    throw new IllegalArgumentException(e);
                }
                switch (attribute) {
                    case "customizers" -> into.customizers.add(named.asSubclass(CommandCustomizer.class));
                    case "listeners" -> into.listeners.add(named.asSubclass(CliListener.class));
                    case "properties" -> into.properties.add(named);
                    default -> into.records.add(named);
                }
            }
        }
    }
}
