package dev.cliparser.help;

import static dev.cliparser.yaml.Schemas.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ValueType;
import dev.cliparser.yaml.YamlSchema;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpTest {
    private static final String VCS = """
            name: vcs
            header: vcs, a version control system
            footer: See the manual for more.
            options:
              repo: {names: [--repo, -C], global: true, required: true, description: Where to work.}
              trace: {type: boolean, global: true, hidden: true}
              pager: {type: boolean}
            commands:
              commit:
                aliases: ci
                description: |
                  Records changes
                  for good.

                  Only staged ones.
                deprecated: Use save.
                examples: ["vcs commit -m 'Fix  it'", vcs ci]
                options:
                  message: {names: -m}
                  sign: {type: boolean, section: Security}
              remote:
                default-command: list
                commands: {list: {description: Lists them.}, add: {arguments: {url: }}}
              gc: {hidden: true}
            """;

    @ParameterizedTest
    @CsvSource({"--debug", "/debug", "/DEBUG", "/no-debug", "/x", "/level:<n>", "/Level=<n>", "/trace", "+p"})
    void hidesAHiddenOptionUnderAnyNameInASynopsis(String name) {
        Command command = load("""
                syntax: {prefixes: ["-", "/", "+"], separators: ["=", ":"], ignore-case: true}
                options:
                  trace: {type: boolean, global: true, hidden: true}
                commands:
                  ship:
                    synopsis: go [%s] [/now]
                    options:
                      debug: {type: boolean, names: [--debug, -x, /p], negatable: true, hidden: true}
                      level: {hidden: true}
                      now: {type: boolean}
                """.formatted(name));

        assertThat(HelpFormatter.standard().usage(command.find("ship"))).isEqualTo("Usage: app ship go [/now]\n");
    }

    @Test
    void showsASimpleCommand() {
        assertThat(help(YamlSchema.load(Path.of("src/test/resources/schemas/greet.yml"))))
                .isEqualTo("""
                Greets people.

                Usage: greet [options] --name <name> [<files>...]

                Arguments:
                  [<files>...]         Files with more names.

                Options:
                  -n, --name <name>    Who to greet. [required] [env: GREET_NAME]
                  -c, --count <count>  How often. [1..10] [default: 1]
                      --style <style>  [choices: plain, loud] [default: plain]
                      --[no-]cache     Reuse earlier results. [default: true]
                  -v, --verbose...     Say more.
                  -h, --help           Show this help and exit.
                  -V, --version        Show the version and exit.
                """);
    }

    @Test
    void listsSubcommands() {
        assertThat(help(load(VCS))).isEqualTo("""
                vcs, a version control system

                Usage: vcs [options] --repo <repo> <command>

                Commands:
                  commit, ci         Records changes for good. [deprecated: Use save.]
                  remote

                Options:
                  -C, --repo <repo>  Where to work. [required]
                      --pager
                  -h, --help         Show this help and exit.

                See 'vcs help <command>' for more about a command.

                See the manual for more.
                """);
    }

    @Test
    void showsASubcommandWithWhatItInherits() {
        assertThat(load(VCS).parse(List.of("ci", "-h"), Map.of()).text()).isEqualTo("""
                Records changes
                for good.

                Only staged ones.

                Deprecated: Use save.

                Usage: vcs commit [options] --repo <repo>

                Aliases: ci

                Options:
                  -m <message>
                  -h, --help         Show this help and exit.

                Security:
                      --sign

                Global options:
                  -C, --repo <repo>  Where to work. [required]

                Examples:
                  vcs commit -m 'Fix  it'
                  vcs ci
                """);
        assertThat(help(load(VCS).find("remote"))).contains("<repo> [<command>]\n", "Lists them. [default]\n");
        assertThat(help(load(VCS).find("remote add")))
                .startsWith("Usage: vcs remote add [options] --repo <repo> <url>\n");
    }

    @Test
    void explainsPatternsAndGroups() {
        Command command = load("""
                synopsis:
                  - {pattern: "[options] route <leg>...", description: Follows a route.}
                  - stop [--now | --debug] [--debug2]... [-X<n>] [--Y[=<y>]] | wait
                  - --dump
                groups:
                  leg: {pattern: "go <to> [--speed=<kn>]", description: One part of it.}
                options:
                  speed: {type: int, label: kn}
                  now: {type: boolean}
                  debug: {type: boolean, hidden: true}
                  debug2: {type: count, hidden: true}
                  dump: {type: boolean, hidden: true}
                  n: {names: -X, hidden: true}
                  Y: {implicit: a, hidden: true}
                  quiet: {type: boolean}
                arguments:
                  to: {label: place}
                """);

        assertThat(help(command)).isEqualTo("""
                Usage: app [options] route <leg>...
                           Follows a route.
                       app (stop [--now] | wait) [options]

                Groups:
                  <leg>             go <place> [--speed=<kn>]
                                    One part of it.

                Arguments:
                  <place>

                Options:
                      --speed <kn>
                      --now
                      --quiet
                  -h, --help        Show this help and exit.
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            arity: 2                                § --it <it> <it>
            arity: 1..2                             § --it <it> [<it>]
            arity: 0..*                             § --it [<it>...]
            arity: 2..*                             § --it <it> <it>...
            arity: 2..5                             § --it <it>... [2..5 values]
            arity: 0..1, implicit: a                § --it [<it>] [without a value: a]
            implicit: a, label: when                § --it[:<when>] [without a value: a]
            type: boolean, negatable: true, names: [-i, -it] § -i, -[no-]it
            attached: true                          § --it:<it>
            multiple: true, default: [a, 'b,c']     § --it <it> [repeatable] [default: a, "b,c"]
            separator: ';'                          § --it <it>[;...]
            map: true                               § --it <key>=<value> [repeatable]
            map: true, label: n                     § --it <key>=<n> [repeatable]
            default: ''                             § --it <it> [default: ""]
            default: "a\\tb"                        § --it <it> [default: a\\tb]
            secret: true, default: a, choices: [a]  § --it <it> [default: ***]
            secret: true, implicit: a               § --it[:<it>] [without a value: ***]
            env: IT, property: my.it                § --it <it> [env: IT] [property: my.it]
            type: int, min: 1                       § --it <it> [min: 1]
            type: size, max: 1g                     § --it <it> [max: 1g]
            type: date, format: dd.MM.yyyy          § --it <it> [format: dd.MM.yyyy]
            description: "{0} is 10%s ${x} it's"    § --it <it> {0} is 10%s ${x} it's
            description: "a\\e[2Jb"                 § --it <it> a\\u001b[2Jb
            """)
    void showsAnOptionsForm(String keys, String row) {
        String help = help(load("syntax: {separators: [':', =]}\nhelp-names: []\noptions: {it: {" + keys + "}}"));

        assertThat(help.replaceAll(" +", " ")).endsWith("Options:\n " + row + "\n");
    }

    @Test
    void showsAnEnumsDefaultLikeItsChoices() {
        Option<DayOfWeek> day = Option.builder("day", ValueType.ofEnum(DayOfWeek.class))
                .defaultValue("MONDAY")
                .build();

        assertThat(help(Command.builder("app").option(day).build())).contains("[default: monday]");
    }

    @Test
    void showsWhatMustStandBeforeASubcommand() {
        Command command = load("arguments: {file: }\nchain: true\ncommands: {trim: }");

        assertThat(help(command)).startsWith("Usage: app [options] <file> <command>...\n");
        assertThat(help(command.find("trim"))).startsWith("Usage: app <file> trim [options]\n");
    }

    @Test
    void showsTheAuthorsOwnUsage() {
        assertThat(help(load("usage: \"app  FILE\\napp -\""))).startsWith("Usage: app  FILE\n       app -\n\n");
        assertThat(help(load("usage: 'usage: app FILE'"))).startsWith("usage: app FILE\n\n");
    }

    private static String help(Command command) {
        return HelpFormatter.standard().help(command);
    }
}
