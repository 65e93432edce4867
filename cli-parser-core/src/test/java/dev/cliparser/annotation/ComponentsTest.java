package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.error;
import static dev.cliparser.annotation.CommandLines.errors;
import static dev.cliparser.annotation.CommandLines.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Converter;
import dev.cliparser.Inputs;
import dev.cliparser.Problem;
import dev.cliparser.Secret;
import dev.cliparser.ValueType;
import java.io.File;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ComponentsTest {
    @CliCommand
    record Shouted(
            @CliOption(type = "SIZE", match = @CliMatch("AlphaNumeric"))
            long limit) {}

    @Test
    void aTypeAndAMatchAreNamedInAnyLetterCase() {
        assertThat(read(Shouted.class, "--limit 1k").limit()).isEqualTo(1024);
        assertThat(error(Shouted.class, "--limit 1.5k").message()).contains("letters and digits");
    }

    @CliCommand
    record Places(
            @CliOption(property = "out") Optional<Path> out,
            List<File> files,
            @CliOption(defaultValue = "") File base) {}

    @Test
    void anEmptyPathOrFileIsInvalidUnlessItIsTheDefault() {
        Inputs emptyProperty = Inputs.of(Map.of()).withProperties(Map.of("out", ""));
        String fromProperty = RecordCommand.of(Places.class)
                .command()
                .parse(List.of(), emptyProperty)
                .text();

        assertThat(fromProperty).contains("(from the property out): a path must not be empty");
        assertThat(errors(Places.class, "--out= --files= --base="))
                .extracting(Problem::parameter)
                .containsExactly("out", "files", "base");
        assertThat(read(Places.class, "").base()).isEqualTo(new File(""));
    }

    @CliCommand
    private record BareTool(String name, int maxHTTPRetries, boolean dryRun) {}

    @Test
    void bareComponentsAreOptionsNamedWithDashes() {
        assertThat(RecordCommand.of(BareTool.class).command().name()).isEqualTo("bare-tool");
        assertThat(read(BareTool.class, "--name Ann --max-http-retries 3 --dry-run"))
                .isEqualTo(new BareTool("Ann", 3, true));
        assertThat(errors(BareTool.class, ""))
                .extracting(Problem::parameter)
                .containsExactly("name", "max-http-retries");
    }

    static final class OtherLibrary {
        @Retention(RetentionPolicy.RUNTIME)
        @Target({ElementType.METHOD, ElementType.PARAMETER, ElementType.FIELD})
        @interface Nullable {}
    }

    @CliCommand
    record Absent(
            Optional<Path> path,
            OptionalInt count,
            OptionalLong size,
            OptionalDouble rate,
            @Nullable String note,
            @OtherLibrary.Nullable Integer limit,
            Optional<Boolean> color,
            @Nullable Boolean cache,
            Boolean quiet,
            Optional<List<String>> tags) {}

    @Test
    void componentsThatCanShowAbsenceAreOptional() {
        assertThat(read(Absent.class, ""))
                .isEqualTo(new Absent(
                        Optional.empty(),
                        OptionalInt.empty(),
                        OptionalLong.empty(),
                        OptionalDouble.empty(),
                        null,
                        null,
                        Optional.empty(),
                        null,
                        false,
                        Optional.empty()));
        assertThat(
                        read(
                                Absent.class,
                                "--path p --count 1 --size 2 --rate .5 --note n --limit 4 --color=false --cache --quiet --tags t"))
                .isEqualTo(new Absent(
                        Optional.of(Path.of("p")),
                        OptionalInt.of(1),
                        OptionalLong.of(2),
                        OptionalDouble.of(.5),
                        "n",
                        4,
                        Optional.of(false),
                        true,
                        true,
                        Optional.of(List.of("t"))));
    }

    enum Mode {
        FAST,
        DRY_RUN
    }

    @CliCommand
    @SuppressWarnings("ArrayRecordComponent")
    record Many(
            List<? extends Integer> n,
            Set<Mode> mode,
            int[] port,
            Map<String, Duration> timeout,
            @CliArgument String[] words) {}

    @Test
    void containersKeepTheOrderTyped() {
        Many many = read(
                Many.class,
                "--n 2 --n 1 --mode dry-run --mode FAST --mode fast --port 80 --timeout b=1s --timeout a=2m x y");
        assertThat(many.n()).isEqualTo(List.of(2, 1));
        assertThat(many.mode()).containsExactly(Mode.DRY_RUN, Mode.FAST);
        assertThat(many.port()).containsExactly(80);
        assertThat(many.timeout())
                .containsExactly(Map.entry("b", Duration.ofSeconds(1)), Map.entry("a", Duration.ofMinutes(2)));
        assertThat(many.words()).containsExactly("x", "y");
        assertThatThrownBy(() -> many.mode().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void containersAreEmptyWhenNotGiven() {
        Many many = read(Many.class, "");
        assertThat(many.n()).isEmpty();
        assertThat(many.mode()).isEmpty();
        assertThat(many.port()).isEmpty();
        assertThat(many.timeout()).isEmpty();
        assertThat(many.words()).isEmpty();
    }

    @CliCommand
    record Copy(
            @CliArgument(required = true) List<Path> sources,
            @CliArgument Path target) {}

    @Test
    void aListCanBeRequired() {
        assertThat(read(Copy.class, "a b c")).isEqualTo(new Copy(List.of(Path.of("a"), Path.of("b")), Path.of("c")));
        assertThat(error(Copy.class, "a").kind()).isEqualTo(Problem.Kind.MISSING_ARGUMENT);
    }

    @CliCommand
    record Keyed(
            @CliOption(key = "default", defaultValue = "") String fallback,
            @CliOption(names = "-v", type = "count") int verbose,
            @CliOption(type = "size", defaultValue = "1KB") long limit,
            @CliOption(implicit = "") Optional<String> suffix,
            @CliOption(arity = "2") List<Integer> point) {}

    @Test
    void keysRefineWhatTheTypeSays() {
        assertThat(read(Keyed.class, "")).isEqualTo(new Keyed("", 0, 1024, Optional.empty(), List.of()));
        assertThat(read(Keyed.class, "--default x -vvv --suffix --point 1 2"))
                .isEqualTo(new Keyed("x", 3, 1024, Optional.of(""), List.of(1, 2)));
        assertThat(error(Keyed.class, "--point 1 2 --point 3 4").kind()).isEqualTo(Problem.Kind.REPEATED);
    }

    private record Email(String address) {
        Email {
            if (!address.contains("@")) {
                throw new IllegalArgumentException("an address needs an @");
            }
        }
    }

    record Point(int x, int y) {
        static Point from(String text) {
            int comma = text.indexOf(',');
            return new Point(Integer.parseInt(text.substring(0, comma)), Integer.parseInt(text.substring(comma + 1)));
        }
    }

    @CliCommand
    record OwnTypes(Email to, List<Point> at, ZoneId zone, Period every, Locale locale, Secret password) {}

    private static final String OWN = "--at 1,2 --zone UTC --every P1M --locale de_CH --password hunter2 --to ";

    @Test
    void valueTypesConvertByTheirOwnFactories() {
        OwnTypes own = read(OwnTypes.class, OWN + "a@b");
        assertThat(own)
                .isEqualTo(new OwnTypes(
                        new Email("a@b"),
                        List.of(new Point(1, 2)),
                        ZoneId.of("UTC"),
                        Period.ofMonths(1),
                        Locale.forLanguageTag("de-CH"),
                        Secret.of("hunter2")));
        assertThat(own.toString()).doesNotContain("hunter2");
        assertThat(error(OwnTypes.class, OWN + "ab").message()).contains("--to", "'ab'", "an address needs an @");
    }

    @Test
    void extraTypesComeAfterTheCoresAndBeforeFactories() {
        List<Class<?>> asked = new ArrayList<>();
        RecordCommand<OwnTypes> records = RecordCommand.of(OwnTypes.class, type -> {
            asked.add(type);
            return type == Email.class ? ValueType.of("user", Email.class, user -> new Email(user + "@home")) : null;
        });
        assertThat(records.parseOrExit((OWN + "ann").split(" ", -1)).to()).isEqualTo(new Email("ann@home"));
        assertThat(asked).contains(ZoneId.class).doesNotContain(Secret.class);
    }

    static final class Hex implements Converter<byte[]> {
        @Override
        public byte[] convert(String text) {
            return HexFormat.of().parseHex(text);
        }
    }

    static final class Length implements Converter<Integer> {
        @Override
        public Integer convert(String text) {
            return text.length();
        }
    }

    static final class Capital implements Predicate<String> {
        @Override
        public boolean test(String word) {
            return Character.isUpperCase(word.charAt(0));
        }
    }

    @CliCommand
    @SuppressWarnings("ArrayRecordComponent")
    record Named(
            @CliOption(converter = Hex.class) byte[] salt,
            @CliOption(converter = Length.class) int[] length,

            @CliArgument(match = @CliMatch(value = "word", predicate = Capital.class))
            List<String> names,

            @CliArgument List<String> rest) {}

    @Test
    void convertersAndPredicatesCanBeNamed() {
        Named named = read(Named.class, "--salt 0aff --length abc --length d Ann Bo B2 c");
        assertThat(named.salt()).containsExactly(0x0a, 0xff);
        assertThat(named.length()).containsExactly(3, 1);
        assertThat(named.names()).containsExactly("Ann", "Bo");
        assertThat(named.rest()).containsExactly("B2", "c");
    }
}
