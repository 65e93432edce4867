package dev.cliparser.spring.internal.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Secret;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import dev.cliparser.spring.samples.mail.MailApp;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.unit.DataSize;

class PropertyOptionsTest {
    @ConfigurationProperties("shop")
    public static class Shop {
        private int port = 80;

        @DurationUnit(ChronoUnit.SECONDS)
        private Duration idleTime = Duration.ofMinutes(5);

        private DayOfWeek closed = DayOfWeek.SUNDAY;
        private boolean open;
        private final List<Integer> floors = new ArrayList<>(List.of(1, 2));
        private final Map<String, DataSize> limits = new LinkedHashMap<>();
        private List<Till> tills = List.of();
        private final Bank bank = new Bank();

        public int getPort() {
            return port;
        }

        public void setPort(int port) {
            this.port = port;
        }

        public Duration getIdleTime() {
            return idleTime;
        }

        public void setIdleTime(Duration idleTime) {
            this.idleTime = idleTime;
        }

        public DayOfWeek getClosed() {
            return closed;
        }

        public void setClosed(DayOfWeek closed) {
            this.closed = closed;
        }

        public boolean isOpen() {
            return open;
        }

        public void setOpen(boolean open) {
            this.open = open;
        }

        public List<Integer> getFloors() {
            return floors;
        }

        public Map<String, DataSize> getLimits() {
            return limits;
        }

        public List<Till> getTills() {
            return tills;
        }

        public void setTills(List<Till> tills) {
            this.tills = tills;
        }

        public Bank getBank() {
            return bank;
        }

        public String getAddress() {
            return "host:" + port;
        }
    }

    public static class Bank {
        private String apiKey = "hunter2";
        private Secret pin;
        private Bank fallback;

        public String getApiKey() {
            return apiKey;
        }

        public void setApiKey(String apiKey) {
            this.apiKey = apiKey;
        }

        public Secret getPin() {
            return pin;
        }

        public void setPin(Secret pin) {
            this.pin = pin;
        }

        public Bank getFallback() {
            return fallback;
        }

        public void setFallback(Bank fallback) {
            this.fallback = fallback;
        }
    }

    record Till(String name, String password) {}

    @EnableConfigurationProperties(Shop.class)
    @EnableCli(properties = Shop.class)
    static class Alone {}

    @CliCommand(name = "shop")
    record Root(Action action) {}

    sealed interface Action {}

    record Sell(int count) implements Action {}

    @EnableConfigurationProperties(Shop.class)
    @EnableCli(value = Root.class, properties = Shop.class)
    static class BesideRecords {}

    @EnableConfigurationProperties(Shop.class)
    @EnableCli(properties = Shop.class)
    static class BesideBeans {
        @Bean
        Option<String> name() {
            return Option.builder("name").build();
        }
    }

    @EnableCli(properties = Till.class)
    static class NoPrefix {}

    @Test
    void helpHasTypesDefaultsAndDescriptions() {
        assertThat(CliTester.of(Alone.class).run("--help").out().replaceAll("\\s+", " "))
                .containsSubsequence(
                        "--shop.port <int> The port, as in http://host:80. [default: 80]",
                        "--shop.idle-time <duration> [default: 5m]",
                        "--shop.closed <day-of-week> [choices: monday,",
                        "[default: sunday] --shop.open --shop.floors <int>[,...] [repeatable] [default: 1, 2]",
                        "--shop.limits <key>=<data-size>",
                        "--shop.bank.api-key <text> [default: ***]")
                .doesNotContain("address", "hunter2", "fallback");
    }

    @Test
    void bootBindsWhatIsTyped() {
        Shop shop = shop(
                Alone.class,
                "--shop.port 81 --shop.idle-time 7 --shop.closed Monday --shop.open --shop.floors 3,4 --shop.floors=5"
                        + " --shop.limits bag=1KB --shop.tills 0.name=a --shop.tills 1.name=b --shop.bank.pin 1234");

        assertThat(shop.port).isEqualTo(81);
        assertThat(shop.idleTime).hasSeconds(7);
        assertThat(shop.closed).isEqualTo(DayOfWeek.MONDAY);
        assertThat(shop.open).isTrue();
        assertThat(shop.floors).containsExactly(3, 4, 5);
        assertThat(shop.limits).isEqualTo(Map.of("bag", DataSize.ofKilobytes(1)));
        assertThat(shop.tills).containsExactly(new Till("a", null), new Till("b", null));
        assertThat(shop.bank.pin.reveal()).isEqualTo("1234");
    }

    @Test
    void relaxedSpellingsStillPass() {
        Shop shop = shop(
                Alone.class,
                "--shop.idleTime=1h --shop.bank.API_KEY=k --shop.floors[0]=9 --shop.limits.box=2B --shop.tills[0].name=a");

        assertThat(shop.idleTime).hasHours(1);
        assertThat(shop.bank.apiKey).isEqualTo("k");
        assertThat(shop.floors).containsExactly(9);
        assertThat(shop.limits).containsOnlyKeys("box");
        assertThat(shop.tills).hasSize(1);
    }

    @Test
    void configFilesCountAndDefaultsStayInTheClass() {
        try (ConfigurableApplicationContext context =
                Apps.of(Alone.class).with("shop.floors=7, 8").run()) {
            assertThat(context.getBean(ParsedArguments.class).getList("shop.floors", Integer.class))
                    .containsExactly(7, 8);
            assertThat(context.getBean(ParsedArguments.class).get("shop.port", Integer.class))
                    .isEqualTo(80);
            assertThat(context.getEnvironment().containsProperty("shop.port")).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --shop.port=many       | invalid value 'many' for '--shop.port': expected a whole number
            --shop.idleTime=soon   | expected a valid duration
            --shop.floors[0]=top   | invalid value 'top'
            --shop.limits.bag=big  | expected a valid data-size
            --shop.closed=mondya   | Did you mean 'monday'?
            --shop.prot=1          | unknown option '--shop.prot=1'. Did you mean '--shop.port'?
            --shop.idleTiem=1      | Did you mean '--shop.idle-time'?
            """)
    void aBadValueOrANearMissIsAUsageError(String argument, String message) {
        CliTestResult result = CliTester.of(Alone.class).run(argument);

        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--shop.bank.api-key=",
        "--shop.bank.apiKey=",
        "--shop.bank.pin=",
        "--shop.bank.api-kye=",
        "--shop.tills=0.password=",
        "--shop.tills[0].password="
    })
    void secretsAreMasked(String start) {
        for (String explain : List.of("--cli.explain", "--cli.explain=json")) {
            CliTestResult result = CliTester.of(Alone.class).run(start + "s3cr3t", explain);

            assertThat(result.out() + result.err()).contains("***").doesNotContain("s3cr3t", "hunter2");
        }
    }

    @Test
    void theyJoinAnyOtherDefinition() {
        assertThat(shop(BesideRecords.class, "sell --count 1 --shop.port 1").port)
                .isEqualTo(1);
        assertThat(shop(BesideBeans.class, "--cli.stage=context --name x --shop.port 2").port)
                .isEqualTo(2);
        assertThat(shop(Alone.class, "--" + Apps.GREET + " --name x --shop.port 3").port)
                .isEqualTo(3);
    }

    @Test
    void recordsWorkToo() {
        CliTester mail = CliTester.of(MailApp.class);

        assertThat(mail.run("--mail.host", "h", "--mail.to=a,b").out())
                .contains("Mail[host=h, to=[a, b], retry=Retry[maxDelay=PT30S]]");
        assertThat(mail.run("--help").out()).containsPattern("--mail.retry.max-delay <duration>\\s+\\[default: 30s]");
    }

    record Server(String host, int port, List<Integer> spares) {}

    @ConfigurationProperties("net")
    record Net(List<Server> servers, Map<String, Server> named, Map<DayOfWeek, Integer> load, Optional<Integer> hops) {}

    @EnableConfigurationProperties(Net.class)
    @EnableCli(properties = Net.class)
    static class Nested {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --net.servers=0.port=x    | invalid input for the property 'net.servers[0].port': expected a valid int
            --net.servers[0].port=x   | invalid input for the property 'net.servers[0].port': expected a valid int
            --net.named.a.spares=1,x  | 'net.named.a.spares': expected a valid integer
            --net.load=mondya=1       | 'net.load': expected a valid day-of-week
            --net.servers=host=a      | unknown property 'net.servers.host'
            --net.servers=1.host=a    | unknown property 'net.servers.1.host'
            --net.named=a.hots=b      | unknown property 'net.named.a.hots'
            --net.named.a.hots=b      | unknown property 'net.named.a.hots'
            --net.hops=x              | expected a whole number
            """)
    void keysAndPartsAreCheckedToo(String argument, String message) {
        CliTestResult result = CliTester.of(Nested.class).run(argument);

        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void whatBootTakesInThemPasses() {
        try (ConfigurableApplicationContext context = Apps.of(Nested.class)
                .with("net.named.a.retired=1", "net.named.a.port=1", "net.load.friday=")
                .run("--net.servers=0.spares=1,2", "--net.named=a.port=2", "--net.hops=3")) {
            Net net = context.getBean(Net.class);

            assertThat(net.servers()).containsExactly(new Server(null, 0, List.of(1, 2)));
            assertThat(net.named().get("a").port()).isEqualTo(2);
            assertThat(net.hops()).contains(3);
        }
    }

    @Test
    void aClassWithNoPrefixIsADefinitionError() {
        assertThat(Apps.of(NoPrefix.class).mistakes()).contains("has no @ConfigurationProperties");
    }

    private static Shop shop(Class<?> application, String line) {
        try (ConfigurableApplicationContext context = Apps.of(application).run(line.split(" ", -1))) {
            return context.getBean(Shop.class);
        }
    }
}
