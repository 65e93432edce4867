package com.example

import dev.cliparser.annotation.CliArgument
import dev.cliparser.annotation.CliCommand
import dev.cliparser.annotation.CliOption
import dev.cliparser.spring.CliHandler
import dev.cliparser.spring.CliTool
import dev.cliparser.spring.EnableCli
import jakarta.validation.constraints.Min
import java.nio.file.Path
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.runApplication

@CliCommand(name = "backup", description = "Copies files away.")
data class Backup(@CliOption(names = ["-l", "--label"]) val label: String?, val action: Action)

sealed interface Action {
    data class Save(@CliArgument val file: Path, @field:Min(1) val copies: Int = 2) : Action

    data object List : Action
}

@SpringBootApplication
@EnableCli(Backup::class)
@CliTool
class BackupApp {
    @CliHandler
    fun save(backup: Backup, save: Action.Save) = println("${save.copies} of ${save.file} as ${backup.label}")

    @CliHandler
    fun list(list: Action.List): Int = 3
}

fun main(args: Array<String>) {
    runApplication<BackupApp>(*args)
}
