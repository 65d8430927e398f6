package sdk.runtime

import java.util.concurrent.atomic.AtomicBoolean
import kotlin.coroutines.AbstractCoroutineContextElement
import kotlin.coroutines.CoroutineContext
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.emitAll
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.withContext
import kotlinx.serialization.KSerializer

/** Sends the operations of one client. */
class ApiExecutor(
    private val givenUrl: String?,
    auth: Map<String, Auth> = emptyMap(),
    internal val serverVariables: Map<String, String> = emptyMap(),
    internal val options: RequestOptions = RequestOptions(),
    private val server: ServerTemplate? = null,
    internal val schemes: Map<String, AuthScheme> = emptyMap(),
    /** The security of an operation that names none of its own. */
    internal val security: List<List<String>> = emptyList(),
    internal val settings: Settings = Settings(),
    /** Which of the named servers to use. */
    internal val serverName: String? = null,
    private val parameters: Map<String, String> = emptyMap(),
) {
    /** What the SDK was generated with. */
    class Settings(
        internal val userAgent: String? = null,
        /** Where POST and PATCH get a random key. */
        internal val idempotencyHeader: String? = null,
        /** Whether an error's text has the server's message. */
        internal val errorMessages: Boolean = false,
        /** Whether lists and objects in queries and forms are written with brackets. */
        internal val brackets: Boolean = false,
        internal val baseUrlVariable: String? = null,
        /** The environment variables that stand in for credentials, by scheme. */
        internal val authVariables: Map<String, String> = emptyMap(),
        /** Those that a client can pick by name. */
        internal val servers: Map<String, ServerTemplate> = emptyMap(),
        /** The parameters that can be set on a client. */
        internal val parameterKeys: List<String> = emptyList(),
        /** The security of a route that the spec lacks, where it is not the usual one. */
        internal val unlistedSecurity: List<List<String>>? = null,
    )

    internal val auth: Map<String, Auth> =
        authFromEnvironment(settings.authVariables, schemes) + auth
    internal val baseUrl: String? =
        givenUrl
            ?: options.baseUrl
            ?: settings.baseUrlVariable?.takeIf { serverName == null }?.let(::environmentValue)
    internal val serverUrl: String? =
        (if (serverName == null) server else settings.servers[serverName])?.fill(serverVariables)

    init {
        val unknown = auth.keys - schemes.keys
        require(unknown.isEmpty()) {
            "The API has no security scheme ${unknown.joinToString()}. It has: ${schemes.keys.joinToString()}"
        }
        val unused = parameters.keys - settings.parameterKeys.toSet()
        require(unused.isEmpty()) {
            "The client has no parameter ${unused.joinToString()}. It has: ${settings.parameterKeys.joinToString()}"
        }
    }

    /** The same, with a client's choice of server and its values for parameters. */
    fun choosing(serverName: String?, parameters: Map<String, String>): ApiExecutor =
        ApiExecutor(
            givenUrl,
            auth,
            serverVariables,
            options,
            server,
            schemes,
            security,
            settings,
            serverName,
            parameters,
        )

    /** The client's value for a parameter that a call leaves out. */
    fun parameter(key: String, required: Boolean = false): String? {
        require(!required || key in parameters) {
            "\"$key\" is missing; give it in the call, or in the client's parameters"
        }
        return parameters[key]
    }

    suspend fun <T> call(operation: ApiOperation<T>, options: RequestOptions?): T =
        respond(operation, options).data

    suspend fun <T> respond(
        operation: ApiOperation<T>,
        options: RequestOptions?,
    ): TypedResponse<T> {
        val request = describe(operation)
        return ApiInvocation(this, operation, request, settle(options)).send { exchange ->
            val response = exchange.response
            val data = request.successFor(response.code).read(exchange)
            TypedResponse(data, response.code, response.headers).apply { source = exchange.text }
        }
    }

    /** Each collection sends the request anew. */
    fun <T> stream(operation: ApiOperation<Flow<T>>, options: RequestOptions?): Flow<T> = flow {
        emitAll(call(operation, options))
    }

    fun <T> paginate(
        operation: ApiOperation<*>,
        item: KSerializer<T>,
        paging: PagingRule,
        options: RequestOptions?,
    ): Flow<T> = flow {
        PageWalk(this@ApiExecutor, operation, paging, settle(options)).emitItems(item, this)
    }

    /** The unread response to the first request that [call] makes through this client. */
    suspend fun raw(call: suspend () -> Any?): TypedResponse<Download> = RawCapture(this).of(call)

    internal fun <T> describe(operation: ApiOperation<T>): OperationBuilder<T> =
        checkingRequest(operation.id) { OperationBuilder<T>().apply(operation.describe) }

    private fun settle(own: RequestOptions?): RequestOptions =
        (own ?: RequestOptions()).over(options)

    /** Takes one response away from the method that asked for it, which then cannot return. */
    internal class RawCapture(private val executor: ApiExecutor?) :
        AbstractCoroutineContextElement(RawCapture) {
        companion object Key : CoroutineContext.Key<RawCapture>

        /** Not an `Exception`, so that a `catch` round the call lets it pass. */
        private class Taken : Throwable("raw took the response", null, false, false)

        private val isClaimed = AtomicBoolean()
        @kotlin.concurrent.Volatile private var taken: TypedResponse<Download>? = null

        fun claim(by: ApiExecutor): Boolean = by === executor && !isClaimed.getAndSet(true)

        fun take(exchange: HttpExchange): Nothing {
            val response = exchange.response
            taken = TypedResponse(Download(exchange), response.code, response.headers)
            throw Taken()
        }

        suspend fun of(call: suspend () -> Any?): TypedResponse<Download> {
            try {
                // A flow sends nothing until it is collected.
                withContext(this) { (call() as? Flow<*>)?.collect {} }
            } catch (failure: Throwable) {
                if (failure !is Taken) {
                    taken?.data?.close()
                    throw failure
                }
            }
            return taken
                ?: throw ApiError.InvalidRequest("raw", "the block got no response on this client")
        }
    }
}
