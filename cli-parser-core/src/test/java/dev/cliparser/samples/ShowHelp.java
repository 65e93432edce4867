package dev.cliparser.samples;

import dev.cliparser.Command;
import dev.cliparser.help.Terminal;

public class ShowHelp {
    public static void main(String[] args) {
        Command command = Command.builder("greet").description("Greets people.").build();
        Terminal out = Terminal.out();
        out.print(out.formatter().help(command));
    }
}
