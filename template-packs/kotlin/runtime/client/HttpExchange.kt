package sdk.runtime

import java.io.IOException
import kotlin.coroutines.resumeWithException
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.suspendCancellableCoroutine
import okhttp3.Call
import okhttp3.Callback
import okhttp3.Response
import okhttp3.ResponseBody.Companion.toResponseBody
import okio.Buffer
import okio.ByteString.Companion.encodeUtf8

private const val CHUNK_SIZE: Long = 64 * 1024

/**
 * One request and its response. No step blocks the caller's thread, and cancelling one cancels the
 * request.
 */
internal class HttpExchange(private val invocation: ApiInvocation, private val call: Call) {
    lateinit var response: Response
        private set

    /** The whole body, once [readText] has run. */
    var text: String = ""
        private set

    /** Whether that body is bytes, which [text] cannot stand for. */
    var isBinary: Boolean = false
        private set

    val label: String?
        get() = response.header("Content-Type")?.ifBlank { null }

    /** Whether the caller has hooks for what is decoded. */
    val isInspected: Boolean
        get() = invocation.options.run { validateResponse != null || transformResponse != null }

    private var isTaken = false

    suspend fun start() {
        response = suspendCancellableCoroutine { continuation ->
            continuation.invokeOnCancellation { call.cancel() }
            call.enqueue(
                object : Callback {
                    override fun onFailure(call: Call, e: IOException): Unit =
                        continuation.resumeWithException(
                            if (e is HookFailure) e.cause else ApiError.Connection(invocation.id, e)
                        )

                    override fun onResponse(call: Call, response: Response): Unit =
                        continuation.resume(response) { _, unused, _ -> unused.close() }
                }
            )
        }
    }

    suspend fun readText() {
        val bytes = reading { response.body.byteString() }
        text = bytes.toResponseBody(response.body.contentType()).string()
        isBinary = !isTextual(label) && bytes.utf8().encodeUtf8() != bytes
    }

    /** The body as it arrives. The connection is let go when the collector ends. */
    fun chunks(): Flow<ByteArray> = flow {
        check(!isTaken) { "The body of a response can be read only once" }
        isTaken = true
        try {
            val buffer = Buffer()
            while (reading { response.body.source().read(buffer, CHUNK_SIZE) } >= 0) emit(
                buffer.readByteArray()
            )
        } finally {
            close()
        }
    }

    /**
     * Cancelling has no effect on a body that was read to its end. Closing may touch the socket.
     */
    fun close() {
        call.cancel()
        if (::response.isInitialized)
            networkThreads.execute { synchronized(this) { response.close() } }
    }

    /** Decodes a body or one item of a stream, and passes it through the caller's hooks. */
    suspend fun <V> accept(source: String, decode: (String) -> V): V {
        val options = invocation.options
        val context = ResponseContext(invocation.id, response.code, response.headers)
        context.source = source
        val data =
            try {
                decode(source).also { options.validateResponse?.invoke(it, context) }
            } catch (cancellation: CancellationException) {
                throw cancellation
            } catch (failure: Exception) {
                throw undecodable(problemOf(failure), source, safeCause(failure))
            }
        return options.transformResponse.let {
            if (it == null) data else it.transform(data, context)
        }
    }

    fun undecodable(problem: String, source: String = text, cause: Throwable? = null): ApiError =
        ApiError.Decoding(invocation.id, problem, response.code, response.headers, source, cause)

    private suspend fun <V> reading(step: () -> V): V =
        try {
            suspendCancellableCoroutine { continuation ->
                continuation.invokeOnCancellation { call.cancel() }
                networkThreads.execute {
                    continuation.resumeWith(runCatching { synchronized(this, step) })
                }
            }
        } catch (failure: IOException) {
            throw ApiError.Connection(invocation.id, failure)
        }
}
