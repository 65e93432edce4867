package dev.cliparser.completion;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Exists;
import dev.cliparser.Option;
import dev.cliparser.Syntax;
import dev.cliparser.ValueType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The program that the tests complete. Any text of its that a shell ran would make the file {@code ran}. */
public final class Tool {
    static final List<String> ODD = List.of(
            "a two words",
            "b it's",
            "c \"quoted\"",
            "d$(touch ran)",
            "e`touch ran`",
            "f*",
            "g!!",
            "h:x[1]",
            "i\\n\\",
            "j;(touch ran)&{a,b}#~%s",
            "k\u00e9\u65e5");

    private Tool() {}

    public static void main(String[] args) {
        Command command = command();
        String answer = Completion.answer(command, List.of(args));
        if (answer != null) {
            System.out.print(answer);
            return;
        }
        command.parseOrExit(args);
    }

    static Command command() {
        Option<String> region = Option.builder("region").global().build();
        Option<String> zone = Option.builder("zone")
                .completer((start, line) -> List.of(line.getOrDefault(region, "eu") + "-1", "local"))
                .build();
        return Command.builder("tool")
                .syntax(Syntax.DEFAULT.withAbbreviations(true))
                .option(region)
                .option(zone)
                .option(Option.builder("verbose", ValueType.BOOLEAN)
                        .names("-v", "--verbose")
                        .description("Say more: [a] $(touch ran) `touch ran`\nit's 100%\n\nSecond paragraph")
                        .negatable()
                        .global()
                        .build())
                .option(Option.builder("vault").secret().choices("hunter2").build())
                .option(Option.builder("mode")
                        .names("-m", "--mode")
                        .choices(new TreeMap<>(Map.of("fast", "Hurry: $(touch ran)", "slow", "")))
                        .build())
                .option(Option.builder("color")
                        .implicit("always")
                        .choices("always", "never")
                        .build())
                .option(Option.builder("pair")
                        .choices("left", "right")
                        .arity(2, 2)
                        .build())
                .option(Option.builder("tags")
                        .choices("red", "green")
                        .separator(",")
                        .build())
                .option(Option.builder("odd")
                        .choices(ODD.toArray(String[]::new))
                        .build())
                .option(Option.builder("lines")
                        .choices("one\ntouch ran", "only")
                        .build())
                .option(Option.builder("live").completer((start, line) -> ODD).build())
                .option(Option.builder("broken")
                        .completer((start, line) -> {
                            throw new IllegalStateException("down");
                        })
                        .build())
                .option(Option.builder("out", ValueType.PATH).build())
                .option(Option.builder("dir", ValueType.PATH)
                        .exists(Exists.DIRECTORY)
                        .build())
                .option(Option.builder("folder", ValueType.DIRECTORY).build())
                .option(Option.builder("input", ValueType.INPUT_FILE).build())
                .option(Option.builder("xyzzy").hidden().build())
                .command(Command.builder("plugh").hidden())
                .command(Command.builder("remote")
                        .aliases("upstream")
                        .description("Manage remotes")
                        .defaultCommand("list")
                        .command(Command.builder("list")
                                .option(Option.builder("sort")
                                        .choices("name", "age")
                                        .build())
                                .argument(choice("filter", "mine")))
                        .command(Command.builder("add")
                                .argument(choice("kind", "git"))
                                .argument(Argument.builder("files", ValueType.PATH)
                                        .multiple()
                                        .build())))
                .command(Command.builder("run")
                        .chain()
                        .command(Command.builder("clean"))
                        .command(Command.builder("build").argument(choice("target", "jar"))))
                .command(Command.builder("exec")
                        .optionsFirst()
                        .argument(choice("program", "sh"))
                        .argument(Argument.builder("rest").multiple().build()))
                .command(Command.builder("ship")
                        .argument(choice("name", "argo"))
                        .argument(choice("way", "north"))
                        .synopsis("new <name>", "<name> move <way>"))
                .build();
    }

    private static Argument<String> choice(String key, String choice) {
        return Argument.builder(key).choices(choice).build();
    }
}
