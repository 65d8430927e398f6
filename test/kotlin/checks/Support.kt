package checks

import com.sun.net.httpserver.HttpServer
import edge.ApiJson
import edge.TextFormatSerializer
import java.io.File
import java.math.BigDecimal
import java.net.InetAddress
import java.net.InetSocketAddress
import kotlinx.serialization.Serializable
import kotlinx.serialization.decodeFromString
import kotlinx.serialization.encodeToString

@Serializable data class Money(val cents: Long)

object DecimalSerializer : TextFormatSerializer<BigDecimal>("decimal") {
    override fun write(value: BigDecimal) = value.toPlainString()

    override fun read(text: String) = text.toBigDecimalOrNull()
}

val hostile = File("hostile.txt").readText()

fun same(seen: Any?, wanted: Any?) = check(seen == wanted) { "Wanted $wanted, but saw $seen" }

/** Decodes, and checks that encoding gives the same JSON. */
inline fun <reified T> roundTrip(json: String): T =
    ApiJson.decodeFromString<T>(json).also {
        same(
            ApiJson.parseToJsonElement(ApiJson.encodeToString(it)),
            ApiJson.parseToJsonElement(json),
        )
    }

/** A server on loopback that answers with the request's body, or else with its query as JSON. */
class Echo : AutoCloseable {
    private val server =
        HttpServer.create(InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0)
    val url = "http://127.0.0.1:${server.address.port}"
    @Volatile var uri = java.net.URI("")
    @Volatile var body = ""
    @Volatile var contentType: String? = null

    init {
        server.createContext("/") { exchange ->
            uri = exchange.requestURI
            contentType = exchange.requestHeaders.getFirst("Content-Type")
            body = exchange.requestBody.readBytes().decodeToString()
            exchange.sendResponseHeaders(200, 0)
            exchange.responseBody.use {
                it.write(body.ifEmpty { "\"${uri.rawQuery}\"" }.toByteArray())
            }
        }
        server.start()
    }

    override fun close() = server.stop(0)
}

/** Prints each check's outcome on a line. */
suspend fun main() {
    for ((name, run) in modelChecks + clientChecks + shortcutChecks) {
        println(
            "$name: ${runCatching { run() }.exceptionOrNull()?.stackTraceToString()?.lines()?.take(4) ?: "ok"}"
        )
    }
}
