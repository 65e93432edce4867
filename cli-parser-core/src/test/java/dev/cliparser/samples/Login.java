package dev.cliparser.samples;

import dev.cliparser.Secret;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.RecordCommand;

@CliCommand(name = "login")
public record Login(
        @CliOption(prompt = "PIN", pattern = "[0-9]+") Secret pin) {
    public static void main(String[] args) {
        Login login = RecordCommand.of(Login.class).parseOrExit(args);
        System.out.println(login + " has " + login.pin().reveal().length() + " digits");
    }
}
