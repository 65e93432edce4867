package other

import dev.cliparser.annotation.CliCommand
import dev.cliparser.annotation.CliOption
import dev.cliparser.spring.CliHandler
import dev.cliparser.spring.CliTool
import dev.cliparser.spring.CliValue
import dev.cliparser.spring.EnableCli
import jakarta.validation.constraints.Min
import java.time.Duration
import org.springframework.boot.ApplicationRunner
import org.springframework.boot.context.properties.ConfigurationProperties
import org.springframework.boot.context.properties.EnableConfigurationProperties
import org.springframework.context.annotation.Bean

data class Pool(val size: Int = 4, val idle: Duration = Duration.ofSeconds(1))

data class Db(
    val user: String,
    val host: String = "local",
    @CliOption(defaultValue = ["5432"]) val port: Int,
    val tls: Boolean = true,
    val url: String = "db://$host:$port",
    val pool: Pool = Pool(size = 8),
)

@CliCommand
data class Constant(val db: Db = Db(port = 1, user = "root", tls = false, pool = Pool(idle = Duration.ofSeconds(9))))

@CliCommand
data class Computed(val name: String = "app", val db: Db = Db(name.uppercase(), port = 1))

fun remote() = Db("far", "remote", 2)

@CliCommand
data class Opaque(val db: Db = remote())

@CliCommand
data class MaybeSet(val pool: Pool? = null)

@CliCommand
data class MaybeSized(val pool: Pool? = Pool(size = 1))

data class Auth(val user: String? = null, val token: String? = null) {
    var tries = 0
}

@CliCommand
data class Checked(val auth: Auth = Auth(token = System.getenv("NO_SUCH_TOKEN"))) {
    init {
        require(auth.user != null || auth.token != null) { "a user or a token is needed" }
    }
}

@CliCommand
data class Prepared(val auth: Auth = Auth().apply { tries = 5 })

data class Target(@CliOption(required = [true]) val host: String, @CliOption(min = "1") val port: Int)

@CliCommand
data class StandIn(val target: Target = Target("", 0))

data class Name(val text: String) {
    companion object {
        fun parse(text: String) = Name(text.lowercase().also { require(' ' !in it) { "no blanks" } })
    }
}

class Code private constructor(val number: Int) {
    companion object Factory {
        internal fun of(text: String) = Code(text.length)
    }
}

data class Range(val from: Int = 0, val to: Int = 9) {
    companion object {
        fun parse(text: String) = Range(1, text.toInt())
    }
}

@CliCommand
data class Factories(val name: Name, val code: Code, val range: Range, @CliOption val span: Range?)

@CliCommand
data class Changing(val tags: MutableList<String>, val ids: MutableSet<Int>, val groups: MutableMap<String, MutableList<Int>>) {
    init {
        tags.add("z")
        ids.add(9)
        groups.getOrPut("a") { mutableListOf() }.add(9)
    }
}

@CliCommand
data class Sparse(val count: Int?, val note: String?, val tags: List<String>, val sizes: List<@Min(1) Int>)

@ConfigurationProperties("box")
class Box {
    var width = 1
    internal var depth = 2
}

@ConfigurationProperties("lid")
class Lid(internal var colour: String = "red")

@EnableCli(Sparse::class, properties = [Box::class, Lid::class])
@EnableConfigurationProperties(Box::class, Lid::class)
class SparseApp {
    @CliHandler
    @JvmOverloads
    fun run(
        @CliValue("count") count: Int = 3,
        @CliValue("note") note: String = "none of $count",
        @CliValue("tags") tags: MutableList<String> = mutableListOf("t"),
    ) = println("$count $note ${tags.apply { add("z") }}")

    @Bean
    fun lid(lid: Lid) = ApplicationRunner { println(lid.colour) }
}

@CliCommand(name = "ping")
data class Ping(val host: String?)

data class Pong(val host: String, val millis: Int)

@CliTool
@EnableCli(Ping::class)
class PingApp {
    init {
        println("context")
    }

    companion object {
        @JvmStatic
        @CliHandler(context = false)
        fun ping(@CliValue("host") host: String = "here") = listOf(Pong(host, 3))
    }
}
