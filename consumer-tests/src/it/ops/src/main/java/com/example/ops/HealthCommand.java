package com.example.ops;

import dev.cliparser.help.Terminal;
import dev.cliparser.spring.CliHandler;
import org.springframework.boot.ansi.AnsiColor;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.stereotype.Component;

@Component
class HealthCommand {
    @CliHandler
    void health(Ops.Health health) {
        AnsiOutput.setEnabled(Terminal.out().hasColor() ? AnsiOutput.Enabled.ALWAYS : AnsiOutput.Enabled.NEVER);
        System.out.println(AnsiOutput.toString("All is ", AnsiColor.GREEN, "well"));
    }
}
