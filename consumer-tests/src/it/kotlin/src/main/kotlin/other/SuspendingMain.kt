package other

import dev.cliparser.annotation.CliCommand
import dev.cliparser.spring.EnableCli
import kotlin.concurrent.thread
import kotlin.coroutines.resume
import kotlin.coroutines.suspendCoroutine
import org.springframework.boot.SpringApplication

@CliCommand(name = "later")
data class Later(val name: String)

@EnableCli(Later::class)
class LaterApp

/** It goes on in another thread, as after a delay. */
suspend fun main(args: Array<String>) {
    suspendCoroutine { next -> thread { Thread.sleep(100); next.resume(Unit) } }
    SpringApplication.run(LaterApp::class.java, *args)
}
