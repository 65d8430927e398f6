// Gives each reply to the client, in answer to its operation without the arguments.
package driver

import java.io.File
import kotlinx.coroutines.runBlocking
import kotlinx.serialization.json.*
import okhttp3.MediaType.Companion.toMediaType
import okhttp3.OkHttpClient
import okhttp3.Protocol
import okhttp3.Response
import okhttp3.ResponseBody.Companion.toResponseBody
import sdk.runtime.*

fun corpusRoute(id: String, successes: OperationBuilder<Any?>.() -> Unit): ApiOperation<Any?> =
    ApiOperation(id, "GET", "/", successes)

fun decodeAll(operations: List<ApiOperation<Any?>>) {
    val replies = Json.parseToJsonElement(File("../replies.json").readText()).jsonArray
    val problems = replies.map { entry ->
        val reply = entry.jsonObject.mapValues { it.value.jsonPrimitive.content }
        JsonPrimitive(problemOf(operations.first { it.id == reply["id"] }, reply))
    }
    File("../problems.json").writeText(JsonArray(problems).toString())
}

private val base = OkHttpClient()

private fun problemOf(operation: ApiOperation<Any?>, reply: Map<String, String>): String? {
    val mediaType = reply.getValue("mediaType")
    val transport =
        base.newBuilder().addInterceptor { chain ->
            Response.Builder()
                .request(chain.request())
                .protocol(Protocol.HTTP_1_1)
                .code(reply.getValue("status").toInt())
                .message("")
                .header("Content-Type", mediaType)
                .body(reply.getValue("body").toResponseBody(mediaType.toMediaType()))
                .build()
        }
    val options = RequestOptions(httpClient = transport.build())
    return try {
        runBlocking { ApiExecutor("http://127.0.0.1").call(operation, options) }
        null
    } catch (error: ApiError.Decoding) {
        error.message.orEmpty()
    }
}
