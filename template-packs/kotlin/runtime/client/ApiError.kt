package sdk.runtime

import kotlinx.serialization.SerializationException
import kotlinx.serialization.json.JsonElement
import okhttp3.Headers

/** Every way in which a call can fail. Cancellation is the usual `CancellationException`. */
sealed class ApiError(
    /** The id of the operation that was called. */
    val operation: String,
    problem: String,
    cause: Throwable?,
) : Exception("$operation: $problem", cause) {
    /** The server answered with a status outside 2xx. */
    class Http(
        operation: String,
        val status: Int,
        val headers: Headers = Headers.EMPTY,
        /** The body as it came. */
        val body: String = "",
        /**
         * The body as the type that the spec gives for this status, if it gives one and the body
         * fits.
         */
        val data: Any? = null,
        /** What follows the status in its message. */
        quote: String? = null,
    ) : ApiError(operation, "the server answered $status" + quote?.let { ": $it" }.orEmpty(), null) {
        /** The body parsed, if it is JSON, whether or not the spec documents it. */
        val json: JsonElement?
            get() = parsedErrorBody(body)

        /** What the server said is wrong, if the body has one of the usual shapes. */
        val serverMessage: String?
            get() = serverMessageIn(headers, body)

        /** The server's id for the request, which its support may ask for. */
        val requestId: String?
            get() = requestIdIn(headers, json)

        val isClientError: Boolean
            get() = status in 400..499

        val isServerError: Boolean
            get() = status >= 500
    }

    /** The server could not be reached, or the connection broke. */
    class Connection(operation: String, cause: Throwable? = null) :
        ApiError(operation, "the connection failed", cause)

    class Timeout(operation: String, cause: Throwable? = null) :
        ApiError(operation, "no response in time", cause)

    /** A successful response is not what the spec describes, or the validator refused it. */
    class Decoding(
        operation: String,
        problem: String,
        val status: Int,
        val headers: Headers = Headers.EMPTY,
        val body: String = "",
        cause: Throwable? = null,
    ) : ApiError(operation, "the response is not valid: $problem", cause)

    /** The arguments or options make no valid request, so none was sent. */
    class InvalidRequest(operation: String, problem: String, cause: Throwable? = null) :
        ApiError(operation, problem, cause)
}

/** The parser's messages quote their input, which may hold a secret. */
internal fun problemOf(failure: Exception): String =
    failure.message.orEmpty().substringBefore("\nJSON input")

internal fun safeCause(failure: Exception): Exception? = failure.takeUnless {
    it is SerializationException
}

/** Runs a step that checks its input with `require`. */
internal inline fun <T> checkingRequest(operation: String, step: () -> T): T =
    try {
        step()
    } catch (failure: IllegalArgumentException) {
        throw ApiError.InvalidRequest(operation, problemOf(failure), safeCause(failure))
    }
