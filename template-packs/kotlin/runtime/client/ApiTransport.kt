package sdk.runtime

import java.io.IOException
import java.net.ProtocolException
import java.util.concurrent.ExecutorService
import java.util.concurrent.Executors
import java.util.concurrent.TimeUnit
import kotlin.concurrent.thread
import okhttp3.ConnectionPool
import okhttp3.Dispatcher
import okhttp3.Interceptor
import okhttp3.OkHttpClient
import okhttp3.Request
import okhttp3.Response

private const val MOST_REDIRECTS: Int = 20
private const val HIDDEN_RETRY_AFTER: String = "Sdk-Hidden-Retry-After"
private val REDIRECT_STATUSES = setOf(301, 302, 303, 307, 308)

/** All that another origin gets. Any other header may be somebody's credential. */
private val HARMLESS_HEADERS = setOf("accept", "content-type", "range", "user-agent")

/** Daemon threads, so that a program can end without closing its clients. */
internal val networkThreads: ExecutorService = Executors.newCachedThreadPool { task ->
    thread(start = false, isDaemon = true, name = "sdk-network", block = task::run)
}

private val sharedClient: OkHttpClient by lazy {
    OkHttpClient.Builder()
        .dispatcher(Dispatcher(networkThreads).apply { maxRequestsPerHost = maxRequests })
        // Many servers drop an idle connection after five seconds, and a POST that meets one is not
        // retried.
        .connectionPool(ConnectionPool(16, 4, TimeUnit.SECONDS))
        .build()
}

/** What an interceptor or a logger threw, on its way to the caller. */
internal class HookFailure(override val cause: Exception) : IOException(cause)

/** OkHttp throws anything but an IOException again on its own thread, which ends an Android app. */
private fun proceedGuarded(chain: Interceptor.Chain): Response =
    try {
        chain.proceed(chain.request())
    } catch (failure: Exception) {
        throw failure as? IOException ?: HookFailure(failure)
    }

/**
 * Takes timeouts, retries and redirects over from OkHttp, which would repeat a POST and forward API
 * keys.
 */
internal class ApiTransport(private val call: ApiInvocation, private val isForeign: Boolean) :
    Interceptor {
    val client: OkHttpClient =
        (call.options.httpClient ?: sharedClient)
            .newBuilder()
            .connectTimeout(0, TimeUnit.SECONDS)
            .readTimeout(0, TimeUnit.SECONDS)
            .writeTimeout(0, TimeUnit.SECONDS)
            .callTimeout(0, TimeUnit.SECONDS)
            .retryOnConnectionFailure(false)
            .followRedirects(false)
            .apply { interceptors().add(0, Interceptor(::proceedGuarded)) }
            .apply { interceptors() += call.options.interceptors }
            // It comes last, so that what an interceptor adds does not reach another origin either.
            .addInterceptor(this)
            // OkHttp repeats a request whose 503 says "Retry-After: 0", and no setting stops that.
            .addNetworkInterceptor { chain ->
                chain.proceed(chain.request()).renaming("Retry-After", HIDDEN_RETRY_AFTER)
            }
            .build()

    override fun intercept(chain: Interceptor.Chain): Response {
        var request =
            if (isForeign) chain.request().keepingHeaders { it in HARMLESS_HEADERS }
            else chain.request()
        repeat(MOST_REDIRECTS + 1) {
            call.options.logger?.invoke(
                "${request.method} ${request.url.redact().removeSuffix("/...")}${request.url.encodedPath}"
            )
            val response = chain.proceed(request).renaming(HIDDEN_RETRY_AFTER, "Retry-After")
            call.options.logger?.invoke("${response.code} from ${call.id}")
            request = redirected(request, response) ?: return response.decompressed()
            response.close()
        }
        throw ProtocolException("Too many redirects")
    }

    private fun redirected(request: Request, response: Response): Request? {
        if (!call.request.followsRedirects || response.code !in REDIRECT_STATUSES) return null
        val url = response.header("Location")?.let(request.url::resolve) ?: return null
        val becomesGet =
            if (response.code == 303) request.method != "HEAD"
            else response.code < 303 && request.method == "POST"
        if (!becomesGet && request.body?.isOneShot() == true) return null
        return request
            .keepingHeaders {
                (url.hasOriginOf(request.url) || it in HARMLESS_HEADERS) &&
                    !(becomesGet && it.startsWith("content-"))
            }
            .newBuilder()
            .url(url)
            .apply { if (becomesGet) get() }
            .build()
    }

    private fun Request.keepingHeaders(isKept: (String) -> Boolean): Request =
        newBuilder()
            .apply { headers.names().filterNot { isKept(it.lowercase()) }.forEach(::removeHeader) }
            .build()

    private fun Response.renaming(from: String, to: String): Response {
        val value = header(from)?.takeIf { code == 503 } ?: return this
        return newBuilder()
            .headers(headers.newBuilder().removeAll(from).addUnsafeNonAscii(to, value).build())
            .build()
    }
}
