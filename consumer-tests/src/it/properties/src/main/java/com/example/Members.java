package com.example;

import dev.cliparser.spring.EnableCli;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.Delimiter;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.core.io.Resource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.http.MediaType;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

/** A properties class with every kind of member. */
@ConfigurationProperties("m")
record Members(
        String text,
        @Name("default") String renamed,
        char letter,
        boolean on,
        @DefaultValue("yes") Boolean maybe,
        byte tiny,
        int count,
        @DefaultValue("#10") Integer port,
        Long big,
        BigInteger huge,
        @DefaultValue("NaN") double ratio,
        BigDecimal price,
        Optional<Integer> hops,
        @DefaultValue("READ_ONLY") Mode mode,
        Duration pause,
        @DurationUnit(ChronoUnit.SECONDS) Duration idle,
        Duration tokenTtl,
        Period period,
        @DataSizeUnit(DataUnit.KILOBYTES) DataSize size,
        LocalDate day,
        @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate due,
        LocalTime time,
        Instant since,
        ZoneId zone,
        Locale locale,
        Charset charset,
        UUID id,
        URI uri,
        URL url,
        Pattern pattern,
        Path dir,
        File file,
        Resource resource,
        Class<?> type,
        InetAddress address,
        MediaType media,
        char[] chars,
        byte[] bytes,
        Object anything,
        @DefaultValue("a, b") List<String> to,
        @Delimiter(";") List<String> paths,
        @Delimiter(";") List<Integer> steps,
        @DefaultValue("1, 2") List<Integer> floors,
        int[] codes,
        Set<Mode> modes,
        List<Duration> waits,
        List<MediaType> medias,
        List<Tag> tags,
        List<Server> servers,
        List<List<String>> rows,
        Map<String, String> headers,
        Map<String, Integer> limits,
        Map<DayOfWeek, Duration> hours,
        Map<String, List<String>> groups,
        Map<String, Server> named,
        Map<String, Object> free,
        Properties extra,
        Server main,
        Bean bean) {

    enum Mode {
        READ_ONLY,
        FULL
    }

    /** Boot makes it from a text, through its constructor. */
    record Tag(String name) {}

    record Server(String host, int port, List<Integer> spares) {
        Server {
            if (port < 0) {
                throw new IllegalArgumentException("the port is negative");
            }
        }
    }

    static class Bean {
        private int level = 3;
        private final List<String> names = new ArrayList<>(List.of("first"));

        public int getLevel() {
            return level;
        }

        public void setLevel(int level) {
            if (level > 99) {
                throw new IllegalArgumentException("too high");
            }
            this.level = level;
        }

        public List<String> getNames() {
            return names;
        }
    }

    @EnableCli(properties = Members.class)
    @EnableConfigurationProperties(Members.class)
    static class App {}
}
