package sdk.runtime

import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.emptyFlow
import kotlinx.coroutines.flow.filter
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.onEach
import kotlinx.serialization.KSerializer

private const val EVENTS_TYPE: String = "text/event-stream"

/**
 * How the body of one documented response becomes a value. `refuses` lists the operation's other
 * media types.
 */
class BodyReader<out T>
private constructor(
    internal val mediaType: String?,
    /** Whether the body is handed over while it is still arriving. */
    internal val isOpen: Boolean = false,
    internal val isSequence: Boolean = false,
    /** For the body of a failure: decodes it strictly, and without the caller's hooks. */
    internal val decode: ((String) -> T?)? = null,
    /** For a page: the body as JSON, after the caller's hooks if there are any. */
    internal val pageText: suspend (HttpExchange) -> String = { it.text },
    internal val read: suspend (HttpExchange) -> T,
) {
    /** When an item of a stream that has a value under `error` is the server's error. */
    enum class ErrorKey {
        ALWAYS,
        /** Only if it has no other key. */
        ALONE,
        NEVER,
    }

    /** For an operation with several kinds of success. */
    fun <R> map(wrap: (T) -> R): BodyReader<R> =
        BodyReader(mediaType, isOpen, isSequence, pageText = pageText) { wrap(read(it)) }

    companion object {
        /** For a response without a body. */
        fun <T> empty(value: T): BodyReader<T> = BodyReader(null) { value }

        fun <T> json(
            serializer: KSerializer<T>,
            mediaType: String = "application/json",
            acceptsText: Boolean = false,
            emptyIsNull: Boolean = false,
            refuses: List<String> = emptyList(),
        ): BodyReader<T> {
            fun jsonOf(exchange: HttpExchange): String {
                if (emptyIsNull && exchange.text == "") return "null"
                exchange.checkLabel(mediaType, refuses)
                return if (acceptsText) exchange.jsonOrQuotedText(serializer.descriptor)
                else exchange.text
            }
            suspend fun valueOf(exchange: HttpExchange): T {
                val json = jsonOf(exchange)
                return exchange.accept(exchange.text) { decodeReply(serializer, json) }
            }
            return BodyReader(
                mediaType,
                decode = { decodeStrictly(serializer, it) },
                pageText = {
                    if (it.isInspected) ApiJson.encodeToString(serializer, valueOf(it))
                    else jsonOf(it)
                },
            ) {
                valueOf(it)
            }
        }

        fun text(
            mediaType: String = "text/plain",
            refuses: List<String> = emptyList(),
        ): BodyReader<String> =
            BodyReader(mediaType, decode = { it }) { exchange ->
                exchange.checkLabel(mediaType, refuses)
                exchange.accept(exchange.plainText()) { it }
            }

        fun download(mediaType: String = BYTES_TYPE): BodyReader<Download> =
            BodyReader(mediaType, isOpen = true) { Download(it) }

        fun textEvents(
            mediaType: String = EVENTS_TYPE,
            errorEvent: Boolean = true,
            errorKey: ErrorKey = ErrorKey.NEVER,
            refuses: List<String> = emptyList(),
        ): BodyReader<Flow<ServerSentEvent<String>>> =
            sequence(mediaType, refuses) { exchange ->
                eventsIn(exchange, mediaType, errorEvent, errorKey).map { event ->
                    event.copy(data = exchange.accept(event.data) { it }).apply {
                        source = event.data
                    }
                }
            }

        fun <T> events(
            serializer: KSerializer<T>,
            mediaType: String = EVENTS_TYPE,
            errorEvent: Boolean = true,
            errorKey: ErrorKey = ErrorKey.ALWAYS,
            refuses: List<String> = emptyList(),
        ): BodyReader<Flow<ServerSentEvent<T>>> =
            sequence(mediaType, refuses) { exchange ->
                eventsIn(exchange, mediaType, errorEvent, errorKey)
                    // An event without data has no JSON.
                    .filter { it.data.isNotBlank() }
                    .map { (data, event, id) ->
                        val value = exchange.accept(data) { decodeReply(serializer, it) }
                        ServerSentEvent(value, event, id).apply { source = data }
                    }
            }

        fun <T> jsonLines(
            serializer: KSerializer<T>,
            mediaType: String = "application/jsonl",
            errorKey: ErrorKey = ErrorKey.ALWAYS,
            refuses: List<String> = emptyList(),
        ): BodyReader<Flow<T>> = items(serializer, mediaType, errorKey, refuses) { it.jsonLines() }

        fun <T> jsonSequence(
            serializer: KSerializer<T>,
            mediaType: String = "application/json-seq",
            errorKey: ErrorKey = ErrorKey.ALWAYS,
            refuses: List<String> = emptyList(),
        ): BodyReader<Flow<T>> =
            items(serializer, mediaType, errorKey, refuses) { it.jsonRecords() }

        private fun eventsIn(
            exchange: HttpExchange,
            mediaType: String,
            errorEvent: Boolean,
            errorKey: ErrorKey,
        ): Flow<ServerSentEvent<String>> {
            exchange.checkStreamLabel(mediaType) { it == EVENTS_TYPE }
            return exchange.chunks().serverSentEvents().onEach {
                exchange.checkItem(it.data, errorKey, errorEvent && it.event == "error")
            }
        }

        private fun <T> items(
            serializer: KSerializer<T>,
            mediaType: String,
            errorKey: ErrorKey,
            refuses: List<String>,
            cut: (Flow<ByteArray>) -> Flow<String>,
        ): BodyReader<Flow<T>> =
            sequence(mediaType, refuses) { exchange ->
                exchange.checkStreamLabel(mediaType) { "json" in it || it == BYTES_TYPE }
                cut(exchange.chunks()).map { item ->
                    exchange.checkItem(item, errorKey)
                    exchange.accept(item) { decodeReply(serializer, it) }
                }
            }

        private fun <T> sequence(
            mediaType: String,
            refuses: List<String>,
            open: (HttpExchange) -> Flow<T>,
        ): BodyReader<Flow<T>> =
            BodyReader(mediaType, isOpen = true, isSequence = true) { exchange ->
                if (exchange.response.code == 204) {
                    exchange.close()
                    emptyFlow()
                } else {
                    exchange.checkLabel(mediaType, refuses)
                    open(exchange)
                }
            }

        /** Gateways answer with JSON of their own, which must not pass for the documented error. */
        private fun <T> decodeStrictly(serializer: KSerializer<T>, text: String): T? =
            ApiJson.decodeFromString(serializer, text).takeIf {
                hasNeededFields(ApiJson.parseToJsonElement(text), serializer.descriptor)
            }
    }
}
