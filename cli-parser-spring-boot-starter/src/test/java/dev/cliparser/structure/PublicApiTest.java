package dev.cliparser.structure;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the public API with its dump, so that no change to it goes unseen. */
class PublicApiTest {
    private static final Path DUMP = Path.of("../api.txt");

    private static final List<Class<?>> TYPES = ArchitectureTest.PRODUCT.stream()
            .filter(type -> !type.getPackageName().contains(".internal")
                    && !type.getName().endsWith("-info"))
            .<Class<?>>map(JavaClass::reflect)
            .filter(PublicApiTest::isVisible)
            .sorted(Comparator.comparing(Class::getName))
            .toList();

    @Test
    void theApiIsAsDumped() throws IOException {
        String api = TYPES.stream().map(PublicApiTest::describe).collect(Collectors.joining("\n"));
        if (Boolean.getBoolean("api.update")) {
            Files.writeString(DUMP, api);
        }

        assertThat(api)
                .as("If the change is meant, run with -Dapi.update. Released lines must stay")
                .isEqualTo(Files.readString(DUMP));
        assertThat(api).doesNotContain(".internal.");
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static String describe(Class<?> type) {
        String kind = type.isAnnotation()
                ? "@interface"
                : type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
        String modifiers = (type.isSealed() ? "sealed " : "")
                + (kind.equals("class") ? Modifier.toString(type.getModifiers() & ~Modifier.PUBLIC) + " " : "");
        String above = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*|annotation\\.Annotation)"))
                .collect(Collectors.joining(", "));
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member ->
                        (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic())
                .map(member -> "  "
                        + describe(member)
                                .replace(type.getName() + ".", "")
                                .replaceAll("public |java\\.(lang|util)\\.(?=[A-Z])", "")
                        + "\n")
                .sorted();
        return (modifiers + kind).strip() + " " + type.getName() + (above.isEmpty() ? "" : " : " + above) + "\n"
                + members.collect(Collectors.joining());
    }

    private static String describe(Member member) {
        if (member instanceof Method method && method.getDefaultValue() != null) {
            return method.toGenericString() + " default "
                    + Arrays.deepToString(new Object[] {method.getDefaultValue()})
                            .replace("\0", "\\0");
        }
        return member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
    }
}
