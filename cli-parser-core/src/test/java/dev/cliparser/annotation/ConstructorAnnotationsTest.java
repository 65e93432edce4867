package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.mistakes;
import static dev.cliparser.annotation.CommandLines.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Option;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Annotations on a written-out canonical constructor. ClassFileAnnotationsTest reads these records by reflection too. */
class ConstructorAnnotationsTest {
    record Endpoint(String host, int port) {}

    record Login(String user, String password) {}

    record Tuning(int level) {
        Tuning(@CliOption(names = "-l") int level) {
            this.level = level;
        }

        /** Without the annotation above, this would make the record one value. */
        static Tuning parse(String text) {
            return new Tuning(-1);
        }
    }

    @CliCommand
    record Fetch(long retries, Endpoint proxy, Optional<Login> login, Tuning tuning, List<String> files) {
        Fetch(
                @Placements.NonNullable @CliOption(names = "-r", defaultValue = "3") long retries,
                @CliOptions(prefix = "proxy") Endpoint proxy,
                @CliGroup Optional<Login> login,
                Tuning tuning,
                @CliArgument List<String> files) {
            this.retries = retries;
            this.proxy = proxy;
            this.login = login;
            this.tuning = tuning;
            this.files = files;
        }
    }

    @Test
    void eachCountsAsOnTheComponent() {
        assertThat(read(Fetch.class, "--proxy-host h --proxy-port 1 --user u --password p -l 9 a b"))
                .isEqualTo(new Fetch(
                        3, new Endpoint("h", 1), Optional.of(new Login("u", "p")), new Tuning(9), List.of("a", "b")));
    }

    @CliCommand
    record Both(@CliOption(names = "-a") String first, String second, String third) {
        Both(@CliArgument(description = "Lost.") String first, @CliOption(names = "-b") String second, String third) {
            this.first = first;
            this.second = second;
            this.third = third;
        }

        Both(String first, String second, @CliOption(names = "-c") int third) {
            this(first, second, String.valueOf(third));
        }
    }

    @Test
    void theComponentWinsAndOtherConstructorsDoNotCount() {
        List<Option<?>> options = RecordCommand.of(Both.class).command().options();

        assertThat(options).flatExtracting(Option::names).containsExactly("-a", "-b", "--third");
        assertThat(options.get(0).description()).isNull();
    }

    @CliCommand
    record Twice(String name) {
        Twice(@CliOption @CliArgument String name) {
            this.name = name;
        }
    }

    @Test
    void twoOnOneParameterAreADefinitionError() {
        assertThat(mistakes(() -> RecordCommand.of(Twice.class)))
                .singleElement()
                .asString()
                .startsWith("Twice.name: ")
                .contains("CliOption", "CliArgument");
    }
}
