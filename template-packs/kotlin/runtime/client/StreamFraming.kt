package sdk.runtime

import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.filter
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.takeWhile
import kotlinx.serialization.json.JsonElement
import okio.Buffer

private const val LINE_FEED: Int = 0x0a
private const val CARRIAGE_RETURN: Int = 0x0d
private val JSON_TOKEN = Regex("""\\.|["\[\]\{\}]""")

/** One event of a stream. Its [id] is the last that the server gave. */
data class ServerSentEvent<out T>(
    val data: T,
    val event: String = "message",
    val id: String? = null,
) {
    internal var source: String = ""

    /** The data as JSON, with any field that the spec lacks. A copy does not have it. */
    val json: JsonElement?
        get() = jsonOrNull(source)
}

/** Parses by the WHATWG rules, up to `[DONE]`. */
internal fun Flow<ByteArray>.serverSentEvents(): Flow<ServerSentEvent<String>> = flow {
    val data = mutableListOf<String>()
    var event = ""
    var id = ""
    lines(endsAtReturn = true).collect { line ->
        val value = line.substringAfter(':', "").removePrefix(" ")
        when (line.substringBefore(':')) {
            "data" -> data += value
            "event" -> event = value
            "id" -> if ('\u0000' !in value) id = value
        }
        if (line == "") {
            if (data.isNotEmpty())
                emit(
                    ServerSentEvent(
                        data.joinToString("\n"),
                        event.ifEmpty { "message" },
                        id.ifEmpty { null },
                    )
                )
            data.clear()
            event = ""
        }
    }
}
    .takeWhile { it.data != "[DONE]" }

internal fun Flow<ByteArray>.jsonLines(): Flow<String> =
    lines(endsAtReturn = false).filter { it.isNotBlank() }

/**
 * RFC 7464. A record may span lines. It is given at the line that closes its last bracket, because
 * the next separator comes only with the next record, which may be long in coming.
 */
internal fun Flow<ByteArray>.jsonRecords(): Flow<String> = flow {
    val record = StringBuilder()
    var depth = 0
    suspend fun finish() {
        if (record.isNotBlank()) emit(record.toString())
        record.clear()
        depth = 0
    }
    lines(endsAtReturn = false).collect { line ->
        for ((index, piece) in line.split('\u001e').withIndex()) {
            if (index > 0) finish()
            record.append(piece).append('\n')
            depth += depthChange(piece)
        }
        if (depth <= 0) finish()
    }
    finish()
}

/** A JSON string cannot span lines, so each line starts outside one. */
private fun depthChange(line: String): Int {
    var change = 0
    var isInString = false
    for (token in JSON_TOKEN.findAll(line)) {
        if (token.value == "\"") isInString = !isInString
        else if (!isInString) change += if (token.value in "[{") 1 else -1
    }
    return change
}

/** Cuts bytes, not text, since a chunk may end within a character. */
private fun Flow<ByteArray>.lines(endsAtReturn: Boolean): Flow<String> = flow {
    val line = Buffer()
    var previous = 0
    var isFirst = true
    suspend fun finish() {
        val text = line.readUtf8()
        emit(if (isFirst) text.removePrefix("\uFEFF") else text)
        isFirst = false
    }
    collect { chunk ->
        for (byte in chunk) {
            val code = byte.toInt()
            when {
                endsAtReturn && code == LINE_FEED && previous == CARRIAGE_RETURN -> Unit
                code == LINE_FEED || (endsAtReturn && code == CARRIAGE_RETURN) -> finish()
                else -> line.writeByte(code)
            }
            previous = code
        }
    }
    if (line.size > 0) finish()
}
