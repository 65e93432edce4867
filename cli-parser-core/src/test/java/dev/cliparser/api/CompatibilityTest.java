package dev.cliparser.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a type before and after a change, to show what the API check lets through. */
class CompatibilityTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class A {}                            | class A {}                                        | A is gone
            public class A { public void f() {} }        | public class A {}                                 | lost: method void f()
            public class A { public void f() {} }        | public class A { protected void f() {} }          | lost: method void f()
            public class A { public void f() {} }        | public class A { public static void f() {} }      | lost: method void f()
            public class A { public void f() {} }        | public class A { public final void f() {} }       | lost: overridable f()
            public interface A { void f(); }             | public interface A { void f() throws Exception; } | lost: method void f()
            public interface A { List<Long> f(); }       | public interface A { List<Byte> f(); }            | lost: method List<Long> f()
            public interface A { void f(int... i); }     | public interface A { void f(int[] i); }           | lost: method void f(int...)
            public class A {}                            | public class A { public A(int i) {} }             | lost: new ()
            public class A {}                            | public final class A {}                           | lost: extensible
            public class A {}                            | public abstract class A {}                        | lost: is concrete
            public class A<T> {}                         | public class A<T extends Number> {}               | lost: is class <T>
            public class A implements Cloneable {}       | public class A {}                                 | lost: is a Cloneable
            public class A { public int i; }             | public class A { public final int i = 0; }        | lost: writable i
            public interface A { int I = 1; }            | public interface A { int I = 2; }                 | lost: constant I = 1
            public enum A { X, Y }                       | public enum A { X }                               | lost: field static A Y
            public record A(int x, int y) {}             | public record A(int y, int x) {}                  | lost: has components x, y
            public interface A {}                        | public sealed interface A { enum B implements A {} } | lost: extensible
            public sealed interface A { enum B implements A {} } | public sealed interface A { enum B implements A {} enum C implements A {} } | lost: permits A$B
            public interface A {}                        | public interface A { void f(); }                  | gained: must implement f()
            public interface A {}                        | public interface A extends Runnable {}            | gained: must implement run()
            public interface A { default void f() {} }   | public interface A { void f(); }                  | gained: must implement f()
            public abstract class A {}                   | public abstract class A { abstract void f(); }    | gained: must implement f()
            public @interface A {}                       | public @interface A { int i(); }                  | gained: must set i
            public @interface A { int i() default 1; }   | public @interface A { int i() default 2; }        | lost: default i = 1
            public @interface A { int i() default 1; }   | public @interface A { int i(); }                  | gained: must set i
            public @interface A {}                       | @Target(FIELD) public @interface A {}             | lost: target METHOD
            @Target({FIELD, TYPE}) public @interface A {} | @Target(FIELD) public @interface A {}            | lost: target TYPE
            @Retention(RUNTIME) public @interface A {}   | public @interface A {}                            | lost: retention RUNTIME
            """)
    void findsABreak(String before, String after, String expected) throws Exception {
        assertThat(breaks(before, after)).anyMatch(each -> each.endsWith(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public final class A {}                      | public class A implements Cloneable { public void f() {} }
            public enum A { X }                          | public enum A { X, Y }
            public interface A { void f(); }             | public interface A { default void f() {} default void g() {} }
            public interface A {}                        | public interface A { interface B { void f(); } }
            public abstract class A { A() {} }           | public abstract class A { A() {} public abstract void f(); }
            public class A { public void f() {} }        | public class A extends B {} class B { public void f() {} }
            public @interface A { int i(); }             | public @interface A { int i() default 1; int j() default 2; }
            @Target(FIELD) public @interface A {}        | @Target({TYPE, FIELD}) public @interface A {}
            """)
    void allowsAnAddition(String before, String after) throws Exception {
        assertThat(breaks(before, after)).isEmpty();
    }

    private List<String> breaks(String before, String after) throws Exception {
        return Compatibility.breaks(dump("before", before), dump("after", after));
    }

    private String dump(String name, String source) throws Exception {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path file = Files.writeString(classes.resolve("A.java"), """
                import static java.lang.annotation.ElementType.*;
                import static java.lang.annotation.RetentionPolicy.*;
                import java.lang.annotation.*;
                import java.util.*;
                """ + source);
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, "-proc:none", "-cp", classes.toString(), file.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return ApiDump.of(classes, loader);
        }
    }
}
