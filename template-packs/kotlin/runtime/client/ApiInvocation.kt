package sdk.runtime

import kotlin.time.Duration.Companion.seconds
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.delay
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeoutOrNull
import okhttp3.HttpUrl
import okhttp3.OkHttpClient
import okhttp3.Request

private val DEFAULT_TIMEOUT = 60.seconds

/** One call, with all its attempts. */
internal class ApiInvocation(
    val executor: ApiExecutor,
    val operation: ApiOperation<*>,
    val request: OperationBuilder<*>,
    val options: RequestOptions,
    /** The URL of a later page, in place of the operation's own. */
    val link: HttpUrl? = null,
    /** Whether that URL is fetched by GET, without the operation's body. */
    val isPlainGet: Boolean = false,
) {
    val id: String
        get() = operation.id

    private var latest: HttpExchange? = null

    /** What the last attempt sent that an error must not quote. */
    private var secrets: List<String> = emptyList()

    /** The base URL, or a URL that may be relative to it. */
    fun baseUrl(reference: String? = null): HttpUrl {
        val servers = executor.settings.servers.keys
        require(executor.serverName == null || executor.serverName in servers) {
            "the server \"${executor.serverName}\" is not one of $servers"
        }
        val given = options.baseUrl ?: executor.baseUrl
        val base = given ?: specUrl()
        val url = resolveUrl(reference ?: base.orEmpty(), base)
        require(url != null || given != null || base == null || "://" in base) {
            val example = "https://api.example.com/${base?.trimStart('.', '/')}"
            "the spec's server is the relative \"$base\"; give the client baseUrl = \"$example\""
        }
        require(url != null && url.username == "" && url.password == "") {
            "the base URL is not an absolute HTTP URL without credentials; pass one as baseUrl"
        }
        return url
    }

    private fun specUrl(): String? {
        if (executor.serverName != null) return executor.serverUrl
        val own = request.defaultServer?.fill(executor.serverVariables) ?: return executor.serverUrl
        return resolveUrl(own, executor.serverUrl)?.toString() ?: own
    }

    /**
     * Reads the successful response. It leaves the caller's dispatcher, which may be a main thread
     * or a test's clock.
     */
    suspend fun <R> send(read: suspend (HttpExchange) -> R): R {
        val capture =
            currentCoroutineContext()[ApiExecutor.RawCapture]?.takeIf { it.claim(executor) }
        if (capture != null) capture.take(closingOnFailure { attemptAll(isRaw = true) })
        return closingOnFailure {
            val exchange = attemptAll(isRaw = false)
            if (exchange.response.isSuccessful) read(exchange) else throw httpError(exchange)
        }
    }

    private suspend fun <R> closingOnFailure(work: suspend () -> R): R =
        try {
            // A capture for no client hides any other from the calls that a callback makes.
            withContext(Dispatchers.Default + ApiExecutor.RawCapture(null)) { work() }
        } catch (failure: Throwable) {
            latest?.close()
            throw failure
        }

    private suspend fun attemptAll(isRaw: Boolean): HttpExchange {
        val draft = checkingRequest(id) { RequestDraft(this) }
        val client = ApiTransport(this, draft.isForeign).client
        var retried = 0
        var isRenewed = false
        while (true) {
            val credentials = AttemptCredentials(this).apply { if (!draft.isForeign) collect() }
            val sent = checkingRequest(id) { draft.build(credentials) }
            secrets = secretsIn(executor.auth.values + credentials.given, sent.headers)
            val outcome = runCatching {
                attempt(client, sent, isRaw)
            }
                .onFailure { if (it !is ApiError.Connection) throw it }
            val response = outcome.getOrNull()?.response
            // After a redirect to another origin, a 401 says nothing about credentials that did not
            // go there.
            if (
                response?.code == 401 &&
                    response.request.url.hasOriginOf(sent.url) &&
                    credentials.renewable.isNotEmpty()
            ) {
                for ((session, token) in credentials.renewable) session.expire(token)
                if (!isRenewed && !draft.isOneShot) {
                    isRenewed = true
                    if (isRaw) latest?.close()
                    continue
                }
            }
            val wait =
                retryDelay(this, retried++, sent, response)?.takeUnless { draft.isOneShot }
                    ?: return outcome.getOrThrow()
            if (isRaw) latest?.close()
            options.logger?.invoke("Retrying $id in ${wait.inWholeMilliseconds} ms")
            delay(wait)
        }
    }

    private suspend fun attempt(client: OkHttpClient, sent: Request, isRaw: Boolean): HttpExchange {
        val exchange = HttpExchange(this, client.newCall(sent)).also { latest = it }
        return withTimeoutOrNull(options.timeout ?: DEFAULT_TIMEOUT) {
            exchange.start()
            val response = exchange.response
            val isOpen = response.isSuccessful && request.successFor(response.code).isOpen
            if (!isRaw && !isOpen) exchange.readText()
            exchange
        } ?: throw ApiError.Timeout(id)
    }

    private fun httpError(exchange: HttpExchange): ApiError {
        val response = exchange.response
        val reader = request.failures[documentedKey(request.failures, response.code) ?: "default"]
        val isProxyPage =
            "html" in response.header("Content-Type").orEmpty() &&
                "html" !in reader?.mediaType.orEmpty() &&
                exchange.text.trimStart().startsWith('<')
        val data =
            try {
                reader?.takeUnless { isProxyPage }?.decode?.invoke(exchange.text)
            } catch (_: IllegalArgumentException) {
                null
            }
        val quote =
            if (!executor.settings.errorMessages) null
            else serverMessageIn(response.headers, exchange.text)?.let { maskedMessage(it, secrets) }
        return ApiError.Http(id, response.code, response.headers, exchange.text, data, quote)
    }
}

/** A success that the spec does not list is read as its first. */
internal fun <T> OperationBuilder<T>.successFor(status: Int): BodyReader<T> =
    successes.getValue(documentedKey(successes, status) ?: successes.keys.first())

private fun documentedKey(table: Map<String, *>, status: Int): String? =
    listOf("$status", "${status / 100}XX").find(table::containsKey)
