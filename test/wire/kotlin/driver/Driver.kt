package driver

import java.io.File
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.ConcurrentLinkedQueue
import kotlin.coroutines.intrinsics.suspendCoroutineUninterceptedOrReturn
import kotlin.system.exitProcess
import kotlin.time.Duration.Companion.seconds
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.sync.Semaphore
import kotlinx.coroutines.sync.withPermit
import kotlinx.serialization.json.*
import okio.Buffer
import sdk.runtime.*

private val job = Json.parseToJsonElement(File("job.json").readText())
private val kinds =
    mapOf(
        "withResponse" to "respond",
        "field" to "respond",
        "paginated" to "paginate",
        "stream" to "stream",
    )

/**
 * Makes the calls of job.json through the public methods, found by reflection, and prints the
 * outcomes.
 */
fun main() {
    val turns = Semaphore(12)
    runBlocking(Dispatchers.Default) {
        for (given in job["cases"].items) launch { turns.withPermit { Case(given).run() } }
    }
    // The case with a transport of its own has threads that would linger.
    exitProcess(0)
}

private class RefusedOptions(cause: Throwable) : Exception(cause)

private class Case(private val given: JsonElement) {
    private val sdk = job["sdks"][given["spec"].text!!]
    private val log = ConcurrentLinkedQueue<String>()
    private val client by lazy {
        try {
            clientOf(sdk["client"].text!!, given["client"]) { log += it }
        } catch (error: java.lang.reflect.InvocationTargetException) {
            throw (error.cause as? IllegalArgumentException)?.let(::RefusedOptions) ?: error
        }
    }
    private val results = ConcurrentHashMap<String, JsonElement>()

    suspend fun run() = coroutineScope {
        for ((index, call) in given["calls"].items.withIndex()) {
            val running = launch { report(index, call) }
            call["cancel"].text?.let { delay(it.toLong()).also { running.cancel() } }
            if (given["concurrent"].text != "true") running.join()
        }
    }

    private suspend fun report(index: Int, call: JsonElement) {
        val outcome = mutableMapOf<String, Any?>("case" to given["id"], "call" to index)
        try {
            record(resultOf(call), call, outcome)
            outcome["value"]?.let { results["$index"] = toWire(it) }
        } catch (error: Throwable) {
            outcome["error"] = failureOf(error)
            (error as? ApiError.Http)?.let { outcome["variant"] = variantOf(it.data) }
        }
        outcome["log"] = generateSequence(log::poll).toList()
        println(toWire(outcome))
    }

    private suspend fun resultOf(call: JsonElement): Any? =
        when (call["mode"].text) {
            "raw" -> callClient("raw", suspend { invoke(call) })
            "field" -> (invoke(call) as TypedResponse<*>).json[call["field"].text!!]
            "request" -> {
                val (method, path) = call["route"].text!!.split(' ')
                val query = emptyMap<String, Any?>()
                callClient("request", method, path, call["body"], query, optionsOf(call["options"]))
            }
            "webhook" ->
                verifiers.getValue(given["spec"].text!!)(
                    call["body"].text!!,
                    call["headers"].fields.mapValues { it.value.text!! },
                    call["secrets"].items.map { it.text!! },
                    call["tolerance"].text?.toInt()?.seconds,
                )
            else -> invoke(call)
        }

    private suspend fun callClient(key: String, vararg arguments: Any?): Any? =
        client.javaClass.methods
            .first { it.name == sdk[key].text && it.parameterCount == arguments.size + 1 }
            .callOn(client, arguments.toList())

    private suspend fun invoke(call: JsonElement): Any? {
        val route = sdk["routes"][call["op"].text!!]
        val group =
            route["group"].items.fold(client) { holder, name ->
                holder.javaClass
                    .getMethod("get${name.text!!.replaceFirstChar(Char::uppercase)}")
                    .invoke(holder)
            }
        val methods =
            route["methods"].items.filter {
                it["as"].text == call["as"].text &&
                    (call["contentType"].text != "text/plain" || "AsText" in it["name"].text!!)
            }
        val chosen = methods.find { it["kind"].text == kinds[call["mode"].text] } ?: methods.first()
        val method = group.javaClass.methods.first { it.name == chosen["name"].text }
        val source =
            call["bodyFrom"].text?.let {
                JsonObject(call.fields + ("body" to results.getValue(it)))
            } ?: call
        val arguments =
            chosen["args"].items.mapIndexed { at, place ->
                typed(
                    place.items.fold<JsonElement, JsonElement?>(source) { json, key ->
                        json[key.text!!]
                    },
                    method.genericParameterTypes[at],
                )
            } + optionsOf(call["options"])
        return method.callOn(group, arguments)
    }

    private suspend fun record(result: Any?, call: JsonElement, outcome: MutableMap<String, Any?>) {
        val take = call["take"].text?.toInt() ?: Int.MAX_VALUE
        when (val value = unwrapped(result)) {
            Unit -> Unit
            is TypedResponse<*> -> {
                outcome += mapOf("status" to value.status, "headers" to value.headers.toMap())
                record(value.data, call, outcome)
            }
            is Flow<*> ->
                value.take(take).toList(mutableListOf<Any?>().also { outcome["items"] = it })
            is Download -> {
                val bytes = Buffer()
                value.chunks.firstOrNull { bytes.write(it).size >= take }
                outcome["download"] =
                    mapOf("bytes" to bytes.readByteString().hex(), "fileName" to value.fileName)
            }
            else -> outcome += mapOf("value" to toWire(value), "variant" to variantOf(value))
        }
    }
}

private suspend fun Method.callOn(receiver: Any, arguments: List<Any?>): Any? =
    suspendCoroutineUninterceptedOrReturn { continuation ->
        try {
            invoke(receiver, *(arguments + continuation).take(parameterCount).toTypedArray())
        } catch (error: InvocationTargetException) {
            throw error.targetException
        }
    }

private fun failureOf(error: Throwable): Map<String, Any?> {
    val kind =
        when (error) {
            is ApiError.Http -> "http"
            is ApiError.Connection -> "connection"
            is ApiError.Timeout -> "timeout"
            is ApiError.Decoding -> "decoding"
            is ApiError.InvalidRequest,
            is RefusedOptions -> "invalidRequest"
            is CancellationException -> "cancelled"
            else -> if (isRefusal(error)) "signature" else "other"
        }
    val failure = mapOf("kind" to kind, "message" to error.stackTraceToString())
    if (error is ApiError.Decoding) return failure + ("body" to error.body)
    if (error !is ApiError.Http) return failure
    val side = if (error.isClientError) "client" else "server".takeIf { error.isServerError }
    return failure +
        mapOf(
            "status" to error.status,
            "headers" to error.headers.toMap(),
            "body" to error.body,
            "data" to error.data,
            "side" to side,
            "json" to error.json,
            "serverMessage" to error.serverMessage,
            "requestId" to error.requestId,
        )
}
