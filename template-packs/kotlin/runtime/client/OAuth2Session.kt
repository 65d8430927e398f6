package sdk.runtime

import java.time.Instant
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Deferred
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.buildJsonObject
import kotlinx.serialization.json.put

private const val RENEWAL_MARGIN_MILLIS: Long = 30_000

/** The tokens of one grant at one token URL. */
internal class OAuth2Session(private val grant: Auth.OAuth2, private val url: String) {
    private var refreshToken = grant.refreshToken
    private var current: OAuth2Token? = null
    private var renewAt = Long.MAX_VALUE
    private var pending: Deferred<OAuth2Token>? = null

    /**
     * Concurrent calls share one fetch, which outlives a caller's cancellation so that no rotation
     * is lost.
     */
    suspend fun token(options: RequestOptions): OAuth2Token =
        synchronized(this) {
                current?.let { if (Instant.now().toEpochMilli() < renewAt) return it }
                pending?.takeIf { it.isActive }
                    ?: CoroutineScope(Dispatchers.Default)
                        .async { fetch(options) }
                        .also { pending = it }
            }
            .await()

    /** A concurrent call may have renewed it already. */
    fun expire(token: OAuth2Token): Unit =
        synchronized(this) {
            if (current === token) current = null
        }

    private suspend fun fetch(options: RequestOptions): OAuth2Token {
        val response = ApiExecutor(url).respond(tokenOperation(), tokenOptions(options))
        val fields = tokenFields(response)
        val accessToken =
            fields["access_token"]
                ?: throw ApiError.Decoding("token", "it has no access_token", response.status)
        val lifespan = fields["expires_in"]?.toDoubleOrNull()?.let { (it * 1000).toLong() }
        val expiresAt = lifespan?.let { Instant.now().plusMillis(it) }
        if (refreshToken != null) refreshToken = fields["refresh_token"] ?: refreshToken
        val token = OAuth2Token(accessToken, refreshToken, expiresAt)
        token.schemeWord = schemeWordOf(fields["token_type"], response.status)
        grant.onToken?.invoke(token)
        synchronized(this) {
            current = token
            pending = null
            renewAt =
                expiresAt?.minusMillis(minOf(RENEWAL_MARGIN_MILLIS, lifespan / 2))?.toEpochMilli()
                    ?: Long.MAX_VALUE
        }
        return token
    }

    /**
     * Without the API's headers and hooks. A refresh token may be good for one use only, so it is
     * not retried.
     */
    private fun tokenOptions(options: RequestOptions): RequestOptions =
        RequestOptions(
            headers = options.headers,
            timeout = options.timeout,
            retries = options.retries,
            retryUnsafe = refreshToken == null,
            httpClient = options.httpClient,
            logger = options.logger,
        )

    private fun tokenOperation(): ApiOperation<String> =
        ApiOperation("token", "POST", "") {
            val headerSecret = grant.clientSecret?.takeUnless { grant.secretInBody }
            val form = buildJsonObject {
                put(
                    "grant_type",
                    if (refreshToken == null) "client_credentials" else "refresh_token",
                )
                put("refresh_token", refreshToken)
                put("scope", grant.scopes.joinToString(" ").ifEmpty { null })
                if (headerSecret == null) {
                    put("client_id", grant.clientId)
                    put("client_secret", grant.clientSecret)
                }
            }
            header(
                "Authorization",
                headerSecret?.let {
                    basicAuthorization(percentEncode(grant.clientId.orEmpty()), percentEncode(it))
                },
            )
            formBody(form, JsonObject.serializer())
            success("200", BodyReader.text("application/json"))
            // A redirect would take the secrets in the body with it.
            followsRedirects = false
        }
}
