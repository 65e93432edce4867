package com.example;

import dev.cliparser.Option;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;

/** A class in {@code @EnableCli(properties = ...)} binds to what plain Boot binds it to. */
class SameAsBootTest {
    @TempDir
    Path folder;

    private int turn;

    enum Way {
        ARGUMENT,
        VARIABLE,
        FILE
    }

    private void compare(Comparison comparison, Way way, String property, String text) throws IOException {
        switch (way) {
            case ARGUMENT -> comparison.compare(property, Map.of(), "--" + property + "=" + text);
            case VARIABLE ->
                comparison.compare(
                        property,
                        Map.of(property.replace("-", "").replace('.', '_').toUpperCase(Locale.ROOT), text));
            case FILE -> {
                Properties content = new Properties();
                content.setProperty(property, text);
                Path file = folder.resolve(Integer.toHexString(content.hashCode()) + ".properties");
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.store(out, null);
                }
                comparison.compare(property, Map.of(), "--spring.config.additional-location=" + file);
            }
        }
    }

    /** Each text is given as an argument, and in turn as a variable or in a file. */
    private void compare(Comparison comparison, String property, String text) throws IOException {
        compare(comparison, Way.ARGUMENT, property, text);
        compare(comparison, turn++ % 2 == 0 ? Way.VARIABLE : Way.FILE, property, text);
    }

    @Test
    void everyKindOfMember() throws IOException {
        Comparison comparison = new Comparison(Members.App.class);
        String table = new ClassPathResource("members.txt").getContentAsString(StandardCharsets.UTF_8);
        for (String line : table.lines().skip(1).toList()) {
            List<String> cells = new ArrayList<>(List.of(line.replace('␣', ' ').split("\\|", -1)));
            String property = "m." + cells.remove(0);
            cells.addAll(List.of("", "x"));
            for (String text : cells) {
                compare(comparison, property, text);
            }
        }
        comparison.assertNoDifference();
    }

    @Test
    void severalArgumentsAndBootsOwnForms() {
        Comparison comparison = new Comparison(Members.App.class);
        String lines = """
                --m.text=a --m.text=b
                --m.text=a --m.TEXT=b
                --m.count=1 --m.count=2
                --m.address=127.0.0.1
                --m.paths=a --m.paths=b
                --m.to=a --m.to=b,c
                --m.to= --m.to=a
                --m.to=a --m.to[1]=b
                --m.to[0]=a --m.to[1]=b,c
                --m.to[0]=a --m.to=b
                --m.to[1]=b
                --m.floors[0]=#10 --m.floors[1]=2
                --m.floors[0]=x
                --m.medias[0]=text/plain
                --m.tags[0].name=a --m.tags[1]=b
                --m.servers[0].host=a --m.servers[0].spares=1,2 --m.servers[1].port=0x10
                --m.servers[0].port=x
                --m.servers[0].port=-1
                --m.servers[1].host=a
                --m.rows[0]=a,b --m.rows[1][0]=c
                --m.headers.from=a --m.headers.from=b --m.headers[x/y]=c --m.headers.a.b=
                --m.headers=x --m.headers.a=b
                --m.limits.a=0x10 --m.limits.b=
                --m.limits.a=x
                --m.hours.monday=5s --m.hours.FRIDAY=5
                --m.hours.someday=5s
                --m.groups.a=x --m.groups.a=y --m.groups.b[0]=z
                --m.named.a.host=h --m.named.a.spares[0]=1
                --m.free.a.b=1 --m.free.c[0]=2
                --m.extra.a.b=1
                --m.tokenTtl=5m --m.TOKEN_TTL=6m
                --m.count=7 --m.TEXT=${m.count}
                --m.count=7 --m.PORT=${m.count}
                --m.count=7 --m.PORT=${m.nothing:${m.count}}
                --m.PORT=${m.nothing}
                """;
        for (String line : lines.lines().toList()) {
            String property =
                    line.substring(2).replaceFirst("^(m\\.\\w+).*", "$1").toLowerCase(Locale.ROOT);
            comparison.compare(property, Map.of(), line.split(" ", -1));
        }
        comparison.compare("m.to", Map.of("M_TO_0_", "a", "M_TO_1_", "b"), "--m.to=c");
        comparison.compare("m.servers", Map.of("M_SERVERS_0_HOST", "a", "M_SERVERS_0_GONE", "b"));
        comparison.compare("m.headers", Map.of("M_HEADERS_A", "1", "M_HEADERS_B", "2"), "--m.headers.a=3");
        comparison.compare("m.count", Map.of("M_COUNT", "x"), "--m.count=1");
        comparison.assertNoDifference();
    }

    static Stream<Class<?>> bootsClasses() {
        return Stream.of(BootsClasses.class.getDeclaredClasses());
    }

    /** Tries one option of each type. No text is a host's name, so that nothing is looked up. */
    @ParameterizedTest
    @MethodSource("bootsClasses")
    void bootsOwnClasses(Class<?> application) throws IOException {
        Comparison comparison = new Comparison(application);
        Set<String> kinds = new HashSet<>();
        for (Option<?> option :
                CliTester.of(application).run().values().command().options()) {
            String kind = option.label() + option.isList() + option.map() + option.secret();
            if (!option.key().endsWith("address") && kinds.add(kind)) {
                for (String text : List.of("", option.isList() ? "a/b, c/d" : "0x10", sampleOf(option))) {
                    compare(comparison, option.key(), text);
                }
            }
        }
        comparison.assertNoDifference();
    }

    private static String sampleOf(Option<?> option) {
        if (!option.choices().isEmpty()) {
            return option.choices().get(0).toUpperCase(Locale.ROOT).replace('-', '_');
        }
        return option.defaultValue() != null ? String.join(", ", option.defaultValue()) : "1";
    }
}
