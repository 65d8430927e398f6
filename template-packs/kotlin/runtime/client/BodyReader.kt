package sdk.runtime

import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.map
import kotlinx.serialization.KSerializer

private val NOT_EVENTS = setOf("application/json", "text/html")

/** How the body of one documented response becomes a value. */
class BodyReader<out T>
private constructor(
    internal val mediaType: String?,
    /** Whether the body is handed over while it is still arriving. */
    internal val isOpen: Boolean = false,
    internal val isSequence: Boolean = false,
    /** For a body that is read whole: decodes it without the caller's hooks. */
    internal val decode: ((String) -> T)? = null,
    /** For JSON: the body's text after the caller's hooks. */
    internal val inspectedText: suspend (HttpExchange) -> String = { it.text },
    internal val read: suspend (HttpExchange) -> T,
) {
    /** For an operation with several kinds of success. */
    fun <R> map(wrap: (T) -> R): BodyReader<R> =
        BodyReader(mediaType, isOpen, isSequence, inspectedText = inspectedText) { wrap(read(it)) }

    companion object {
        /** For a response without a body. */
        fun <T> empty(value: T): BodyReader<T> = BodyReader(null) { value }

        fun <T> json(
            serializer: KSerializer<T>,
            mediaType: String = "application/json",
        ): BodyReader<T> {
            val decode = decoderOf(serializer)
            val inspectedText: suspend (HttpExchange) -> String = {
                ApiJson.encodeToString(serializer, it.accept(it.text, decode))
            }
            return BodyReader(mediaType, decode = decode, inspectedText = inspectedText) {
                it.accept(it.text, decode)
            }
        }

        fun text(mediaType: String = "text/plain"): BodyReader<String> =
            BodyReader(mediaType, decode = { it }) { exchange ->
                exchange.accept(exchange.text) { it }
            }

        fun download(mediaType: String = BYTES_TYPE): BodyReader<Download> =
            BodyReader(mediaType, isOpen = true) { Download(it) }

        fun textEvents(
            mediaType: String = "text/event-stream"
        ): BodyReader<Flow<ServerSentEvent<String>>> = eventsOf(mediaType) { it }

        fun <T> events(
            serializer: KSerializer<T>,
            mediaType: String = "text/event-stream",
        ): BodyReader<Flow<ServerSentEvent<T>>> =
            eventsOf(mediaType, skipsBlank = true, decoderOf(serializer))

        fun <T> jsonLines(
            serializer: KSerializer<T>,
            mediaType: String = "application/jsonl",
        ): BodyReader<Flow<T>> =
            sequence(mediaType) { exchange ->
                exchange.chunks().jsonLines().map { exchange.accept(it, decoderOf(serializer)) }
            }

        fun <T> jsonSequence(
            serializer: KSerializer<T>,
            mediaType: String = "application/json-seq",
        ): BodyReader<Flow<T>> =
            sequence(mediaType) { exchange ->
                exchange.chunks().jsonRecords().map { exchange.accept(it, decoderOf(serializer)) }
            }

        private fun <T> eventsOf(
            mediaType: String,
            skipsBlank: Boolean = false,
            decode: (String) -> T,
        ): BodyReader<Flow<ServerSentEvent<T>>> =
            sequence(mediaType) { exchange ->
                // Any text parses as events, so another kind of body would pass for an empty stream.
                val body = exchange.response.body
                val label = body.contentType()?.run { "$type/$subtype" }
                if (label in NOT_EVENTS && body.contentLength() != 0L)
                    throw exchange.undecodable("it is $label, not an event stream")
                exchange.chunks().serverSentEvents(skipsBlank).map {
                    ServerSentEvent(exchange.accept(it.data, decode), it.event, it.id)
                }
            }

        private fun <T> sequence(
            mediaType: String,
            open: (HttpExchange) -> Flow<T>,
        ): BodyReader<Flow<T>> =
            BodyReader(mediaType, isOpen = true, isSequence = true) { open(it) }

        private fun <T> decoderOf(serializer: KSerializer<T>): (String) -> T = {
            ApiJson.decodeFromString(serializer, it)
        }
    }
}
