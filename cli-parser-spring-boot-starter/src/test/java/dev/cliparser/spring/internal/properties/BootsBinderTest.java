package dev.cliparser.spring.internal.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.ConditionalOnCommand;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.MimeType;
import org.springframework.validation.annotation.Validated;

/** What the starter adds to Boot's binding. The consumer project {@code properties} compares the two. */
class BootsBinderTest {
    record Route(String from, String to) {}

    record Server(String host, int port, List<Integer> spares) {}

    record Tag(String name) {}

    /** Like Spring's class of this name, it has getters and is read from a text. */
    public static class MediaType extends MimeType {
        private static final long serialVersionUID = 1;

        MediaType(MimeType parsed) {
            super(parsed, parsed.getParameters());
        }

        public static MediaType of(String text) {
            return new MediaType(MimeType.valueOf(text));
        }
    }

    @Validated
    @ConfigurationProperties("mail")
    record Mail(
            String host,
            String server,
            String relay,
            @DefaultValue("25") Integer port,
            boolean tls,
            @Size(max = 6) String pwd,
            String url,
            Duration tokenTtl,
            LocalDate day,
            List<String> to,
            List<Integer> ports,
            List<MediaType> types,
            List<Tag> tags,
            List<Route> routes,
            List<Server> servers,
            Map<String, String> headers,
            Map<String, Integer> limits,
            Map<String, List<String>> groups) {
        Mail {
            if (host != null && host.equals(relay)) {
                throw new IllegalArgumentException("they are the same, as " + pwd + " knows");
            }
        }
    }

    @EnableConfigurationProperties(Mail.class)
    static class Printer {
        @Bean
        ApplicationRunner print(Mail mail) {
            return args -> System.out.println(mail);
        }
    }

    @Import(Printer.class)
    @EnableCli(properties = Mail.class)
    static class App {}

    private static CliTestResult run(Class<?> application, String line) {
        return CliTester.of(application).run(line.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --mail.port=1_000                                        | port=1000,
            --mail.ports=1_0,2                                       | ports=[10, 2],
            --mail.limits a=1_0                                      | limits={a=10},
            --mail.tls=y                                             | tls=true,
            --mail.headers a=1 --mail.headers a=2                    | headers={a=2},
            --mail.groups a=1 --mail.groups b=3 --mail.groups a=2    | groups={a=[1, 2], b=[3]}
            --mail.servers 0.spares=1 --mail.servers 0.spares=2      | spares=[1, 2]
            --mail.servers 0.host=a --mail.servers[1].host=b         | Server[host=a, port=0, spares=null], Server[host=b
            --mail.tags 0.name=a                                     | tags=[Tag[name=a]],
            --mail.types text/plain,text/html                        | types=[text/plain, text/html],
            """)
    void theStartersOwnFormsBind(String line, String bound) {
        assertThat(run(App.class, line).out()).contains(bound);
    }

    @Test
    void parsedArgumentsHaveWhatBootBindsInTheOptionsTypes() {
        ParsedArguments values = CliTester.of(App.class)
                .run(
                        "--mail.to=a, b",
                        "--mail.ports=#10, 2",
                        "--mail.port=",
                        "--mail.limits=a=#10",
                        "--mail.token-ttl=5m",
                        "--mail.host=a",
                        "--mail.host=b")
                .values();

        assertThat(values.getList("mail.to", String.class)).containsExactly("a", "b");
        assertThat(values.getList("mail.ports", Integer.class)).containsExactly(16, 2);
        assertThat(values.get("mail.port", Integer.class)).isEqualTo(25);
        assertThat(values.getMap("mail.limits", Integer.class)).isEqualTo(Map.of("a", 16));
        assertThat(values.get("mail.token-ttl", String.class)).isEqualTo("5m");
        assertThat(values.get("mail.host", String.class)).isEqualTo("a,b");
    }

    @Test
    void aPlaceholderStaysAndWarnsUnlessItIsASecret() {
        CliTestResult run = run(App.class, "--mail.host=${user.home}/a --mail.pwd=${x:y} --mail.url=${nothing}");

        assertThat(run.out()).contains("host=${user.home}/a", "pwd=${x:y}", "url=${nothing}");
        assertThat(run.err()).contains("'--mail.host' is taken as given").hasLineCount(1);
    }

    @Test
    void anElementThatBootPassesOverGetsAWarning() {
        assertThat(run(App.class, "--mail.to=a --mail.to[1]=b").err())
                .contains("'--mail.to' is given both whole and in parts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --mail.token-ttl=s3cr3t                                | invalid value '***' for '--mail.token-ttl': expected a valid duration
            --mail.pwd=s3cr3t-long                                 | invalid value '***' for '--mail.pwd': size must be between 0 and 6
            --mail.limits=password=s3cr3t                          | invalid value '***' for '--mail.limits'
            --mail.limits.password=s3cr3t                          | invalid value '***' for '--mail.limits'
            --mail.routes=a>b                                      | for '--mail.routes': expected
            --mail.headers=a=1 --mail.headers=b                    | invalid value 'b' for '--mail.headers': expected key=value
            --mail.headers=Authorization:s3cr3t                    | invalid value '***' for '--mail.headers': expected key=value
            --mail.to[1]=a                                         | or an element before it is missing
            --mail.pwd=s3cr3t --mail.PORT=${mail.pwd}              | invalid value '***' for '--mail.port'
            --mail.types=plain                                     | for '--mail.types': expected a valid media-type
            --mail.ulr=db://me:s3cr3t@h                            | unknown option '--mail.ulr=***'
            --mail.host=a --mail.relay=a --mail.pwd=s3cr3t         | '--mail.host', '--mail.relay', '--mail.pwd': they are the same, as *** knows
            """)
    void whatBootCannotBindIsAUsageErrorWithoutSecrets(String line, String message) {
        CliTestResult run = run(App.class, line);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out() + run.err()).doesNotContain("s3cr3t", "Exception");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--mail.pwd=s3cr3t",
                "--mail.SERVER=a${a.b} --a.b=${db.password} --db.password=s3cr3t",
                "--mail.headers=password=s3cr3t",
                "--mail.headers=X-Api-Key=s3cr3t",
                "--mail.headers.smtp.clientSecret=s3cr3t",
                "--mail.headers[Authorization]=s3cr3t",
                "--mail.url=smtp://me:s3cr3t@host",
                "--mail.URL=jdbc:h2:mem:a;PASSWORD=s3cr3t",
                "--mail.url=jdbc:oracle:thin:me/s3cr3t@host",
                "--mail.to=a,https://s3cr3t@host"
            })
    void anExplanationShowsNoSecret(String argument) {
        for (String explain : List.of(" --cli.explain", " --cli.explain=json")) {
            assertThat(run(App.class, argument + " --mail.host=https://host:25/a" + explain)
                            .out())
                    .contains("***", "https://host:25/a")
                    .doesNotContain("s3cr3t");
        }
    }

    public static final class Key {
        private final String text;

        private Key(String text) {
            this.text = text;
        }

        public static Key valueOf(String text) {
            if (!text.startsWith("ok")) {
                throw new IllegalArgumentException("bad key " + text.substring(Math.max(0, text.length() - 6)));
            }
            return new Key(text);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    record Peer(String name, Key token) {}

    record User(String password) {
        User {
            Key.valueOf(password);
        }
    }

    record Guest(
            @Pattern(regexp = "ok.*", message = "${validatedValue} is weak")
            String token) {}

    public static class Login {
        public void setPassword(String text) {
            Key.valueOf(text);
        }
    }

    @Validated
    @ConfigurationProperties("vault")
    record Vault(
            Key apiKey,
            Key label,
            List<Key> tokens,
            Map<String, Key> extra,
            List<Peer> peers,
            List<Key> passwords,
            Map<String, List<Key>> multi,
            List<User> users,
            List<@Valid Guest> guests,
            Login login) {
        Vault {
            if (passwords != null) {
                throw new IllegalArgumentException("too weak: " + passwords.get(passwords.size() - 1));
            }
        }
    }

    @EnableConfigurationProperties(Vault.class)
    @EnableCli(properties = Vault.class)
    static class VaultApp {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--vault.api-key=s3cr3t",
                "--vault.api-key=only-its-end-s3cr3t",
                "--vault.apiKey=only-its-end-s3cr3t",
                "--vault.tokens=ok,s3cr3t",
                "--vault.tokens[0]=only-its-end-s3cr3t",
                "--vault.extra=password=only-its-end-s3cr3t",
                "--vault.extra.password=s3cr3t",
                "--vault.peers[0].token=only-its-end-s3cr3t",
                "--vault.label=db://me:s3cr3t@",
                "--vault.LABEL=${db.password} --db.password=only-its-end-s3cr3t",
                "--vault.multi.password[0]=only-its-end-s3cr3t",
                "--vault.users[0].password=s3cr3t",
                "--vault.guests[0].token=s3cr3t",
                "--vault.login.password=only-its-end-s3cr3t",
                "--vault.passwords=ok,oks3cr3t"
            })
    void theApplicationsOwnComplaintShowsNoSecret(String line) {
        for (String explain : List.of("", " --cli.explain", " --cli.explain=json")) {
            CliTestResult run = run(VaultApp.class, line + explain);

            assertThat(run.out() + run.err()).contains("vault.").doesNotContain("3cr3t");
        }
        assertThat(run(VaultApp.class, line).status()).isEqualTo(2);
    }

    @Test
    void aShortSecretDoesNotGarbleTheMessage() {
        assertThat(run(VaultApp.class, "--vault.api-key=e").err()).contains("expected a valid key\n");
    }

    @Test
    void aConvertersOwnWordsAreShownForWhatIsNoSecret() {
        assertThat(run(VaultApp.class, "--vault.label=plain").err()).contains("(bad key plain)");
    }

    @Test
    void helpMarksWhatIsDeprecated() {
        assertThat(run(App.class, "--help").out().replaceAll("\\s+", " "))
                .contains("--mail.server <text> [deprecated: use mail.host] --mail.relay <text> [deprecated]")
                .contains("--mail.types <text>[,...]");
    }

    static class Day implements Converter<String, LocalDate> {
        @Override
        public LocalDate convert(String text) {
            return LocalDate.parse(text, DateTimeFormatter.ofPattern("dd.MM.yyyy"));
        }
    }

    static class Routes implements Converter<String, Route> {
        @Override
        public Route convert(String text) {
            return new Route(text.substring(0, 1), text.substring(2));
        }
    }

    @CliCommand(name = "mail")
    record Root(Action action) {}

    sealed interface Action {}

    record Send() implements Action {}

    @CliTool
    @Import(Printer.class)
    @EnableCli(value = Root.class, properties = Mail.class)
    static class Tool {
        @Bean
        @ConfigurationPropertiesBinding
        static Day day() {
            return new Day();
        }

        @Bean
        @ConfigurationPropertiesBinding
        static Routes routes() {
            return new Routes();
        }

        @Bean
        static BeanFactoryPostProcessor laterSource(ConfigurableEnvironment environment) {
            return beans ->
                    environment.getPropertySources().addLast(new MapPropertySource("late", Map.of("late", "26")));
        }

        @Bean
        @ConditionalOnCommand("send")
        Object witness() {
            System.out.println("made");
            return new Object();
        }

        @CliHandler
        void send(Send send, @CliValue("mail.day") LocalDate day, @CliValue("mail.port") int port) {
            System.out.println("sent " + day + " " + port);
        }
    }

    @Test
    void aConverterBeanCounts() {
        assertThat(run(Tool.class, "send --mail.day 29.02.2024 --mail.routes a=b,c>d")
                        .out())
                .contains("made", "day=2024-02-29", "Route[from=a, to=b], Route[from=c, to=d]", "sent 2024-02-29 25");
        assertThat(run(Tool.class, "send --mail.day 29.02.2024 --cli.explain").status())
                .isZero();
    }

    @Test
    void whatNoConverterReadsIsAnErrorBeforeAnyOtherBeanIsMade() {
        assertThat(run(Tool.class, "send --mail.day soon"))
                .returns(2, CliTestResult::status)
                .returns("", CliTestResult::out)
                .satisfies(run -> assertThat(run.err()).startsWith("mail: invalid value 'soon' for '--mail.day'"));
    }

    @Test
    void aLaterSourceMaySetAPlaceholder() {
        assertThat(CliTester.of(Tool.class)
                        .env("MAIL_PORT", "${late}")
                        .run("send")
                        .out())
                .contains("port=26", "sent null 26");
        assertThat(CliTester.of(Tool.class).env("MAIL_HOST", "${never}").run("send"))
                .returns(2, CliTestResult::status)
                .satisfies(run -> assertThat(run.err()).contains("--mail.host", "${never}, which is not set"));
    }

    @Test
    void theSettingsFileMayNest(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("config.yml"), """
                mail:
                  host: a
                  tokenTtl: 5m
                  day: 29.02.2024
                  to: [b, c]
                  headers: {smtp: {auth: true}}
                  servers:
                    - host: d
                      spares: [1, 2]
                  groups: {dev: [ann, bob], "[a/b]": [cy]}
                  colour: red
                """);

        CliTestResult run = CliTester.of(Tool.class).run("send", "--config", file.toString());

        assertThat(run.out())
                .contains(
                        "host=a",
                        "PT5M",
                        "2024-02-29",
                        "to=[b, c]",
                        "{smtp.auth=true}",
                        "dev=[ann, bob]",
                        "a/b=[cy]",
                        "[host=d, port=0, spares=[1, 2]]");
        assertThat(run.err()).contains("config.yml:11", "'mail.colour'").hasLineCount(1);
    }

    @Import(Printer.class)
    @EnableCli(properties = Mail.class)
    static class WithLateValues {
        @Bean
        static BeanFactoryPostProcessor laterSource(ConfigurableEnvironment environment) {
            return beans -> {
                if (environment.getProperty("mail.port", Integer.class, 0) == 0) {
                    environment.getPropertySources().addLast(new MapPropertySource("late", Map.of("mail.port", "x")));
                } else {
                    Map<String, Object> late = Map.of("mail.host", "a", "mail.relay", "a", "mail.pwd", "s3cr3t");
                    environment.getPropertySources().addLast(new MapPropertySource("late", late));
                }
            };
        }
    }

    @Test
    void anErrorKnowsTheValuesOfLaterSources() {
        assertThat(CliTester.of(WithLateValues.class).run().err())
                .contains("invalid value 'x' for '--mail.port'", "\"late\"");
        assertThat(run(WithLateValues.class, "--mail.port=1").err()).contains("as *** knows");
    }

    @Test
    void aValueThatFailsTheContextBeforeItIsJudgedIsAUsageError() {
        assertThat(run(WithLateValues.class, "--mail.port=y"))
                .returns(2, CliTestResult::status)
                .satisfies(run -> assertThat(run.err()).startsWith("application: invalid value 'y' for '--mail.port'"));
    }

    @CliCommand
    record Flags(boolean strict) {}

    @Import(Printer.class)
    @EnableCli(value = Flags.class, properties = Mail.class)
    static class WithDependentConverter {
        @Bean
        @ConfigurationPropertiesBinding
        static Day day(Flags flags) {
            return new Day();
        }
    }

    @Test
    void aConverterThatNeedsTheCommandLineMakesNoCycle() {
        assertThat(run(WithDependentConverter.class, "--mail.port=x").status()).isEqualTo(2);
    }

    public static class Narrowing implements CommandCustomizer {
        @Override
        public void customize(Command.Builder root) {
            root.editOption("mail.port", port -> port.max("99")).editOption("mail.to", to -> to.separator(";"));
        }
    }

    @Import(Printer.class)
    @EnableCli(properties = Mail.class, customizers = Narrowing.class)
    static class Customized {}

    @Test
    void aCustomizersRulesHold() {
        assertThat(run(Customized.class, "--mail.port=100").status()).isEqualTo(2);
        assertThat(run(Customized.class, "--mail.to=a;b").out()).contains("to=[a, b]");
    }

    @ConfigurationProperties(prefix = "lax", ignoreInvalidFields = true)
    record Lax(Integer port) {}

    @EnableConfigurationProperties(Lax.class)
    @EnableCli(properties = Lax.class)
    static class Ignoring {}

    @Test
    void aClassMayIgnoreInvalidValues() {
        CliTestResult run = run(Ignoring.class, "--lax.port=x");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("'--lax.port' is invalid, and is ignored");
    }
}
