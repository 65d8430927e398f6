package sdk.runtime

import kotlin.reflect.KClass
import kotlin.reflect.cast
import kotlin.time.Duration
import kotlinx.serialization.json.JsonElement
import okhttp3.Headers
import okhttp3.Interceptor
import okhttp3.OkHttpClient

/** Settings for a client, or for one call. What a call leaves unset comes from its client. */
data class RequestOptions(
    /** Where requests go, path included. */
    val baseUrl: String? = null,
    /** A call's are added to the client's. A null value removes a header. */
    val headers: Map<String, String?> = emptyMap(),
    /** For each attempt; for a stream or a download, until its headers. 60 seconds by default. */
    val timeout: Duration? = null,
    /** Two by default. */
    val retries: Int? = null,
    /** Whether to retry POST, PATCH and unknown methods as the idempotent ones are. */
    val retryUnsafe: Boolean? = null,
    /** The transport. The SDK's own timeout, retries and redirects replace those that it has. */
    val httpClient: OkHttpClient? = null,
    /** They see each attempt's request and response. A call's run after the client's. */
    val interceptors: List<Interceptor> = emptyList(),
    /** Gets a line for each request, response and retry, without query, headers or body. */
    val logger: ((String) -> Unit)? = null,
    /** Gets each decoded body, page or item of a stream, and throws to refuse it. */
    val validateResponse: (suspend (data: Any?, context: ResponseContext) -> Unit)? = null,
    /** Gets the same, and returns the value to use in its place. */
    val transformResponse: ResponseTransformer? = null,
    /** Query parameters that the spec lacks. Each replaces one of its name; null removes that. */
    val extraQuery: Map<String, Any?> = emptyMap(),
    /** Fields that the spec lacks, which go on top of the body's own. */
    val extraBody: Map<String, Any?> = emptyMap(),
) {
    /** Headers may hold credentials. */
    override fun toString(): String =
        "RequestOptions(headers=${headers.keys}, timeout=$timeout, retries=$retries)"

    /**
     * The base URL and the headers are left to the request, where an operation's own come between.
     */
    internal fun over(client: RequestOptions): RequestOptions =
        copy(
            timeout = timeout ?: client.timeout,
            retries = retries ?: client.retries,
            retryUnsafe = retryUnsafe ?: client.retryUnsafe,
            httpClient = httpClient ?: client.httpClient,
            interceptors = client.interceptors + interceptors,
            logger = logger ?: client.logger,
            validateResponse = validateResponse ?: client.validateResponse,
            transformResponse = transformResponse ?: client.transformResponse,
            extraQuery = client.extraQuery + extraQuery,
            extraBody = client.extraBody + extraBody,
        )

    /** For a token request, which gets no other header of the API's. */
    internal fun withAgent(userAgent: String?): RequestOptions =
        copy(headers = mapOf("User-Agent" to userAgent))
}

/** Replaces decoded values with others of the same type. */
interface ResponseTransformer {
    suspend fun <T> transform(data: T, context: ResponseContext): T

    companion object {
        /** Changes the values of type [M], and leaves all others as they are. */
        inline fun <reified M : Any> of(
            noinline change: suspend (M, ResponseContext) -> M
        ): ResponseTransformer = of(M::class, change)

        fun <M : Any> of(
            type: KClass<M>,
            change: suspend (M, ResponseContext) -> M,
        ): ResponseTransformer =
            object : ResponseTransformer {
                override suspend fun <T> transform(data: T, context: ResponseContext): T {
                    if (data == null || !type.isInstance(data)) return data
                    return data.javaClass.cast(change(type.cast(data), context))
                }
            }
    }
}

/** Where a value that is validated or transformed came from. */
class ResponseContext(val operation: String, val status: Int, val headers: Headers) {
    internal var source: String = ""

    /** The body, page or item as JSON, with any field that the spec lacks. */
    val json: JsonElement?
        get() = jsonOrNull(source)
}

/** What a `…WithResponse` method returns. */
data class TypedResponse<out T>(
    val data: T,
    val status: Int = 200,
    val headers: Headers = Headers.EMPTY,
) {
    internal var source: String = ""

    /** The body as JSON, with any field that the spec lacks. A copy does not have it. */
    val json: JsonElement?
        get() = jsonOrNull(source)
}
