package dev.cliparser.spring.internal.definition;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;

/**
 * Finds the {@code @EnableCli} of a child context while its parent starts. The parent runs to its end first, runners
 * included, so it must know the definition. Boot gives it no link to the child; but the method that calls the builder
 * names the child's class.
 */
final class ChildSources extends ClassVisitor {
    private final String method;
    private final Set<String> classNames = new LinkedHashSet<>();

    private ChildSources(String method) {
        super(SpringAsmInfo.ASM_VERSION);
        this.method = method;
    }

    /** The one class with {@code @EnableCli} that the caller names; null if it names none or several. */
    static @Nullable Class<?> namedBy(StackTraceElement caller, ClassLoader loader) {
        ChildSources visitor = new ChildSources(caller.getMethodName());
        try (InputStream in = loader.getResourceAsStream(caller.getClassName().replace('.', '/') + ".class")) {
            if (in == null) {
                return null;
            }
            new ClassReader(in.readAllBytes()).accept(visitor, ClassReader.SKIP_DEBUG);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Class<?>> enabling = new ArrayList<>();
        for (String name : visitor.classNames) {
            Class<?> type = ClassUtils.isPresent(name, loader) ? ClassUtils.resolveClassName(name, loader) : null;
            if (type != null && EnableCliAttributes.annotationOn(type) != null) {
                enabling.add(type);
            }
        }
        return enabling.size() == 1 ? enabling.get(0) : null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        if (!name.equals(method)) {
            return null;
        }
        return new MethodVisitor(api) {
            @Override
            public void visitLdcInsn(Object constant) {
                if (constant instanceof Type type) {
                    classNames.add(type.getClassName());
                }
            }
        };
    }
}
