package other

import dev.cliparser.Secret
import dev.cliparser.annotation.CliArgument
import dev.cliparser.annotation.CliCommand
import dev.cliparser.annotation.CliGroup
import dev.cliparser.annotation.CliOption
import dev.cliparser.annotation.CliView
import dev.cliparser.spring.CliHandler
import dev.cliparser.spring.CliValue
import dev.cliparser.spring.EnableCli
import jakarta.validation.constraints.Min
import java.io.File
import java.nio.file.Path
import java.time.DayOfWeek
import java.time.Duration
import org.springframework.boot.ApplicationRunner
import org.springframework.boot.context.properties.ConfigurationProperties
import org.springframework.boot.context.properties.EnableConfigurationProperties
import org.springframework.context.annotation.Bean

@CliCommand
data class Defaults(
    val name: String,
    val big: Long = 5_000_000_000,
    val small: Int = -300,
    val boxed: Int? = 7,
    val ratio: Double = 1.5,
    val letter: Char = 'x',
    val cache: Boolean = true,
    val force: Boolean = false,
    val day: DayOfWeek = DayOfWeek.MONDAY,
    val wait: Duration = Duration.ofSeconds(30),
    val folder: Path = Path.of("."),
    val log: File = File("a.log"),
    val tags: List<String> = listOf("a", "b"),
    val copy: String = "$name.bak",
    val home: String = System.getProperty("user.home"),
    @CliOption(radix = "8") val mode: Int = 420,
    val token: Secret? = null,
) {
    init {
        made++
        require(name != "root") { "name is reserved" }
    }

    companion object {
        @JvmField var made = 0
    }
}

data class Net(val port: Int = 80, val host: String? = null)

sealed class Source {
    data class Url(val url: String) : Source()

    data object Stdin : Source()
}

sealed class Step {
    data class Zip(@CliArgument val names: List<String>) : Step()

    data object Add : Step()
}

@CliCommand
data class Nested(val net: Net = Net(port = 8080), @CliGroup val source: Source? = null, val step: Step = Step.Add)

@CliCommand
@JvmRecord
data class AlsoARecord(val count: Int = 1, val note: String?)

@CliCommand
data class Unsupported(val size: UInt, val wait: kotlin.time.Duration)

@CliCommand
class NoDataClass(val name: String)

@CliView("zip")
data class Zipping(val names: List<String>, val host: String = "nowhere")

@ConfigurationProperties("mail")
data class Mail(val maxDelay: Duration = Duration.ZERO, val host: String? = null)

@EnableCli(Nested::class, Zipping::class, properties = [Mail::class])
@EnableConfigurationProperties(Mail::class)
class Views {
    @CliHandler
    fun zip(zipping: Zipping, @CliValue("host") host: String?) = println("$zipping $host")

    @Bean
    fun port(@CliValue("port") port: Int, zip: Step.Zip?, mail: Mail) =
        ApplicationRunner { println("$port $zip ${mail.maxDelay}") }
}

@EnableCli(AlsoARecord::class)
class Suspending {
    @CliHandler
    suspend fun run() {}
}

@CliCommand
data class Unchecked(@param:Min(1) val count: Int)

@EnableCli(Unchecked::class)
class UncheckedApp
