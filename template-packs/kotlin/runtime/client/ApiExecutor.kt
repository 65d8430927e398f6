package sdk.runtime

import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.emitAll
import kotlinx.coroutines.flow.flow
import kotlinx.serialization.KSerializer

/** Sends the operations of one client. */
class ApiExecutor(
    baseUrl: String?,
    auth: Map<String, Auth> = emptyMap(),
    internal val serverVariables: Map<String, String> = emptyMap(),
    internal val options: RequestOptions = RequestOptions(),
    server: ServerTemplate? = null,
    internal val schemes: Map<String, AuthScheme> = emptyMap(),
    /** The security of an operation that names none of its own. */
    internal val security: List<List<String>> = emptyList(),
    internal val settings: Settings = Settings(),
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
    )

    internal val auth: Map<String, Auth> =
        authFromEnvironment(settings.authVariables, schemes) + auth
    internal val baseUrl: String? =
        baseUrl ?: options.baseUrl ?: settings.baseUrlVariable?.let(::environmentValue)
    internal val serverUrl: String? = server?.fill(serverVariables)

    init {
        val unknown = auth.keys - schemes.keys
        require(unknown.isEmpty()) {
            "The API has no security scheme ${unknown.joinToString()}. It has: ${schemes.keys.joinToString()}"
        }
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
            TypedResponse(
                request.successFor(response.code).read(exchange),
                response.code,
                response.headers,
            )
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

    internal fun <T> describe(operation: ApiOperation<T>): OperationBuilder<T> =
        checkingRequest(operation.id) { OperationBuilder<T>().apply(operation.describe) }

    private fun settle(own: RequestOptions?): RequestOptions =
        (own ?: RequestOptions()).over(options)
}
