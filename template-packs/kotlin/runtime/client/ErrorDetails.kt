package sdk.runtime

import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import okhttp3.Headers

/** Where the usual shapes of error have their message, RFC 9457's among them. */
private const val MESSAGE_PLACES =
    "error.message message detail detail.message detail.0.msg error_description " +
        "errors.0.message errors.0.detail errors.0 error title msg Message errorMessage"
private const val LONGEST_QUOTE = 200
private val JSON_LITERAL = Regex("""true|false|null|-?\d+(\.\d+)?([eE][+-]?\d+)?""")
private val REQUEST_ID_HEADER = Regex("""request-?id$""")
private val SECRET_HEADER = Regex("auth|key|token|secret|cookie", RegexOption.IGNORE_CASE)

/** The parser takes any bare word for a value, so that is checked here. */
internal fun parsedErrorBody(body: String): JsonElement? =
    try {
        ApiJson.parseToJsonElement(body).takeIf {
            it !is JsonPrimitive || it.isString || JSON_LITERAL.matches(it.content)
        }
    } catch (_: IllegalArgumentException) {
        null
    }

internal fun serverMessageIn(headers: Headers, body: String): String? {
    val json = parsedErrorBody(body)
    if (json != null) return textOrNull(json) ?: firstTextAt(json, MESSAGE_PLACES)
    val isPlain = headers["Content-Type"].orEmpty().startsWith("text/plain", ignoreCase = true)
    return body.trim().takeIf { isPlain && it.isNotEmpty() }
}

internal fun requestIdIn(headers: Headers, json: JsonElement?): String? {
    val named = headers.names().map { it.lowercase() }.filter(REQUEST_ID_HEADER::containsMatchIn)
    val names = listOf("x-request-id") + named.sorted() + "x-correlation-id"
    return names.firstNotNullOfOrNull { headers[it]?.ifBlank { null } }
        ?: firstTextAt(json, "request_id requestId")
}

/** The credentials that a client holds, and those in the headers that it sent. */
internal fun secretsIn(credentials: List<Auth>, sent: Headers): List<String> =
    credentials.flatMap {
        when (it) {
            is Auth.Bearer -> listOf(it.token)
            is Auth.ApiKey -> listOf(it.key)
            is Auth.Basic -> listOf(it.password)
            is Auth.OAuth2 -> listOfNotNull(it.clientSecret, it.refreshToken)
            is Auth.Provider -> emptyList()
        }
    } + sent.filter { SECRET_HEADER.containsMatchIn(it.first) }.map { it.second.substringAfter(' ') }

/** A message on one line, cut short, and without any secret that it may repeat. */
internal fun maskedMessage(message: String, secrets: List<String>): String {
    val text =
        secrets
            .filter { it.isNotEmpty() }
            .sortedByDescending { it.length }
            .fold(message) { rest, secret ->
                rest.replace(secret, "***").replace(percentEncode(secret), "***")
            }
            .replace(Regex("""[\s\p{Cc}]+"""), " ")
            .trim()
    if (text.codePointCount(0, text.length) <= LONGEST_QUOTE) return text
    return text.take(text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
}

/** Tries dotted places, in which 0 is a list's first item. */
private fun firstTextAt(json: JsonElement?, places: String): String? =
    places.split(' ').firstNotNullOfOrNull { place ->
        val value =
            place.split('.').fold(json) { holder, key ->
                if (holder is JsonArray) holder.firstOrNull().takeIf { key == "0" }
                else (holder as? JsonObject)?.get(key)
            }
        textOrNull(value)
    }

private fun textOrNull(json: JsonElement?): String? =
    (json as? JsonPrimitive)?.takeIf { it.isString }?.content?.trim()?.ifEmpty { null }
