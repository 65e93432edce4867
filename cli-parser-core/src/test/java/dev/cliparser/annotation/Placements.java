package dev.cliparser.annotation;

import dev.cliparser.Syntax;
import java.io.File;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Records that put annotations and types in every place where a class file can have them. */
@SuppressWarnings({"ArrayRecordComponent", "ClassCanBeStatic", "NullablePrimitive", "NullableOnContainingClass"})
public final class Placements {
    interface OnType {
        @Retention(RetentionPolicy.RUNTIME)
        @Target(ElementType.TYPE_USE)
        @interface Nullable {}
    }

    interface OnField {
        @Retention(RetentionPolicy.RUNTIME)
        @Target(ElementType.FIELD)
        @interface Nullable {}
    }

    interface OnMethod {
        @Retention(RetentionPolicy.RUNTIME)
        @Target(ElementType.METHOD)
        @interface Nullable {}
    }

    interface OnComponent {
        @Retention(RetentionPolicy.RUNTIME)
        @Target(ElementType.RECORD_COMPONENT)
        @interface Nullable {}
    }

    interface NotKept {
        @interface Nullable {}
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface NonNullable {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Foreign {
        long big();

        double[] fractions();

        ElementType kind();

        Class<?> type();

        Retention nested();
    }

    class Inner {}

    public record Nullables(
            @OnType.Nullable String type,
            @OnField.Nullable String field,
            @OnMethod.Nullable String method,
            @OnComponent.Nullable String component,
            String accessor,
            String @OnType.Nullable [] array,
            @OnType.Nullable Inner inner,
            Map.@OnType.Nullable Entry<String, String> nested) {
        @Override
        @OnMethod.Nullable
        public String accessor() {
            return accessor;
        }
    }

    public record NotNullables(
            @OnType.Nullable String[] elements,
            List<@OnType.Nullable String> argument,
            @OnType.Nullable Placements.Inner outer,
            @OnField.Nullable int primitive,
            @NotKept.Nullable String notKept,
            @NonNullable String otherName,
            String overloaded) {
        @OnMethod.Nullable
        String overloaded(int times) {
            return overloaded.repeat(times);
        }
    }

    @CliCommand(
            name = "grüße\0😀",
            description = "",
            hidden = false,
            aliases = {},
            helpNames = {},
            versionNames = {"-V", "--version"},
            syntax = @CliSyntax(separators = "=", prefixes = "+", clusters = true, repeats = Syntax.Repeats.ERROR))
    public record Spelled(
            @Foreign(
                    big = 1L << 40,
                    fractions = {0.5, 1.5},
                    kind = ElementType.TYPE,
                    type = int[].class,
                    nested = @Retention(RetentionPolicy.CLASS))
            @CliOption(implicit = "", required = false, defaultValue = "")
            String text) {}

    public record Generics<T>(
            List<File> plain,
            Map<String, Integer> two,
            Optional<List<File>> deep,
            List<? extends Number> upper,
            List<? super Integer> lower,
            Map<?, String> any,
            List<byte[]> arrays,
            List<String>[] lists,
            List<T> variables,
            T variable) {}

    private Placements() {}
}
