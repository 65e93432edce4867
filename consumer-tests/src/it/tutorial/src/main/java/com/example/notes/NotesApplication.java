package com.example.notes;

import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@EnableCli(Notes.class)
@CliTool(shortRuns = true)
public class NotesApplication {
    public static void main(String[] args) {
        CliApplication.run(NotesApplication.class, args);
    }
}
