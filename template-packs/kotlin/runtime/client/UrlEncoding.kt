package sdk.runtime

import okhttp3.HttpUrl
import okhttp3.HttpUrl.Companion.toHttpUrlOrNull

// What `allowReserved` leaves alone. Whatever would end the value is still encoded.
internal const val QUERY_SAFE: String = ":/?@!$'()*,;="
internal const val PATH_SAFE: String = ":/@!$&'()*+,;="

private val DOUBLE_ESCAPE = Regex("%25(?=[0-9a-fA-F]{2})")

internal fun percentEncode(text: String, safe: String = ""): String = buildString {
    for (byte in text.toByteArray()) {
        val code = byte.toInt() and 0xff
        val character = code.toChar()
        val isKept =
            code < 0x80 && (character.isLetterOrDigit() || character in "-._~" || character in safe)
        if (isKept) append(character)
        else append('%').append(code.toString(16).uppercase().padStart(2, '0'))
    }
}

/** Also keeps the escapes that the text already has. */
internal fun encodeUnlessIn(safe: String, text: String): String =
    percentEncode(text, safe).replace(DOUBLE_ESCAPE, "%")

/** Null if neither is absolute. */
internal fun resolveUrl(reference: String, base: String?): HttpUrl? =
    reference.toHttpUrlOrNull() ?: base?.toHttpUrlOrNull()?.resolve(reference)

internal fun HttpUrl.hasOriginOf(other: HttpUrl): Boolean =
    scheme == other.scheme && host == other.host && port == other.port

/** Appends a path and a query, both encoded already. */
internal fun HttpUrl.extended(path: String, query: List<String>): HttpUrl =
    newBuilder()
        .encodedPath(
            if (path == "") encodedPath else "${encodedPath.trimEnd('/')}/${path.removePrefix("/")}"
        )
        .encodedQuery(
            (listOfNotNull(encodedQuery) + query)
                .filter { it != "" }
                .joinToString("&")
                .ifEmpty { null }
        )
        .fragment(null)
        .build()

/** A server's URL, with the default of each `{variable}` in it. */
class ServerTemplate(private val url: String, vararg defaults: Pair<String, String>) {
    private val defaults = defaults.toMap()

    internal fun fill(variables: Map<String, String>): String =
        (defaults + variables).entries.fold(url) { text, (name, value) ->
            text.replace("{$name}", value)
        }
}
