package sdk.runtime

import java.time.Instant
import kotlin.math.pow
import kotlin.random.Random
import kotlin.time.Duration
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.seconds
import okhttp3.Request
import okhttp3.Response

private val RETRIED_STATUSES = setOf(408, 429, 500, 502, 503, 504)
private val IDEMPOTENT_METHODS = setOf("GET", "HEAD", "PUT", "DELETE", "OPTIONS", "TRACE", "QUERY")
private val LONGEST_RETRY_AFTER = 60.seconds
private val LONGEST_BACKOFF = 8.seconds

/**
 * How long to wait before the next attempt, or null if there is to be none. Without a response, the
 * connection failed.
 */
internal fun retryDelay(
    call: ApiInvocation,
    retried: Int,
    request: Request,
    response: Response?,
): Duration? {
    val options = call.options
    if (
        retried >= (options.retries ?: 2) ||
            (response != null && response.code !in RETRIED_STATUSES)
    )
        return null
    val isRepeatable =
        request.method in IDEMPOTENT_METHODS ||
            response?.code == 429 ||
            request.header("Idempotency-Key") != null ||
            call.executor.settings.idempotencyHeader?.let(request::header) != null ||
            options.retryUnsafe == true
    if (!isRepeatable) return null
    val asked =
        response?.let(::retryAfter)
            ?: return minOf(
                0.5.seconds * 2.0.pow(retried) * Random.nextDouble(1.0, 1.25),
                LONGEST_BACKOFF,
            )
    return asked.coerceAtLeast(Duration.ZERO).takeIf { it <= LONGEST_RETRY_AFTER }
}

private fun retryAfter(response: Response): Duration? =
    response.header("Retry-After")?.toDoubleOrNull()?.takeIf { it >= 0 }?.seconds
        ?: response.headers.getDate("Retry-After")?.let {
            (it.time - Instant.now().toEpochMilli()).milliseconds
        }
