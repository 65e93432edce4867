package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.error;
import static dev.cliparser.annotation.CommandLines.mistakes;
import static dev.cliparser.annotation.CommandLines.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Synopsis;
import dev.cliparser.ValueType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GroupsTest {
    record Server(
            String host, @CliOption(defaultValue = "80") int port) {
        Server {
            if (port < 1) {
                throw new IllegalArgumentException("port must be positive");
            }
        }
    }

    record Login(String user, String password) {}

    sealed interface Source {
        record File(String file) implements Source {}

        record Url(String url, @CliGroup Optional<Login> login) implements Source {}

        record Stdin(boolean stdin) implements Source {}
    }

    @CliCommand
    record Mirror(@CliGroup Source source, @CliGroup List<Server> server, boolean verbose) {}

    @Test
    void groupsNestRepeatAndChoose() {
        assertThat(read(Mirror.class, "--stdin --verbose"))
                .isEqualTo(new Mirror(new Source.Stdin(true), List.of(), true));
        assertThat(read(Mirror.class, "--host a --url u --host b --port 1 --password p --user n"))
                .isEqualTo(new Mirror(
                        new Source.Url("u", Optional.of(new Login("n", "p"))),
                        List.of(new Server("a", 80), new Server("b", 1)),
                        false));
        assertThat(read(Mirror.class, "--url u").source()).isEqualTo(new Source.Url("u", Optional.empty()));
    }

    @Test
    void theGeneratedUsageSpellsOutWhatItCan() {
        assertThat(RecordCommand.of(Mirror.class).command().synopsis())
                .containsExactly(new Synopsis(
                        "(--file=<file> | --url=<url> [--user=<user> --password=<password>] | --stdin) [<server>...]",
                        null));
        assertThat(error(Mirror.class, "").message()).contains("--file", "--url", "--stdin");
        assertThat(error(Mirror.class, "--file f --stdin").message()).contains("--file", "--stdin");
        assertThat(error(Mirror.class, "--url u --user n").message()).contains("--password");
    }

    @Test
    void aRefusalQuotesItsOwnRound() {
        assertThat(error(Mirror.class, "--stdin --host a --port 0 --host b --port 2")
                        .message())
                .isEqualTo("invalid value '0' for '--port': port must be positive");
    }

    record Vault(
            String name,
            @CliOption(env = "TOKEN", secret = true) String token) {
        Vault {
            if (token.length() < 10) {
                throw new IllegalArgumentException("token " + token + " is too short");
            }
        }
    }

    @CliCommand
    record Unlock(
            @CliGroup(description = "Where the keys are.") Vault vault) {}

    @Test
    void aRefusalMasksAGroupsSecret() {
        RecordCommand<Unlock> records = RecordCommand.of(Unlock.class);
        var parsed = records.command()
                .parse(List.of("--name", "n"), Map.of("TOKEN", "hunter2"))
                .orExit();
        assertThat(String.valueOf(records.binder().bind(parsed).error()))
                .contains("'--token': token *** is too short")
                .doesNotContain("hunter2");
    }

    @CliCommand
    record Chain(List<Step> steps) {
        sealed interface Step {}

        record Listen(Server server) implements Step {}
    }

    @Test
    void aRefusalQuotesItsOwnCommandInAChain() {
        assertThat(error(Chain.class, "listen --host a --port 0 listen --host b --port 2")
                        .message())
                .isEqualTo("invalid value '0' for '--port': port must be positive");
    }

    sealed interface Order {
        @CliGroup("move <x> <y> [--speed=<kn>]")
        record Move(@CliArgument int x, @CliArgument int y, Optional<Integer> speed) implements Order {}

        @CliGroup("shoot <x> <y> [twice]")
        record Shoot(@CliArgument int x, @CliArgument int y, boolean twice) implements Order {}

        record Rest() implements Order {}
    }

    @CliCommand
    record Game(@CliGroup(required = true) List<Order> order) {}

    @Test
    void aRepeatedChoiceKeepsTheOrderAndSharesParameters() {
        assertThat(read(Game.class, "shoot 1 2 twice rest move 3 4 --speed 5 shoot 6 7")
                        .order())
                .containsExactly(
                        new Order.Shoot(1, 2, true),
                        new Order.Rest(),
                        new Order.Move(3, 4, Optional.of(5)),
                        new Order.Shoot(6, 7, false));
    }

    @CliCommand(
            synopsis = "mine (set | remove) <x>",
            patterns = @CliPattern(value = "move <x> [--speed=<kn>]", description = "Moves the ship."))
    record Fleet(boolean move, boolean set, @CliArgument int x, Optional<Integer> speed) {}

    @Test
    void booleansReadLiteralWords() {
        assertThat(read(Fleet.class, "mine set 3")).isEqualTo(new Fleet(false, true, 3, Optional.empty()));
        assertThat(read(Fleet.class, "move 3 --speed 2")).isEqualTo(new Fleet(true, false, 3, Optional.of(2)));
        assertThat(error(Fleet.class, "move 3 --set").message()).contains("--set");
    }

    sealed interface Format {
        record Json(boolean json) implements Format {}

        record Text(boolean wide, boolean color) implements Format {}
    }

    record Account(
            @CliOption(env = "NAME") String name,
            @CliOption(env = "KEY") String key) {}

    @CliCommand
    record Show(
            @CliGroup Format format,
            @CliGroup(prefix = "own") Optional<Account> account) {}

    @Test
    void anAlternativeMayBeEmptyAndAGroupMayComeFromTheEnvironment() {
        assertThat(read(Show.class, "")).isEqualTo(new Show(new Format.Text(false, false), Optional.empty()));
        RecordCommand<Show> records = RecordCommand.of(Show.class);
        var parsed = records.command()
                .parse(List.of("--json", "--own-name", "n"), Map.of("OWN_KEY", "k"))
                .orExit();
        assertThat(records.binder().bind(parsed).find(Show.class))
                .contains(new Show(new Format.Json(true), Optional.of(new Account("n", "k"))));
    }

    @CliCommand(ordered = true)
    record Send(@CliArgument String file, String to) {}

    @Test
    void anOrderedCommandGivesItsOptionsAPlace() {
        assertThat(read(Send.class, "f --to t")).isEqualTo(new Send("f", "t"));
        assertThat(error(Send.class, "--to t f").message()).contains("--to");
    }

    @CliCommand(synopsis = "[<login>] [<file>] <server>...")
    record Nulls(
            @CliGroup("--user [--password]") Login login,
            @CliArgument String file,
            @CliGroup("--host") Server server) {}

    @CliCommand
    record Typo(
            @CliGroup("--user --pasword") Login login,
            @CliGroup String text) {}

    @Test
    void mistakesNameTheirRecord() {
        assertThat(mistakes(() -> RecordCommand.of(Nulls.class)))
                .satisfiesExactly(
                        m -> assertThat(m).startsWith("Nulls.login: the pattern can match without <login>"),
                        m -> assertThat(m).startsWith("Login.password: the pattern can match without --password"),
                        m -> assertThat(m).startsWith("Nulls.file: the pattern can match without <file>"),
                        m -> assertThat(m).startsWith("Nulls.server: <server> can repeat"),
                        m -> assertThat(m).startsWith("Server.port: the pattern of <server> does not name 'port'"));
        assertThat(mistakes(() -> RecordCommand.of(Typo.class)))
                .satisfiesExactly(
                        m -> assertThat(m).startsWith("Typo.text: a group is a record"),
                        m -> assertThat(m).startsWith("Typo.login: ").contains("column 8", "--password"));
    }

    private static final Command BUILT = Command.builder("mirror")
            .synopsis("<server>... <source>")
            .group("server", "--host [--port]")
            .group("source", "<local> | <remote>")
            .group("local", "--file")
            .group("remote", "--url")
            .option(Option.builder("host").build())
            .option(Option.builder("port", ValueType.INT).defaultValue("80").build())
            .option(Option.builder("file").build())
            .option(Option.builder("url").build())
            .build();

    record Host(String host, long port) {}

    sealed interface Origin {
        record Local(String file) implements Origin {}

        record Remote(String url) implements Origin {}
    }

    record View(
            @CliGroup(key = "server") List<Host> hosts,
            @CliGroup Origin source) {}

    record WrongView(
            String host,
            @CliGroup List<Host> servers,
            @CliGroup Origin server) {}

    @Test
    void viewsReadGroups() {
        assertThat(CommandLines.view(View.class, BUILT, "--host a --host b --port 1 --url u")
                        .find(View.class))
                .contains(new View(List.of(new Host("a", 80), new Host("b", 1)), new Origin.Remote("u")));
        assertThat(String.join("\n", mistakes(() -> RecordBinder.of(WrongView.class, BUILT))))
                .contains(
                        "WrongView.host: 'host' has a value only in the group <server>",
                        "WrongView.servers: 'mirror' has no group 'servers'",
                        "Make the pattern of <server> '<local> | <remote>'");
    }
}
